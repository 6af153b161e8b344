package io.d3j.spatial;

import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.array.Limits;
import io.d3j.array.ThresholdGenerator;
import io.d3j.path.Size;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Estimates the density of points, in weight per square pixel, and finds its contours. Once
 * configured, it may be shared between threads.
 *
 * @param <D> the type of a datum, which the first typed accessor sets
 */
public final class ContourDensity<D> implements Function<Iterable<? extends D>, List<Contour>> {
  private IndexedToDoubleFunction<D> weight = (d, i) -> 1;
  private IndexedToDoubleFunction<D> x = (d, i) -> Coordinates.x(d);
  private IndexedToDoubleFunction<D> y = (d, i) -> Coordinates.y(d);
  private Size size = new Size(960, 500);
  private double cellSize = 4;
  private double blurRadius = 20;
  private ThresholdGenerator thresholds = (values, min, max) -> 20;
  private Limits limits = Limits.DEFAULT;

  ContourDensity() {}

  /**
   * Returns a contour for each threshold, in ascending order. They are accurate within the size.
   */
  @Override
  public List<Contour> apply(Iterable<? extends D> data) {
    return contours(data).contours(thresholds);
  }

  /** Returns the contours of an array. */
  public List<Contour> apply(D[] data) {
    return apply(Arrays.asList(data));
  }

  /** Returns the contours with accessors for this call alone; the data give them their type. */
  public <T extends D> List<Contour> apply(
      Iterable<T> data, ToDoubleFunction<? super T> x, ToDoubleFunction<? super T> y) {
    return copy().<T>x(x).<T>y(y).apply(data);
  }

  /** Estimates the density once, to be cut at any values afterwards. */
  public DensitySurface contours(Iterable<? extends D> data) {
    var grid = new DensityGrid(size, cellSize, blurRadius, limits);
    int i = 0;
    for (D d : data) {
      grid.add(x.applyAsDouble(d, i), y.applyAsDouble(d, i), weight.applyAsDouble(d, i));
      i++;
    }
    return new DensitySurface(grid, limits);
  }

  /** Estimates the density of an array. */
  public DensitySurface contours(D[] data) {
    return contours(Arrays.asList(data));
  }

  /** Returns the accessor of x, in pixels. */
  public IndexedToDoubleFunction<D> x() {
    return x;
  }

  /** Places every datum at one x. */
  public ContourDensity<D> x(double x) {
    return x((D d, int i) -> x);
  }

  /** Reads x from the datum. */
  public <T extends D> ContourDensity<T> x(ToDoubleFunction<? super T> x) {
    return x(Coordinates.<T>indexed(x));
  }

  /** Reads x from the datum and its index. */
  public <T extends D> ContourDensity<T> x(IndexedToDoubleFunction<? super T> x) {
    this.x = Coordinates.narrow(x);
    return Coordinates.narrow(this);
  }

  /** Returns the accessor of y, in pixels. */
  public IndexedToDoubleFunction<D> y() {
    return y;
  }

  /** Places every datum at one y. */
  public ContourDensity<D> y(double y) {
    return y((D d, int i) -> y);
  }

  /** Reads y from the datum. */
  public <T extends D> ContourDensity<T> y(ToDoubleFunction<? super T> y) {
    return y(Coordinates.<T>indexed(y));
  }

  /** Reads y from the datum and its index. */
  public <T extends D> ContourDensity<T> y(IndexedToDoubleFunction<? super T> y) {
    this.y = Coordinates.narrow(y);
    return Coordinates.narrow(this);
  }

  /** Returns the accessor of the weight, 1 by default. */
  public IndexedToDoubleFunction<D> weight() {
    return weight;
  }

  /** Gives every datum one weight. */
  public ContourDensity<D> weight(double weight) {
    return weight((D d, int i) -> weight);
  }

  /** Reads the weight from the datum. Weights that are not finite are left out. */
  public <T extends D> ContourDensity<T> weight(ToDoubleFunction<? super T> weight) {
    return weight(Coordinates.<T>indexed(weight));
  }

  /** Reads the weight from the datum and its index. */
  public <T extends D> ContourDensity<T> weight(IndexedToDoubleFunction<? super T> weight) {
    this.weight = Coordinates.narrow(weight);
    return Coordinates.narrow(this);
  }

  /** Returns the size in pixels, 960 by 500 by default. */
  public Size size() {
    return size;
  }

  /** Sets the greatest x and y. */
  public ContourDensity<D> size(double width, double height) {
    size =
        new Size(Coordinates.atLeast(0, width, "width"), Coordinates.atLeast(0, height, "height"));
    return this;
  }

  /** Returns the side of a cell in pixels, 4 by default. */
  public double cellSize() {
    return cellSize;
  }

  /** Sets the side of a cell, which is at least 1 and is rounded down to a power of two. */
  public ContourDensity<D> cellSize(double cellSize) {
    this.cellSize =
        Math.scalb(1.0, Math.getExponent(Coordinates.atLeast(1, cellSize, "cell size")));
    return this;
  }

  /** Returns the standard deviation of the kernel in pixels, about 20.49 by default. */
  public double bandwidth() {
    return Math.sqrt(blurRadius * (blurRadius + 1));
  }

  /** Sets the standard deviation of the kernel, which must not be negative. */
  public ContourDensity<D> bandwidth(double bandwidth) {
    Coordinates.atLeast(0, bandwidth, "bandwidth");
    // Three box blurs of radius r have the variance r(r + 1).
    blurRadius = (Math.sqrt(4 * bandwidth * bandwidth + 1) - 1) / 2;
    return this;
  }

  /** Returns what chooses the densities to cut at; by default, about 20 round ones. */
  public ThresholdGenerator thresholds() {
    return thresholds;
  }

  /** Asks for about this many round densities. */
  public ContourDensity<D> thresholds(double count) {
    return thresholds((values, min, max) -> count);
  }

  /** Sets the densities. One number alone is a count: put a single density in an array. */
  public ContourDensity<D> thresholds(double... densities) {
    return thresholds(ContourLevels.fixed(densities));
  }

  /** Sets the densities from boxed numbers. */
  public ContourDensity<D> thresholds(Iterable<? extends Number> densities) {
    return thresholds(Coordinates.numbers(densities));
  }

  /**
   * Sets what chooses the densities, from the weight in each cell and the extent of the density.
   */
  public ContourDensity<D> thresholds(ThresholdGenerator generator) {
    thresholds = generator;
    return this;
  }

  /** Sets the limits, which apply as in {@link Contours#limits}. */
  public ContourDensity<D> limits(Limits limits) {
    this.limits = limits;
    return this;
  }

  /** Returns the limits in force. */
  public Limits limits() {
    return limits;
  }

  /** Returns an independent copy. */
  public ContourDensity<D> copy() {
    ContourDensity<D> copy = new ContourDensity<D>().<D>x(x).<D>y(y).<D>weight(weight);
    copy.size = size;
    copy.blurRadius = blurRadius;
    return copy.cellSize(cellSize).thresholds(thresholds).limits(limits);
  }
}
