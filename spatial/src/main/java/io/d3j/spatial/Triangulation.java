package io.d3j.spatial;

import io.d3j.path.Bounds;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The arrays of a finished triangulation, as {@link Delaunay} describes them. */
final class Triangulation {
  final int[] triangles;
  final int[] halfedges;
  final int[] hull;
  final int[] inedges;

  Triangulation(int[] triangles, int[] halfedges, int[] hull, int[] inedges) {
    this.triangles = triangles;
    this.halfedges = halfedges;
    this.hull = hull;
    this.inedges = inedges;
  }

  static Triangulation of(double[] points, Bounds box) {
    int[] ids = new int[points.length / 2];
    int count = 0;
    for (int i = 0; i < ids.length; i++) {
      if (Coordinates.areFinite(points[2 * i], points[2 * i + 1])) {
        ids[count++] = i;
      }
    }
    ids = count == ids.length ? ids : Arrays.copyOf(ids, count);
    // Scaling by a power of two is exact, and keeps fourth powers within the range of a double.
    int exponent =
        Math.getExponent(Math.max(Math.max(-box.x0(), box.x1()), Math.max(-box.y0(), box.y1())));
    double[] xy =
        Math.abs(exponent) < 100
            ? points
            : Arrays.stream(points).map(v -> Math.scalb(v, -exponent)).toArray();
    Seed seed = Seed.find(xy, ids, Math.abs(exponent) < 100 ? box : boundsOf(xy));
    return seed == null ? ofLine(points) : SweepHull.triangulate(xy, ids, seed);
  }

  /** Points on one line have no triangles, but two get a flat one, as in D3, for their bisector. */
  private static Triangulation ofLine(double[] xy) {
    int[] order = ConvexHull.leftToRight(xy, i -> Coordinates.areFinite(xy[2 * i], xy[2 * i + 1]));
    int[] hull =
        IntStream.range(0, order.length)
            .filter(i -> i == 0 || !Predicates.coincide(xy, order[i], order[i - 1]))
            .map(i -> order[i])
            .toArray();
    int[] inedges = noEdges(xy.length / 2);
    if (hull.length != 2) {
      return new Triangulation(new int[0], new int[0], hull, inedges);
    }
    inedges[hull[0]] = 1;
    inedges[hull[1]] = 0;
    return new Triangulation(new int[] {hull[0], hull[1], hull[1]}, noEdges(3), hull, inedges);
  }

  static int[] noEdges(int count) {
    int[] edges = new int[count];
    Arrays.fill(edges, -1);
    return edges;
  }

  /** Returns the box around the finite points. */
  static Bounds boundsOf(double[] xy) {
    double x0 = Double.POSITIVE_INFINITY;
    double y0 = x0;
    double x1 = -x0;
    double y1 = -x0;
    for (int i = 0; i < xy.length; i += 2) {
      double x = xy[i];
      double y = xy[i + 1];
      if (!(x >= x0 && x <= x1 && y >= y0 && y <= y1) && Coordinates.areFinite(x, y)) {
        x0 = Math.min(x0, x);
        y0 = Math.min(y0, y);
        x1 = Math.max(x1, x);
        y1 = Math.max(y1, y);
      }
    }
    return x0 <= x1 ? new Bounds(x0, y0, x1, y1) : new Bounds(0, 0, 0, 0);
  }
}
