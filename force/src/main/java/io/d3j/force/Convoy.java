package io.d3j.force;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Up to 64 neighbouring nodes that walk the tree together, each in a lane that is one bit of a
 * mask. Every node meets the cells that it would meet alone, in the same order, but a distant cell
 * is judged once for all of them and applied in a loop without branches.
 */
final class Convoy {
  static final int LANES = Long.SIZE;

  private final BarnesHut field;
  private final int first;
  private final double[] x;
  private final double[] y;
  private final double[] vx;
  private final double[] vy;

  /** The lanes to go on with after a subtree, and where their own ends. Each has fewer lanes. */
  private final long[] outerLanes = new long[LANES];

  private final int[] outerEnds = new int[LANES];
  private @Nullable DoubleSupplier jiggle;
  private long stalled;
  private double minX;
  private double minY;
  private double maxX;
  private double maxY;

  Convoy(BarnesHut field, int first) {
    this.field = field;
    this.first = first;
    int size = Math.min(LANES, field.strengths.length - first);
    x = new double[size];
    y = new double[size];
    vx = new double[size];
    vy = new double[size];
  }

  /** Pushes the nodes that need no jiggle, and notes the others as waiting. */
  void pushAll() {
    jiggle = null;
    stalled = 0;
    minX = Double.POSITIVE_INFINITY;
    minY = Double.POSITIVE_INFINITY;
    maxX = Double.NEGATIVE_INFINITY;
    maxY = Double.NEGATIVE_INFINITY;
    for (int lane = 0; lane < x.length; lane++) {
      load(lane);
      minX = Math.min(minX, x[lane]);
      minY = Math.min(minY, y[lane]);
      maxX = Math.max(maxX, x[lane]);
      maxY = Math.max(maxY, y[lane]);
    }
    walk(allLanes());
    for (int lane = 0; lane < x.length; lane++) {
      boolean waits = (stalled >>> lane & 1) != 0;
      field.waiting[node(lane)] = waits ? first + lane + 1 : 0;
      if (!waits) {
        store(lane);
      }
    }
  }

  void pushOne(int lane, DoubleSupplier jiggle) {
    this.jiggle = jiggle;
    load(lane);
    walk(1L << lane);
    store(lane);
  }

  private long allLanes() {
    return -1L >>> (LANES - x.length);
  }

  private int node(int lane) {
    return field.tree.order[first + lane];
  }

  private void load(int lane) {
    x[lane] = field.tree.x[first + lane];
    y[lane] = field.tree.y[first + lane];
    vx[lane] = field.bodies.vx[node(lane)];
    vy[lane] = field.bodies.vy[node(lane)];
  }

  private void store(int lane) {
    field.bodies.vx[node(lane)] = vx[lane];
    field.bodies.vy[node(lane)] = vy[lane];
  }

  private void walk(long starters) {
    Charges charges = field.charges;
    long all = allLanes();
    long lanes = starters;
    int end = charges.count;
    int depth = 0;
    int cell = 0;
    while (cell < charges.count) {
      while (cell == end) {
        lanes = outerLanes[--depth];
        end = outerEnds[depth];
      }
      double cellX = charges.values[Charges.STRIDE * cell + Charges.X];
      double cellY = charges.values[Charges.STRIDE * cell + Charges.Y];
      double charge = charges.values[Charges.STRIDE * cell + Charges.CHARGE];
      double far = charges.values[Charges.STRIDE * cell + Charges.FAR];
      long near;
      if (lanes == all && isPlainlyFar(cellX, cellY, far)) {
        pullAll(cellX, cellY, charge);
        near = 0;
      } else {
        near = lanes & ~farLanes(lanes, cellX, cellY, far);
        pullSome(lanes & ~near, cellX, cellY, charge);
      }
      if (near == 0) {
        cell = charges.skip[cell];
        continue;
      }
      if (charges.leaf[cell] >= 0) {
        for (long rest = near; rest != 0; rest &= rest - 1) {
          pullWithCare(Long.numberOfTrailingZeros(rest), cellX, cellY, charge, charges.leaf[cell]);
        }
      } else if (near != lanes) {
        outerLanes[depth] = lanes;
        outerEnds[depth++] = end;
        lanes = near;
        end = charges.skip[cell];
      }
      cell++;
    }
  }

  /** Returns whether a cell is far from every lane, within both limits, and in line with none. */
  private boolean isPlainlyFar(double cellX, double cellY, double far) {
    double gapX = Math.max(minX - cellX, cellX - maxX);
    double gapY = Math.max(minY - cellY, cellY - maxY);
    double nearest = (gapX > 0 ? gapX * gapX : 0) + (gapY > 0 ? gapY * gapY : 0);
    if (!(nearest > far && nearest >= field.minSquared)) {
      return false;
    }
    double spanX = Math.max(maxX - cellX, cellX - minX);
    double spanY = Math.max(maxY - cellY, cellY - minY);
    return spanX * spanX + spanY * spanY < field.maxSquared
        && (gapX > 0 || !contains(x, cellX))
        && (gapY > 0 || !contains(y, cellY));
  }

  private static boolean contains(double[] values, double wanted) {
    for (double value : values) {
      if (value == wanted) {
        return true;
      }
    }
    return false;
  }

  private void pullAll(double cellX, double cellY, double charge) {
    double alpha = field.alpha;
    for (int lane = 0; lane < x.length; lane++) {
      double dx = cellX - x[lane];
      double dy = cellY - y[lane];
      double squared = dx * dx + dy * dy;
      vx[lane] += dx * charge * alpha / squared;
      vy[lane] += dy * charge * alpha / squared;
    }
  }

  /** Collects sign bits, since a branch here would often be mispredicted. */
  private long farLanes(long lanes, double cellX, double cellY, double far) {
    long found = 0;
    for (long rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      double dx = cellX - x[lane];
      double dy = cellY - y[lane];
      found |= Double.doubleToRawLongBits(far - (dx * dx + dy * dy)) >>> 63 << lane;
    }
    return found;
  }

  private void pullSome(long lanes, double cellX, double cellY, double charge) {
    double alpha = field.alpha;
    double minSquared = field.minSquared;
    double maxSquared = field.maxSquared;
    long awkward = 0;
    for (long rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      double dx = cellX - x[lane];
      double dy = cellY - y[lane];
      double squared = dx * dx + dy * dy;
      if (squared >= minSquared && squared < maxSquared && Math.abs(dx * dy) > 0) {
        vx[lane] += dx * charge * alpha / squared;
        vy[lane] += dy * charge * alpha / squared;
      } else {
        awkward |= 1L << lane;
      }
    }
    for (; awkward != 0; awkward &= awkward - 1) {
      pullWithCare(Long.numberOfTrailingZeros(awkward), cellX, cellY, charge, -1);
    }
  }

  /** The general case: a pull by a far cell or, if {@code leaf} is one, by each node in it. */
  private void pullWithCare(int lane, double cellX, double cellY, double charge, int leaf) {
    double dx = cellX - x[lane];
    double dy = cellY - y[lane];
    double squared = dx * dx + dy * dy;
    int from = leaf < 0 ? 0 : field.tree.cells.from[leaf];
    int to = leaf < 0 ? 0 : field.tree.cells.to[leaf];
    boolean onlyItself = from == first + lane && to == from + 1;
    if (onlyItself || squared >= field.maxSquared) {
      return;
    }
    if (dx == 0 || dy == 0) {
      if (jiggle == null) {
        stalled |= 1L << lane;
        return;
      }
      dx = dx == 0 ? jiggle.getAsDouble() : dx;
      dy = dy == 0 ? jiggle.getAsDouble() : dy;
      squared = dx * dx + dy * dy;
    }
    if (squared < field.minSquared) {
      squared = Math.sqrt(field.minSquared * squared);
    }
    if (leaf < 0) {
      vx[lane] += dx * charge * field.alpha / squared;
      vy[lane] += dy * charge * field.alpha / squared;
    }
    for (int i = from; i < to; i++) {
      if (i != first + lane) {
        double pull = field.strengths[field.tree.order[i]] * field.alpha / squared;
        vx[lane] += dx * pull;
        vy[lane] += dy * pull;
      }
    }
  }
}
