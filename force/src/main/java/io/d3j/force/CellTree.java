package io.d3j.force;

import io.d3j.format.internal.NumberText;
import java.util.Arrays;

/**
 * A quadtree in flat arrays, rebuilt at every tick without allocating. Cells are in pre-order, so
 * the first child of a cell follows it and {@code skip} leads past its subtree. A leaf holds one
 * position. The cells are those of D3's quadtree, since the approximation depends on them.
 */
final class CellTree {
  /** Squares of distances stay finite below this. */
  private static final double MAX_COORDINATE = 1e150;

  /** Node slots, cell by cell; those at NaN come last. Within a leaf, the highest is first. */
  final int[] order;

  /** The coordinates, in that order. */
  final double[] x;

  final double[] y;
  Cells cells = new Cells();
  private final Cells pending = new Cells();

  /** Cells in columns: a range of {@code order}, a parent, and bounds. */
  static final class Cells {
    int count;
    int[] from = new int[64];
    int[] to = new int[64];
    int[] parent = new int[64];
    int[] skip = new int[64];

    /** x0, y0, x1 and y1 of each cell. */
    double[] bounds = new double[4 * 64];

    private void add(int first, int end, int above, double x0, double y0, double x1, double y1) {
      if (count == from.length) {
        grow();
      }
      from[count] = first;
      to[count] = end;
      parent[count] = above;
      skip[count] = count + 1;
      bounds[4 * count] = x0;
      bounds[4 * count + 1] = y0;
      bounds[4 * count + 2] = x1;
      bounds[4 * count + 3] = y1;
      count++;
    }

    private void grow() {
      from = Arrays.copyOf(from, 2 * count);
      to = Arrays.copyOf(to, 2 * count);
      parent = Arrays.copyOf(parent, 2 * count);
      skip = Arrays.copyOf(skip, 2 * count);
      bounds = Arrays.copyOf(bounds, 8 * count);
    }

    int capacity() {
      return from.length;
    }

    boolean isLeaf(int cell) {
      return skip[cell] == cell + 1;
    }

    /** Returns whether a cell lies wholly outside a box. */
    boolean misses(int cell, double x0, double y0, double x1, double y1) {
      return bounds[4 * cell] > x1
          || bounds[4 * cell + 2] < x0
          || bounds[4 * cell + 1] > y1
          || bounds[4 * cell + 3] < y0;
    }
  }

  CellTree(int size) {
    order = new int[size];
    Arrays.setAll(order, i -> i);
    x = new double[size];
    y = new double[size];
  }

  /** Builds on where the nodes are or, if {@code ahead}, where their velocities will take them. */
  void build(Bodies<?> bodies, boolean ahead) {
    // The last tick's order is kept: it is nearly right, so that little has to move.
    int placed = order.length;
    for (int i = order.length - 1; i >= 0; i--) {
      int node = order[i];
      x[i] = ahead ? bodies.x[node] + bodies.vx[node] : bodies.x[node];
      y[i] = ahead ? bodies.y[node] + bodies.vy[node] : bodies.y[node];
      if (!(Math.abs(x[i]) < MAX_COORDINATE && Math.abs(y[i]) < MAX_COORDINATE)) {
        refuseUnlessNaN(i, bodies);
        swap(i, --placed);
      }
    }
    cells.count = 0;
    if (placed > 0) {
      pushRoot(placed);
      while (pending.count > 0) {
        splitNext();
      }
      int[] skip = cells.skip;
      for (int cell = cells.count - 1; cell > 0; cell--) {
        skip[cells.parent[cell]] = Math.max(skip[cells.parent[cell]], skip[cell]);
      }
    }
  }

  private void refuseUnlessNaN(int i, Bodies<?> bodies) {
    if (!Double.isNaN(x[i]) && !Double.isNaN(y[i])) {
      throw new IllegalStateException(
          "Node "
              + bodies.get(order[i]).index()
              + " is out of range at "
              + NumberText.of(x[i])
              + ","
              + NumberText.of(y[i])
              + ": check its position, or weaken the forces if the simulation has diverged");
    }
  }

  /** The root has a whole-numbered corner and a side that is a power of two. */
  private void pushRoot(int placed) {
    double minX = x[0];
    double minY = y[0];
    double maxX = minX;
    double maxY = minY;
    for (int i = 1; i < placed; i++) {
      minX = x[i] < minX ? x[i] : minX;
      minY = y[i] < minY ? y[i] : minY;
      maxX = x[i] > maxX ? x[i] : maxX;
      maxY = y[i] > maxY ? y[i] : maxY;
    }
    double x0 = Math.floor(minX);
    double y0 = Math.floor(minY);
    double side = 1;
    while (maxX >= x0 + side || maxY >= y0 + side) {
      side *= 2;
    }
    pending.add(0, placed, -1, x0, y0, x0 + side, y0 + side);
  }

  private void splitNext() {
    int top = --pending.count;
    int from = pending.from[top];
    int to = pending.to[top];
    double x0 = pending.bounds[4 * top];
    double y0 = pending.bounds[4 * top + 1];
    double x1 = pending.bounds[4 * top + 2];
    double y1 = pending.bounds[4 * top + 3];
    int cell = cells.count;
    cells.add(from, to, pending.parent[top], x0, y0, x1, y1);
    if (to - from == 1) {
      return;
    }
    if (coincide(from, to)) {
      sortDescending(from, to);
      return;
    }
    double midX = (x0 + x1) / 2;
    double midY = (y0 + y1) / 2;
    int lower = partition(y, from, to, midY);
    int upperRight = partition(x, from, lower, midX);
    int lowerRight = partition(x, lower, to, midX);
    pushUnlessEmpty(lowerRight, to, cell, midX, midY, x1, y1);
    pushUnlessEmpty(lower, lowerRight, cell, x0, midY, midX, y1);
    pushUnlessEmpty(upperRight, lower, cell, midX, y0, x1, midY);
    pushUnlessEmpty(from, upperRight, cell, x0, y0, midX, midY);
  }

  private void pushUnlessEmpty(
      int from, int to, int parent, double x0, double y0, double x1, double y1) {
    if (from < to) {
      pending.add(from, to, parent, x0, y0, x1, y1);
    }
  }

  private boolean coincide(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      if (x[i] != x[from] || y[i] != y[from]) {
        return false;
      }
    }
    return true;
  }

  private void sortDescending(int from, int to) {
    Arrays.sort(order, from, to);
    for (int i = from, j = to - 1; i < j; i++, j--) {
      swap(i, j);
    }
  }

  /** Puts the nodes below a coordinate first, and returns where the others start. */
  private int partition(double[] coordinates, int from, int to, double middle) {
    int low = from;
    int high = to - 1;
    while (true) {
      while (low <= high && coordinates[low] < middle) {
        low++;
      }
      while (low < high && coordinates[high] >= middle) {
        high--;
      }
      if (low >= high) {
        return low;
      }
      swap(low++, high--);
    }
  }

  private void swap(int i, int j) {
    int node = order[i];
    order[i] = order[j];
    order[j] = node;
    double held = x[i];
    x[i] = x[j];
    x[j] = held;
    held = y[i];
    y[i] = y[j];
    y[j] = held;
  }

  /**
   * Gives each cell the greatest size in it, in {@code reach} or a larger array, which it returns.
   * A leaf takes only its first node's size unless {@code wholeLeaves}.
   */
  double[] greatest(double[] sizes, boolean wholeLeaves, double[] reach) {
    double[] greatest = reach.length < cells.count ? new double[cells.capacity()] : reach;
    Arrays.fill(greatest, 0, cells.count, 0);
    for (int cell = cells.count - 1; cell >= 0; cell--) {
      if (cells.isLeaf(cell)) {
        greatest[cell] = sizes[order[cells.from[cell]]];
        for (int i = cells.from[cell] + 1; wholeLeaves && i < cells.to[cell]; i++) {
          greatest[cell] = Math.max(greatest[cell], sizes[order[i]]);
        }
      }
      if (cell > 0 && greatest[cell] > greatest[cells.parent[cell]]) {
        greatest[cells.parent[cell]] = greatest[cell];
      }
    }
    return greatest;
  }
}
