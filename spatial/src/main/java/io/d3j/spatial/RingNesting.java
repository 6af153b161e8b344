package io.d3j.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sorts contour rings into outer rings and their holes. The edges of outer rings are filed by grid
 * row, so that placing a hole looks at one row rather than at every ring.
 */
final class RingNesting {
  private enum Place {
    INSIDE,
    OUTSIDE,
    UNDECIDED
  }

  private final List<double[]> shells;

  /** For each row, pairs of a shell and the offset of an edge's end, in the order of the shells. */
  private final IntList[] rows;

  private RingNesting(List<double[]> shells, int height) {
    this.shells = shells;
    rows = new IntList[height + 1];
    Arrays.setAll(rows, y -> new IntList());
    for (int shell = 0; shell < shells.size(); shell++) {
      double[] ring = shells.get(shell);
      for (int end = 0; end < ring.length; end += 2) {
        int from = row(ring[Math.max(0, end - 2) + 1]);
        int to = row(ring[end + 1]);
        for (int y = Math.min(from, to); y <= Math.max(from, to); y++) {
          rows[y].add(shell);
          rows[y].add(end);
        }
      }
    }
  }

  /** Takes closed rings in the order in which they end, so that inner ones come first. */
  static List<List<double[]>> polygons(List<double[]> rings, int height) {
    List<double[]> shells = new ArrayList<>();
    List<double[]> holes = new ArrayList<>();
    List<List<double[]>> polygons = new ArrayList<>();
    for (double[] ring : rings) {
      if (Polygons.area(ring) > 0) {
        shells.add(ring);
        polygons.add(new ArrayList<>(List.of(ring)));
      } else {
        holes.add(ring);
      }
    }
    if (!holes.isEmpty()) {
      var nesting = new RingNesting(shells, height);
      for (double[] hole : holes) {
        int shell = nesting.firstAround(hole);
        if (shell >= 0) {
          polygons.get(shell).add(hole);
        }
      }
    }
    return polygons;
  }

  private int row(double y) {
    return Math.max(0, Math.min(rows.length - 1, (int) y));
  }

  private int firstAround(double[] hole) {
    IntList edges = rows[row(hole[1])];
    int previous = -1;
    for (int at = 0; at < edges.size(); at += 2) {
      int shell = edges.get(at);
      if (shell != previous) {
        Place place = locate(shell, edges, at, hole[0], hole[1]);
        for (int i = 2; place == Place.UNDECIDED && i < hole.length; i += 2) {
          IntList others = rows[row(hole[i + 1])];
          place = locate(shell, others, firstEdge(others, shell), hole[i], hole[i + 1]);
        }
        if (place != Place.OUTSIDE) {
          return shell;
        }
        previous = shell;
      }
    }
    return -1;
  }

  private static int firstEdge(IntList edges, int shell) {
    int at = 0;
    while (at < edges.size() && edges.get(at) < shell) {
      at += 2;
    }
    return at;
  }

  private Place locate(int shell, IntList edges, int first, double x, double y) {
    double[] ring = shells.get(shell);
    boolean inside = false;
    for (int at = first; at < edges.size() && edges.get(at) == shell; at += 2) {
      int end = edges.get(at + 1);
      int start = Math.max(0, end - 2);
      if (touches(ring[end], ring[end + 1], ring[start], ring[start + 1], x, y)) {
        return Place.UNDECIDED;
      }
      inside ^= Polygons.crossesRay(ring[start], ring[start + 1], ring[end], ring[end + 1], x, y);
    }
    return inside ? Place.INSIDE : Place.OUTSIDE;
  }

  /**
   * An edge of no length touches all that is level with it, which files empty rings where D3 does.
   */
  private static boolean touches(double x0, double y0, double x1, double y1, double x, double y) {
    return (x1 - x0) * (y - y0) == (x - x0) * (y1 - y0)
        && (x0 == x1 ? between(y0, y, y1) : between(x0, x, x1));
  }

  private static boolean between(double a, double value, double b) {
    return Math.min(a, b) <= value && value <= Math.max(a, b);
  }
}
