package io.d3j.spatial;

import io.d3j.path.Point;
import java.util.BitSet;

/** The corners of an unclipped Voronoi diagram, and the directions of its unbounded edges. */
final class VoronoiVertices {
  private static final double FLAT = 1e-9;
  private static final double FAR = 1e9;

  /** A centre this many diameters away is as good as infinitely far. */
  private static final double REMOTE = 1e4;

  final double[] centers;
  final double[] rays;

  /** The sites of triangles so thin that their centres cannot be trusted. */
  final BitSet suspects = new BitSet();

  VoronoiVertices(SiteGraph graph) {
    int[] triangles = graph.mesh.triangles;
    int[] hull = graph.mesh.hull;
    var middle = new Point(mean(graph.xy, hull, 0), mean(graph.xy, hull, 1));
    centers = new double[triangles.length / 3 * 2];
    for (int t = 0; t < triangles.length / 3; t++) {
      Point center =
          center(graph, triangles[3 * t], triangles[3 * t + 1], triangles[3 * t + 2], middle);
      centers[2 * t] = center.x();
      centers[2 * t + 1] = center.y();
    }
    rays = new double[4 * graph.size()];
    for (int i = 0; i < hull.length; i++) {
      int from = hull[i];
      int to = hull[(i + 1) % hull.length];
      rays[4 * to] = graph.y(from) - graph.y(to);
      rays[4 * to + 1] = graph.x(to) - graph.x(from);
      System.arraycopy(rays, 4 * to, rays, 4 * from + 2, 2);
    }
  }

  private static double mean(double[] xy, int[] sites, int axis) {
    double sum = 0;
    for (int site : sites) {
      sum += xy[2 * site + axis];
    }
    return sum / sites.length;
  }

  private Point center(SiteGraph graph, int a, int b, int c, Point middle) {
    Point offset = Seed.toCircumcenter(graph.xy, a, b, c);
    double area = Math.abs(2 * Predicates.cross(graph.xy, a, b, c));
    if (area < FLAT * Math.max(1, Predicates.squaredDistance(graph.xy, a, b))) {
      suspects.set(a);
      suspects.set(b);
      suspects.set(c);
    }
    if (area >= FLAT || Math.abs(offset.x()) + Math.abs(offset.y()) < REMOTE * graph.diameter) {
      return new Point(graph.x(a) + offset.x(), graph.y(a) + offset.y());
    }
    // A flat triangle's centre is at infinity: stand in for it far out, away from the middle.
    double dx = graph.x(c) - graph.x(a);
    double dy = graph.y(c) - graph.y(a);
    double reach =
        FAR * Math.signum((middle.x() - graph.x(a)) * dy - (middle.y() - graph.y(a)) * dx);
    return new Point(
        (graph.x(a) + graph.x(c)) / 2 - reach * dy, (graph.y(a) + graph.y(c)) / 2 + reach * dx);
  }

  Point centerOfEdge(int edge) {
    return new Point(centers[edge / 3 * 2], centers[edge / 3 * 2 + 1]);
  }

  boolean isOpen(int site) {
    return rays[4 * site] != 0 || rays[4 * site + 1] != 0;
  }
}
