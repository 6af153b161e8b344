package io.d3j.scale;

import io.d3j.color.Color;
import io.d3j.interpolate.Interpolators;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * Maps a three-value domain through an interpolator, the middle value to one half. Safe to share
 * once configured.
 *
 * @param <R> the output
 */
public final class DivergingScale<R> extends InterpolatorScale<R, DivergingScale<R>> {
  DivergingScale(Settings settings) {
    super(settings, 3);
  }

  /** Sets the function from a fraction to the output. */
  public <T> DivergingScale<T> interpolator(DoubleFunction<? extends T> interpolator) {
    setInterpolator(interpolator);
    return Values.retyped(this);
  }

  /** Sets the interpolator from three values. */
  public <T> DivergingScale<T> range(Iterable<? extends T> range) {
    setRange(range, Interpolators.interpolate);
    return Values.retyped(this);
  }

  /** Sets the interpolator from three colours or texts. */
  public DivergingScale<String> range(String... range) {
    return range(Arrays.asList(range));
  }

  /** Sets the interpolator from three colours, which come out as text. */
  public DivergingScale<String> range(Color... range) {
    return range(Arrays.asList(range));
  }

  /** Sets the interpolator from three colours, which come out as text. */
  public DivergingScale<String> range(List<? extends Color> range) {
    setRange(range, Interpolators.interpolate);
    return Values.retyped(this);
  }

  /** Sets the interpolator from three numbers. */
  public DivergingScale<Double> range(double... range) {
    return range(Values.boxed(range));
  }

  /** Sets the interpolator from three numbers. */
  public DivergingScale<Double> range(Collection<? extends Number> range) {
    setRange(range, Interpolators.interpolateNumber);
    return Values.retyped(this);
  }

  /** Sets the interpolator from three numbers, and rounds the output. */
  public DivergingScale<Double> rangeRound(double... range) {
    return rangeRound(Values.boxed(range));
  }

  /** Sets the interpolator from three numbers, and rounds the output. */
  public DivergingScale<Double> rangeRound(Iterable<? extends Number> range) {
    setRange(range, Interpolators.interpolateRound);
    return Values.retyped(this);
  }

  @Override
  public DivergingScale<R> copy() {
    return copyInto(new DivergingScale<>(settings.copy()));
  }

  @Override
  double fraction(double value, double[] stops) {
    boolean firstHalf = stops[1] < stops[0] ? value > stops[1] : value < stops[1];
    double width = firstHalf ? stops[1] - stops[0] : stops[2] - stops[1];
    return 0.5 + (value - stops[1]) * (width == 0 ? 0 : 0.5 / width);
  }
}
