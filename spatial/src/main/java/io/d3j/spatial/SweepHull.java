package io.d3j.spatial;

import io.d3j.path.Point;
import java.util.Arrays;

/**
 * Sinclair's radial sweep ("S-hull", 2010): points join in order of distance from a seed triangle,
 * each linked to the edges of the hull that it can see. The free choices are made as Delaunator
 * makes them, so that triangles are numbered as in D3.
 *
 * <p>Points are renumbered in sweep order. The hull and the triangles behind it then lie together
 * in memory, and stay in the cache however many points there are.
 */
final class SweepHull {
  private static final int GONE = -1;

  private final double[] xy;
  private final double[] distances;
  private final Point center;
  private final Mesh mesh;
  private final int[] after;
  private final int[] before;

  /** A recent point of the hull for each direction from the centre, or {@link #GONE}. */
  private final int[] sectors;

  private int hullStart;

  private SweepHull(double[] xy, double[] distances, Point center) {
    this.xy = xy;
    this.distances = distances;
    this.center = center;
    mesh = new Mesh(xy);
    after = new int[distances.length];
    before = new int[distances.length];
    sectors = new int[(int) Math.ceil(Math.sqrt(distances.length))];
    Arrays.fill(sectors, GONE);
  }

  /** Triangulates the points with the given ids, which are finite, and reorders the ids. */
  static Triangulation triangulate(double[] points, int[] ids, Seed seed) {
    Point center = seed.center();
    double[] distances = new double[ids.length];
    for (int i = 0; i < ids.length; i++) {
      distances[i] =
          Coordinates.squaredLength(
              points[2 * ids[i]] - center.x(), points[2 * ids[i] + 1] - center.y());
    }
    // The seed's corners tie, but their order is of no consequence.
    if (!RadixSort.sortIfDistinct(
        distances, ids, id -> id == seed.a() || id == seed.b() || id == seed.c())) {
      KeySort.sort(distances, ids, 0, ids.length - 1);
    }
    double[] xy = new double[2 * ids.length];
    for (int i = 0; i < ids.length; i++) {
      xy[2 * i] = points[2 * ids[i]];
      xy[2 * i + 1] = points[2 * ids[i] + 1];
    }
    var sweep = new SweepHull(xy, distances, center);
    sweep.run(rank(ids, seed.a()), rank(ids, seed.b()), rank(ids, seed.c()));
    return sweep.renumber(ids, points.length / 2);
  }

  private static int rank(int[] ids, int id) {
    int rank = 0;
    while (ids[rank] != id) {
      rank++;
    }
    return rank;
  }

  private void run(int a, int b, int c) {
    mesh.add(a, b, c, -1, -1, -1);
    link(a, b);
    link(b, c);
    link(c, a);
    remember(a);
    remember(b);
    remember(c);
    hullStart = a;
    // Rounded distances can bring a point up only after the hull has passed it.
    var overtaken = new IntList();
    for (int point = 0; point < distances.length; point++) {
      boolean known =
          point == a
              || point == b
              || point == c
              || (point > 0 && Predicates.coincide(xy, point, point - 1));
      if (!known && !attach(point) && !repeatsEarlier(point)) {
        overtaken.add(point);
      }
    }
    mesh.settleDoubts();
    for (int i = 0, near = 0; i < overtaken.size(); i++) {
      near = mesh.insertWithin(overtaken.get(i), near);
    }
  }

  private boolean repeatsEarlier(int point) {
    for (int other = point - 1; other >= 0 && distances[other] == distances[point]; other--) {
      if (Predicates.coincide(xy, point, other)) {
        return true;
      }
    }
    return false;
  }

  /** Extends the hull to a point; returns false if the point is not outside it. */
  private boolean attach(int point) {
    int sector = sectorOf(point);
    int start = before[hullPointFrom(sector)];
    int first = start;
    while (!sees(point, first, after[first])) {
      first = after[first];
      if (first == start) {
        return false;
      }
    }
    int[] edges = mesh.hullEdges;
    int last = after[first];
    mesh.relax(mesh.add(first, point, last, -1, -1, edges[first]));
    for (int next = after[last]; sees(point, last, next); next = after[last]) {
      mesh.relax(mesh.add(last, point, next, edges[point], -1, edges[last]));
      after[last] = GONE;
      last = next;
    }
    if (first == start) {
      for (int next = before[first]; sees(point, next, first); next = before[first]) {
        mesh.relax(mesh.add(next, point, first, -1, edges[first], edges[next]));
        after[first] = GONE;
        first = next;
      }
    }
    link(first, point);
    link(point, last);
    sectors[sector] = point;
    remember(first);
    hullStart = first;
    return true;
  }

  private boolean sees(int point, int from, int to) {
    return Predicates.turn(xy, point, from, to) > 0;
  }

  private void link(int from, int to) {
    after[from] = to;
    before[to] = from;
  }

  private void remember(int point) {
    sectors[sectorOf(point)] = point;
  }

  /** The point remembered last is always on the hull, so the search ends. */
  private int hullPointFrom(int start) {
    int sector = start;
    while (sectors[sector] == GONE || after[sectors[sector]] == GONE) {
      sector = sector + 1 == sectors.length ? 0 : sector + 1;
    }
    return sectors[sector];
  }

  /** Uses the angle around a diamond, which orders directions without trigonometry. */
  private int sectorOf(int point) {
    double dx = xy[2 * point] - center.x();
    double dy = xy[2 * point + 1] - center.y();
    double slant = dx / (Math.abs(dx) + Math.abs(dy));
    int sector = (int) ((dy > 0 ? 3 - slant : 1 + slant) / 4 * sectors.length);
    return sector == sectors.length ? 0 : sector;
  }

  private Triangulation renumber(int[] ids, int pointCount) {
    int[] origins = mesh.origins;
    int[] incoming = before;
    Arrays.fill(incoming, -1);
    for (int edge = mesh.edgeCount - 1; edge >= 0; edge -= 3) {
      incoming[origins[edge - 2]] = edge;
      incoming[origins[edge]] = edge - 1;
      incoming[origins[edge - 1]] = edge - 2;
    }
    var hull = new IntList();
    int point = hullStart;
    do {
      hull.add(ids[point]);
      int edge = mesh.hullEdges[point];
      point = origins[Mesh.next(edge)];
      incoming[point] = edge;
    } while (point != hullStart);
    int[] inedges = Triangulation.noEdges(pointCount);
    for (int i = 0; i < ids.length; i++) {
      inedges[ids[i]] = incoming[i];
    }
    int[] triangles = new int[mesh.edgeCount];
    for (int edge = 0; edge < triangles.length; edge++) {
      triangles[edge] = ids[origins[edge]];
    }
    return new Triangulation(
        triangles, Arrays.copyOf(mesh.twins, mesh.edgeCount), hull.toArray(), inedges);
  }
}
