package io.d3j.force;

import io.d3j.array.IndexedToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * Treats nodes as circles and pushes overlapping ones apart, the smaller further. A node whose
 * radius is {@code NaN} collides with nothing.
 *
 * @param <T> the type of data that the accessor takes
 */
public final class ForceCollide<T> extends BuiltInForce<T> {
  private IndexedToDoubleFunction<? super T> radius = (d, i) -> 1;
  private double strength = 1;
  private int iterations = 1;
  private double[] radii = new double[0];
  private double[] reach = new double[0];
  private CellTree tree = new CellTree(0);

  ForceCollide() {}

  @Override
  void prepare() {
    radii = bodies.evaluate(radius);
    tree = new CellTree(bodies.size());
  }

  @Override
  void act(double alpha) {
    for (int pass = 0; pass < iterations; pass++) {
      tree.build(bodies, true);
      reach = tree.greatest(radii, false, reach);
      for (int node = 0; node < radii.length; node++) {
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
      double range = radii[node] + reach[cell];
      if (cells.isLeaf(cell)) {
        int other = tree.order[cells.from[cell++]];
        if (other > node) {
          separate(
              node,
              other,
              x - bodies.x[other] - bodies.vx[other],
              y - bodies.y[other] - bodies.vy[other]);
        }
      } else {
        cell =
            cells.misses(cell, x - range, y - range, x + range, y + range)
                ? cells.skip[cell]
                : cell + 1;
      }
    }
  }

  private void separate(int node, int other, double offsetX, double offsetY) {
    double clearance = radii[node] + radii[other];
    double squared = offsetX * offsetX + offsetY * offsetY;
    if (squared < clearance * clearance) {
      double dx = offsetX == 0 ? jiggle() : offsetX;
      double dy = offsetY == 0 ? jiggle() : offsetY;
      double distance = Math.sqrt(dx * dx + dy * dy);
      double push = (clearance - distance) / distance * strength;
      double otherArea = radii[other] * radii[other];
      double share = otherArea / (radii[node] * radii[node] + otherArea);
      bodies.vx[node] += dx * push * share;
      bodies.vy[node] += dy * push * share;
      bodies.vx[other] -= dx * push * (1 - share);
      bodies.vy[other] -= dy * push * (1 - share);
    }
  }

  /** Returns the accessor of the radius of a node. */
  public IndexedToDoubleFunction<? super T> radius() {
    return radius;
  }

  /** Sets the radius of a node; 1 by default. */
  public ForceCollide<T> radius(double radius) {
    return radius((T d, int i) -> radius);
  }

  /** Sets the radius of a node, read once for each datum. */
  public <U extends T> ForceCollide<U> radius(ToDoubleFunction<? super U> radius) {
    return radius((U d, int i) -> radius.applyAsDouble(d));
  }

  /** Sets the radius of a node, from its datum and index. */
  public <U extends T> ForceCollide<U> radius(IndexedToDoubleFunction<? super U> radius) {
    ForceCollide<U> narrowed = narrow();
    narrowed.radius = radius;
    prepare();
    return narrowed;
  }

  /** Returns the share of an overlap that a pass removes. */
  public double strength() {
    return strength;
  }

  /** Sets the share of an overlap that a pass removes; 1 by default. */
  public ForceCollide<T> strength(double strength) {
    this.strength = strength;
    return this;
  }

  /** Returns the number of passes in a step. */
  public int iterations() {
    return iterations;
  }

  /** Sets the number of passes in a step; 1 by default. More are stiffer, and slower. */
  public ForceCollide<T> iterations(int iterations) {
    this.iterations = iterations;
    return this;
  }

  @SuppressWarnings("unchecked") // Accessors of T take any U.
  private <U extends T> ForceCollide<U> narrow() {
    return (ForceCollide<U>) this;
  }
}
