package io.d3j.spatial;

import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.array.Limits;
import io.d3j.format.internal.NumberText;
import io.d3j.path.Bounds;
import io.d3j.path.Point;
import io.d3j.path.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Groups points into hexagons. Once configured, it may be shared between threads.
 *
 * @param <D> the type of a datum, which the first typed accessor sets
 */
public final class Hexbin<D> implements Function<Iterable<? extends D>, List<HexagonBin<D>>> {
  private IndexedToDoubleFunction<D> x = (d, i) -> Coordinates.x(d);
  private IndexedToDoubleFunction<D> y = (d, i) -> Coordinates.y(d);
  private HexagonLattice lattice = new HexagonLattice(1);
  private Bounds extent = new Bounds(0, 0, 1, 1);
  private Limits limits = Limits.DEFAULT;

  Hexbin() {}

  /** Returns the bins that hold data, in order of their first datum. The extent plays no part. */
  @Override
  public List<HexagonBin<D>> apply(Iterable<? extends D> data) {
    Map<Point, List<D>> groups = new LinkedHashMap<>();
    int index = 0;
    for (D datum : data) {
      double px = x.applyAsDouble(datum, index);
      double py = y.applyAsDouble(datum, index++);
      if (Coordinates.areFinite(px, py)) {
        groups.computeIfAbsent(lattice.centerOf(px, py), center -> new ArrayList<>()).add(datum);
      }
    }
    return groups.entrySet().stream().map(e -> new HexagonBin<>(e.getKey(), e.getValue())).toList();
  }

  /** Bins an array. */
  public List<HexagonBin<D>> apply(D[] data) {
    return apply(Arrays.asList(data));
  }

  /** Bins with accessors for this call alone; the data give them their type. */
  public <T extends D> List<HexagonBin<T>> apply(
      Iterable<T> data, ToDoubleFunction<? super T> x, ToDoubleFunction<? super T> y) {
    return copy().<T>x(x).<T>y(y).apply(data);
  }

  /** Returns relative path data for one hexagon around the current point. */
  public String hexagon() {
    return hexagon(radius());
  }

  /** Returns relative path data for a hexagon of another radius. */
  public String hexagon(double radius) {
    return HexagonLattice.outline(radius, 6) + "z";
  }

  /** Returns the centres of the hexagons that cover the extent, row by row. */
  public List<Point> centers() {
    return lattice.centers(extent, limits);
  }

  /** Returns path data, to be stroked, for the hexagons that cover the extent. */
  public String mesh() {
    String threeSides = HexagonLattice.outline(radius(), 4);
    var text = new StringBuilder();
    centers().forEach(center -> text.append('M').append(center).append(threeSides));
    return text.toString();
  }

  /** Returns the accessor of x. */
  public IndexedToDoubleFunction<D> x() {
    return x;
  }

  /** Sets x from the datum. */
  public <T extends D> Hexbin<T> x(ToDoubleFunction<? super T> x) {
    return x(Coordinates.<T>indexed(x));
  }

  /** Sets x from the datum and its index. */
  public <T extends D> Hexbin<T> x(IndexedToDoubleFunction<? super T> x) {
    this.x = Coordinates.narrow(x);
    return Coordinates.narrow(this);
  }

  /** Returns the accessor of y. */
  public IndexedToDoubleFunction<D> y() {
    return y;
  }

  /** Sets y from the datum. */
  public <T extends D> Hexbin<T> y(ToDoubleFunction<? super T> y) {
    return y(Coordinates.<T>indexed(y));
  }

  /** Sets y from the datum and its index. */
  public <T extends D> Hexbin<T> y(IndexedToDoubleFunction<? super T> y) {
    this.y = Coordinates.narrow(y);
    return Coordinates.narrow(this);
  }

  /** Returns the distance from a hexagon's centre to its corners, 1 by default. */
  public double radius() {
    return lattice.radius;
  }

  /** Sets the radius, which must be positive. */
  public Hexbin<D> radius(double radius) {
    if (!(radius > 0 && Double.isFinite(radius))) {
      throw new IllegalArgumentException(
          "Invalid radius " + NumberText.of(radius) + ": it must be finite and positive");
    }
    lattice = new HexagonLattice(radius);
    return this;
  }

  /** Returns the area that {@link #centers} and {@link #mesh} cover, the unit square by default. */
  public Bounds extent() {
    return extent;
  }

  /** Sets the extent. */
  public Hexbin<D> extent(Bounds extent) {
    this.extent = Coordinates.checked(extent);
    return this;
  }

  /** Sets the extent by its top left and bottom right corners. */
  public Hexbin<D> extent(double x0, double y0, double x1, double y1) {
    return extent(new Bounds(x0, y0, x1, y1));
  }

  /** Returns the size of the extent. */
  public Size size() {
    return new Size(extent.width(), extent.height());
  }

  /** Sets an extent that starts at the origin. */
  public Hexbin<D> size(double width, double height) {
    return extent(0, 0, width, height);
  }

  /** Sets the limits: {@link io.d3j.array.Limit#TICKS} caps the hexagons of the extent. */
  public Hexbin<D> limits(Limits limits) {
    this.limits = limits;
    return this;
  }

  /** Returns the limits in force. */
  public Limits limits() {
    return limits;
  }

  /** Returns an independent copy. */
  public Hexbin<D> copy() {
    return new Hexbin<D>().<D>x(x).<D>y(y).radius(radius()).extent(extent).limits(limits);
  }
}
