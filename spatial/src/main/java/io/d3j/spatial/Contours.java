package io.d3j.spatial;

import io.d3j.array.ArrayOps;
import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.array.ThresholdGenerator;
import io.d3j.geo.MultiPolygon;
import io.d3j.path.Size;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the regions of a grid that reach each of some thresholds. The sample {@code values[i + j *
 * width]} lies at (i + 0.5, j + 0.5), and NaN is below every threshold. Once configured, it may be
 * shared between threads.
 */
public final class Contours implements Function<double[], List<Contour>> {
  private int width = 1;
  private int height = 1;
  private boolean smooth = true;
  private ThresholdGenerator thresholds = ArrayOps.thresholdSturges;
  private Limits limits = Limits.DEFAULT;

  Contours() {}

  /**
   * Returns a contour for each threshold, in ascending order.
   *
   * @throws IllegalArgumentException if the number of values is not width times height
   */
  @Override
  public List<Contour> apply(double[] values) {
    double[] extent = ContourLevels.finiteExtent(values);
    Object answer = thresholds.apply(values, extent[0], extent[1]);
    return trace(
        values,
        answer instanceof Number count
            ? ContourLevels.round(extent[0], extent[1], count.doubleValue(), limits)
            : ContourLevels.listed(answer));
  }

  /** Returns the contours of whole numbers. */
  public List<Contour> apply(int[] values) {
    return apply(Arrays.stream(values).asDoubleStream().toArray());
  }

  /** Returns the contours of boxed numbers, where null is a missing sample. */
  public List<Contour> apply(Iterable<? extends @Nullable Number> values) {
    return apply(Coordinates.numbers(values));
  }

  /** Returns the contour of one threshold. */
  public Contour contour(double[] values, double threshold) {
    return trace(values, ContourLevels.ascending(threshold)).get(0);
  }

  /** Returns the contour of one threshold in boxed numbers. */
  public Contour contour(Iterable<? extends @Nullable Number> values, double threshold) {
    return contour(Coordinates.numbers(values), threshold);
  }

  private List<Contour> trace(double[] values, double[] levels) {
    if (values.length != (long) width * height) {
      throw new IllegalArgumentException(
          "Invalid grid: "
              + values.length
              + " values do not make "
              + width
              + " columns by "
              + height
              + " rows; set size(columns, rows) to match");
    }
    limits.check(
        Limit.PIXELS, Math.max(values.length, Math.max(width, height)), "The number of samples");
    List<MultiPolygon> regions =
        new ContourGrid(values, width, height, smooth).regions(levels, 1, 0, limits);
    return IntStream.range(0, levels.length)
        .mapToObj(i -> new Contour(levels[i], regions.get(i)))
        .toList();
  }

  /** Returns the numbers of columns and rows, 1 by 1 by default. */
  public Size size() {
    return new Size(width, height);
  }

  /** Sets the numbers of columns and rows, rounding down. */
  public Contours size(double width, double height) {
    int columns = (int) Coordinates.atLeast(0, width, "width");
    this.height = (int) Coordinates.atLeast(0, height, "height");
    this.width = columns;
    return this;
  }

  /** Returns whether rings are placed by linear interpolation, as they are by default. */
  public boolean smooth() {
    return smooth;
  }

  /** Sets whether rings are interpolated, or pass midway between samples. */
  public Contours smooth(boolean smooth) {
    this.smooth = smooth;
    return this;
  }

  /** Returns what chooses the thresholds; by default, Sturges's rule. */
  public ThresholdGenerator thresholds() {
    return thresholds;
  }

  /** Asks for about this many round thresholds. */
  public Contours thresholds(double count) {
    return thresholds((values, min, max) -> count);
  }

  /** Sets the thresholds. One number alone is a count: put a single threshold in an array. */
  public Contours thresholds(double... thresholds) {
    return thresholds(ContourLevels.fixed(thresholds));
  }

  /** Sets the thresholds from boxed numbers. */
  public Contours thresholds(Iterable<? extends Number> thresholds) {
    return thresholds(Coordinates.numbers(thresholds));
  }

  /** Sets what chooses the thresholds from the values and their finite extent. */
  public Contours thresholds(ThresholdGenerator generator) {
    thresholds = generator;
    return this;
  }

  /**
   * Sets the limits: {@link Limit#PIXELS} caps the samples, {@link Limit#TICKS} a count of
   * thresholds, and {@link Limit#RANGE} the bends in the result.
   */
  public Contours limits(Limits limits) {
    this.limits = limits;
    return this;
  }

  /** Returns the limits in force. */
  public Limits limits() {
    return limits;
  }

  /** Returns an independent copy. */
  public Contours copy() {
    return new Contours().size(width, height).smooth(smooth).thresholds(thresholds).limits(limits);
  }
}
