package io.d3j.spatial;

/**
 * Triangles under construction. Half-edge e runs from {@code origins[e]} to the next corner of
 * triangle e / 3, anticlockwise on screen; its twin runs the other way, or is -1 on the hull.
 */
final class Mesh {
  final double[] xy;
  final int[] origins;
  final int[] twins;

  /** For each point on the hull, the half-edge of the hull that leaves it. */
  final int[] hullEdges;

  int edgeCount;

  private final IntList pending = new IntList();
  private boolean doubtful;

  Mesh(double[] xy) {
    this.xy = xy;
    int points = xy.length / 2;
    origins = new int[Math.multiplyExact(3, 2 * points - 5)];
    twins = new int[origins.length];
    hullEdges = new int[points];
  }

  // These two avoid branches, which the processor could only guess at.
  static int next(int edge) {
    return edge + 1 - 3 * ((edge % 3) >> 1);
  }

  static int previous(int edge) {
    return edge - 1 + (3 & ((edge % 3 - 1) >> 31));
  }

  /** Adds a triangle with the twins of its sides, and returns its last side, from c to a. */
  int add(int a, int b, int c, int twinAb, int twinBc, int twinCa) {
    int edge = edgeCount;
    edgeCount += 3;
    origins[edge] = a;
    origins[edge + 1] = b;
    origins[edge + 2] = c;
    join(edge, twinAb);
    join(edge + 1, twinBc);
    join(edge + 2, twinCa);
    return edge + 2;
  }

  private void join(int edge, int twin) {
    twins[edge] = twin;
    if (twin < 0) {
      hullEdges[origins[edge]] = edge;
    } else {
      twins[twin] = edge;
    }
  }

  /**
   * Flips edges outwards from the one that faces a new point. Rounded arithmetic decides, as in D3,
   * so that cocircular points get D3's diagonals; {@link #settleDoubts} mends what that gets wrong.
   */
  void relax(int start) {
    int apex = origins[previous(start)];
    int edge = start;
    while (true) {
      int twin = twins[edge];
      if (twin >= 0 && seemsIllegal(apex, origins[edge], origins[twin], origins[previous(twin)])) {
        flip(edge, twin);
        pending.add(next(twin));
      } else if (pending.size() > 0) {
        edge = pending.pop();
      } else {
        return;
      }
    }
  }

  private boolean seemsIllegal(int apex, int from, int to, int across) {
    double certain = Predicates.circle(xy, apex, from, to, across, true);
    return Double.isNaN(certain) ? guessIllegal(apex, from, to, across) : certain < 0;
  }

  private boolean guessIllegal(int apex, int from, int to, int across) {
    doubtful = true;
    // A mistaken flip must at least not fold the mesh.
    return Predicates.circle(xy, apex, from, to, across, false) < 0
        && Predicates.turn(xy, apex, from, across) < 0
        && Predicates.turn(xy, across, to, apex) < 0;
  }

  /** Swaps the diagonal of two triangles; the two half-edges given become outer sides. */
  private void flip(int edge, int twin) {
    int before = previous(edge);
    int twinBefore = previous(twin);
    int outer = twins[before];
    origins[edge] = origins[twinBefore];
    origins[twin] = origins[before];
    join(edge, twins[twinBefore]);
    join(twin, outer);
    join(before, twinBefore);
  }

  /** Makes every circumcircle exactly empty, if rounding has left any doubt. */
  void settleDoubts() {
    for (int edge = 0; doubtful && edge < edgeCount; edge++) {
      if (twins[edge] > edge) {
        pending.add(edge);
        flipPendingExactly();
      }
    }
    doubtful = false;
  }

  /** Lawson's algorithm. */
  private void flipPendingExactly() {
    while (pending.size() > 0) {
      int edge = pending.pop();
      int twin = twins[edge];
      if (twin >= 0
          && Predicates.encircles(
              xy, origins[previous(edge)], origins[edge], origins[twin], origins[previous(twin)])) {
        flip(edge, twin);
        pending.add(edge);
        pending.add(next(edge));
        pending.add(twin);
        pending.add(next(twin));
      }
    }
  }

  /**
   * Adds a point that is not outside the hull, unless it repeats another. The search starts at a
   * half-edge; one near the point is returned.
   */
  int insertWithin(int point, int near) {
    int edge = locate(point, near);
    for (int side = 0; side < 3; side++, edge = next(edge)) {
      if (Predicates.coincide(xy, origins[edge], point)) {
        return edge;
      }
    }
    for (int side = 0; side < 3 && sideOf(edge, point) != 0; side++) {
      edge = next(edge);
    }
    if (sideOf(edge, point) == 0) {
      splitEdge(edge, point);
    } else {
      splitTriangle(edge, point);
    }
    flipPendingExactly();
    return edge;
  }

  private double sideOf(int edge, int point) {
    return Predicates.turn(xy, origins[edge], origins[next(edge)], point);
  }

  /** Walks towards a point, which always ends in a Delaunay triangulation. */
  private int locate(int point, int start) {
    int edge = start;
    for (int sidesPassed = 0; sidesPassed < 3; ) {
      if (sideOf(edge, point) > 0) {
        edge = twins[edge];
        sidesPassed = 0;
      }
      edge = next(edge);
      sidesPassed++;
    }
    return edge;
  }

  private void splitTriangle(int edge, int point) {
    int end = origins[next(edge)];
    int outer = twins[edge];
    int pointHalf = cutCorner(edge, point);
    // The point is off the edge, so a third triangle fills the gap between them.
    int last = add(origins[edge], end, point, outer, pointHalf, edge);
    pending.add(next(last));
  }

  private void splitEdge(int edge, int point) {
    int twin = twins[edge];
    int secondHalf = cutCorner(edge, point);
    if (twin >= 0) {
      join(edge, cutCorner(twin, point));
      join(twin, secondHalf);
    }
  }

  /**
   * Divides a triangle from a point to the corner opposite an edge. The edge then ends at the
   * point; the half-edge from the point to the edge's old end is returned, without a twin.
   */
  private int cutCorner(int edge, int point) {
    int after = next(edge);
    int end = origins[after];
    origins[after] = point;
    int last = add(point, end, origins[previous(edge)], -1, twins[after], after);
    pending.add(previous(edge));
    pending.add(previous(last));
    return next(last);
  }
}
