package io.d3j.scale;

import io.d3j.color.Color;
import io.d3j.interpolate.Interpolators;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * Maps a two-value domain through an interpolator. Safe to share once configured.
 *
 * @param <R> the output
 */
public final class SequentialScale<R> extends InterpolatorScale<R, SequentialScale<R>> {
  SequentialScale(Settings settings) {
    super(settings, 2);
  }

  /** Sets the function from a fraction to the output. */
  public <T> SequentialScale<T> interpolator(DoubleFunction<? extends T> interpolator) {
    setInterpolator(interpolator);
    return Values.retyped(this);
  }

  /** Sets the interpolator from two values. */
  public <T> SequentialScale<T> range(Iterable<? extends T> range) {
    setRange(range, Interpolators.interpolate);
    return Values.retyped(this);
  }

  /** Sets the interpolator from two colours or texts. */
  public SequentialScale<String> range(String... range) {
    return range(Arrays.asList(range));
  }

  /** Sets the interpolator from two colours, which come out as text. */
  public SequentialScale<String> range(Color... range) {
    return range(Arrays.asList(range));
  }

  /** Sets the interpolator from two colours, which come out as text. */
  public SequentialScale<String> range(List<? extends Color> range) {
    setRange(range, Interpolators.interpolate);
    return Values.retyped(this);
  }

  /** Sets the interpolator from two numbers. */
  public SequentialScale<Double> range(double... range) {
    return range(Values.boxed(range));
  }

  /** Sets the interpolator from two numbers. */
  public SequentialScale<Double> range(Collection<? extends Number> range) {
    setRange(range, Interpolators.interpolateNumber);
    return Values.retyped(this);
  }

  /** Sets the interpolator from two numbers, and rounds the output. */
  public SequentialScale<Double> rangeRound(double... range) {
    return rangeRound(Values.boxed(range));
  }

  /** Sets the interpolator from two numbers, and rounds the output. */
  public SequentialScale<Double> rangeRound(Iterable<? extends Number> range) {
    setRange(range, Interpolators.interpolateRound);
    return Values.retyped(this);
  }

  @Override
  public SequentialScale<R> copy() {
    return copyInto(new SequentialScale<>(settings.copy()));
  }

  @Override
  double fraction(double value, double[] stops) {
    double width = stops[1] - stops[0];
    return width == 0 ? 0.5 : (value - stops[0]) * (1 / width);
  }
}
