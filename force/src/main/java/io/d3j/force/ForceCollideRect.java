package io.d3j.force;

import io.d3j.array.IndexedToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * Treats nodes as upright rectangles centred on their positions, such as labels, and pushes
 * overlapping ones apart the shorter way, the smaller further. A fixed node does not yield.
 *
 * @param <T> the type of data that the accessors take
 */
public final class ForceCollideRect<T> extends BuiltInForce<T> {
  private IndexedToDoubleFunction<? super T> width = (d, i) -> 0;
  private IndexedToDoubleFunction<? super T> height = (d, i) -> 0;
  private double strength = 1;
  private int iterations = 1;
  private double[] widths = new double[0];
  private double[] heights = new double[0];
  private double[] widest = new double[0];
  private double[] tallest = new double[0];
  private CellTree tree = new CellTree(0);

  ForceCollideRect() {}

  @Override
  void prepare() {
    widths = finite(bodies.evaluate(width), "width of node");
    heights = finite(bodies.evaluate(height), "height of node");
    tree = new CellTree(bodies.size());
  }

  @Override
  void act(double alpha) {
    for (int pass = 0; pass < iterations; pass++) {
      tree.build(bodies, true);
      widest = tree.greatest(widths, true, widest);
      tallest = tree.greatest(heights, true, tallest);
      for (int node = 0; node < widths.length; node++) {
        collide(node);
      }
    }
  }

  private void collide(int node) {
    CellTree.Cells cells = tree.cells;
    double x = bodies.x[node] + bodies.vx[node];
    double y = bodies.y[node] + bodies.vy[node];
    int cell = 0;
    while (cell < cells.count) {
      double rangeX = (widths[node] + widest[cell]) / 2;
      double rangeY = (heights[node] + tallest[cell]) / 2;
      if (cells.misses(cell, x - rangeX, y - rangeY, x + rangeX, y + rangeY)) {
        cell = cells.skip[cell];
        continue;
      }
      if (cells.isLeaf(cell)) {
        for (int i = cells.from[cell]; i < cells.to[cell] && tree.order[i] > node; i++) {
          separate(node, tree.order[i]);
        }
      }
      cell++;
    }
  }

  private void separate(int a, int b) {
    double dx = bodies.x[a] + bodies.vx[a] - bodies.x[b] - bodies.vx[b];
    double dy = bodies.y[a] + bodies.vy[a] - bodies.y[b] - bodies.vy[b];
    double overlapX = (widths[a] + widths[b]) / 2 - Math.abs(dx);
    double overlapY = (heights[a] + heights[b]) / 2 - Math.abs(dy);
    if (overlapX > 0 && overlapY > 0) {
      boolean canSlide = Double.isNaN(bodies.fx[a]) || Double.isNaN(bodies.fx[b]);
      boolean canRise = Double.isNaN(bodies.fy[a]) || Double.isNaN(bodies.fy[b]);
      if (canSlide && (overlapX < overlapY || !canRise)) {
        push(a, b, overlapX, dx, bodies.vx, bodies.fx);
      } else if (canRise) {
        push(a, b, overlapY, dy, bodies.vy, bodies.fy);
      }
    }
  }

  private void push(
      int a, int b, double overlap, double offset, double[] velocity, double[] fixed) {
    double areaA = widths[a] * heights[a];
    double areaB = widths[b] * heights[b];
    double share = areaA + areaB > 0 ? areaB / (areaA + areaB) : 0.5;
    if (!Double.isNaN(fixed[a]) || !Double.isNaN(fixed[b])) {
      share = Double.isNaN(fixed[a]) ? 1 : 0;
    }
    double push = Math.copySign(overlap, offset == 0 ? jiggle() : offset) * strength;
    velocity[a] += push * share;
    velocity[b] -= push * (1 - share);
  }

  /** Returns the accessor of the width of a node. */
  public IndexedToDoubleFunction<? super T> width() {
    return width;
  }

  /** Sets the width of a node. */
  public ForceCollideRect<T> width(double width) {
    return width((T d, int i) -> width);
  }

  /** Sets the width of a node, read once for each datum. */
  public <U extends T> ForceCollideRect<U> width(ToDoubleFunction<? super U> width) {
    return width((U d, int i) -> width.applyAsDouble(d));
  }

  /** Sets the width of a node, from its datum and index. */
  public <U extends T> ForceCollideRect<U> width(IndexedToDoubleFunction<? super U> width) {
    ForceCollideRect<U> narrowed = narrow();
    narrowed.width = width;
    prepare();
    return narrowed;
  }

  /** Returns the accessor of the height of a node. */
  public IndexedToDoubleFunction<? super T> height() {
    return height;
  }

  /** Sets the height of a node. */
  public ForceCollideRect<T> height(double height) {
    return height((T d, int i) -> height);
  }

  /** Sets the height of a node, read once for each datum. */
  public <U extends T> ForceCollideRect<U> height(ToDoubleFunction<? super U> height) {
    return height((U d, int i) -> height.applyAsDouble(d));
  }

  /** Sets the height of a node, from its datum and index. */
  public <U extends T> ForceCollideRect<U> height(IndexedToDoubleFunction<? super U> height) {
    ForceCollideRect<U> narrowed = narrow();
    narrowed.height = height;
    prepare();
    return narrowed;
  }

  /** Returns the share of an overlap that a pass removes. */
  public double strength() {
    return strength;
  }

  /** Sets the share of an overlap that a pass removes; 1 by default. */
  public ForceCollideRect<T> strength(double strength) {
    this.strength = strength;
    return this;
  }

  /** Returns the number of passes in a step. */
  public int iterations() {
    return iterations;
  }

  /** Sets the number of passes in a step; 1 by default. More are stiffer, and slower. */
  public ForceCollideRect<T> iterations(int iterations) {
    this.iterations = iterations;
    return this;
  }

  @SuppressWarnings("unchecked") // Accessors of T take any U.
  private <U extends T> ForceCollideRect<U> narrow() {
    return (ForceCollideRect<U>) this;
  }
}
