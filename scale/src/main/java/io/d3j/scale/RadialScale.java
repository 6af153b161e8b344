package io.d3j.scale;

import io.d3j.array.internal.JsMath;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A scale whose output is a radius, so that area follows the input. Safe to share once configured.
 */
public final class RadialScale extends QuantitativeScale<Double, RadialScale>
    implements AxisScale<Double>, Function<@Nullable Number, Double>, DoubleUnaryOperator {
  /** Its forward is the signed square root, and its inverse the signed square. */
  private static final Transform ROOT = new Transform.Power(0.5);

  private final Mapping squares;
  private double[] range = {0, 1};
  private boolean round;
  private double unknown = Double.NaN;

  RadialScale(Mapping squares) {
    super(squares.settings);
    this.squares = squares;
  }

  /** Returns the radius for a value; the unknown one for {@code NaN}. */
  public double apply(double value) {
    double radius = ROOT.forward(squares.number(value));
    return Double.isNaN(radius) ? unknown : round ? JsMath.round(radius) : radius;
  }

  /** Returns the radius for a boxed value; the unknown one for null. */
  @Override
  public Double apply(@Nullable Number value) {
    return apply(Values.number(value));
  }

  @Override
  public double applyAsDouble(double value) {
    return apply(value);
  }

  @Override
  public Double map(@Nullable Double value) {
    return apply(value);
  }

  /** Returns the value that has a radius. */
  public double invert(double radius) {
    return squares.invert(ROOT.inverse(radius));
  }

  @Override
  public double[] range() {
    return range.clone();
  }

  /** Sets the range of radii. */
  public RadialScale range(double... range) {
    this.range = range.clone();
    squares.range(Arrays.stream(range).map(ROOT::inverse).toArray());
    return this;
  }

  /** Sets the range of radii. */
  public RadialScale range(Iterable<? extends Number> range) {
    return range(Values.numbers(range));
  }

  /** Sets the range, and turns rounding on. */
  public RadialScale rangeRound(double... range) {
    return range(range).round(true);
  }

  /** Sets the range, and turns rounding on. */
  public RadialScale rangeRound(Iterable<? extends Number> range) {
    return range(range).round(true);
  }

  @Override
  public boolean round() {
    return round;
  }

  /** Sets whether radii are whole numbers. */
  public RadialScale round(boolean round) {
    this.round = round;
    return this;
  }

  /** Returns the output for input that has no radius. */
  public double unknown() {
    return unknown;
  }

  /** Sets the output for input that has no radius. */
  public RadialScale unknown(double unknown) {
    this.unknown = unknown;
    return this;
  }

  @Override
  public RadialScale copy() {
    return new RadialScale(squares.copy()).range(range).round(round).unknown(unknown);
  }
}
