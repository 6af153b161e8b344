package io.d3j.scale;

import io.d3j.color.Color;
import io.d3j.interpolate.InterpolatorFactory;
import io.d3j.interpolate.NumberInterpolatorFactory;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A continuous scale from numbers to numbers. {@link #apply(double)} allocates nothing.
 *
 * <p>Giving it a range of another type returns the same scale under that type. From then on the
 * methods here that give numbers throw {@code IllegalStateException}.
 *
 * @param <S> the scale's own type, which setters return
 * @param <T> its type once it gives text
 */
public abstract class NumericScale<
        S extends AxisScale<Double>, T extends InterpolatedScale<String, T, S>>
    extends QuantitativeScale<Double, S>
    implements AxisScale<Double>, Function<@Nullable Number, Double>, DoubleUnaryOperator {
  final Mapping mapping;

  NumericScale(Mapping mapping) {
    super(mapping.settings);
    this.mapping = mapping;
  }

  abstract T asText();

  @Override
  public abstract S copy();

  /** Returns the output for a value; the unknown one for {@code NaN}. */
  public final double apply(double value) {
    return mapping.number(value);
  }

  /** Returns the output for a boxed value; the unknown one for null. */
  @Override
  public final Double apply(@Nullable Number value) {
    return apply(Values.number(value));
  }

  @Override
  public final double applyAsDouble(double value) {
    return apply(value);
  }

  @Override
  public final Double map(@Nullable Double value) {
    return apply(value);
  }

  /** Returns the input that gives an output. */
  public final double invert(double output) {
    return mapping.invert(output);
  }

  @Override
  public final double[] range() {
    return mapping.rangeNumbers();
  }

  /** Sets the range: as many numbers as the domain has values. */
  public final S range(double... range) {
    mapping.range(range);
    return self();
  }

  /** Sets the range: as many numbers as the domain has values. */
  public final S range(Collection<? extends Number> range) {
    return range(Values.numbers(range));
  }

  /** Sets a range of colours, or of text with numbers in it. */
  public final T range(String... range) {
    return asText().range(range);
  }

  /** Sets a range of colours, which come out as text. */
  public final T range(Color... range) {
    return asText().range(range);
  }

  /** Sets a range of colours, which come out as text. */
  public final T range(List<? extends Color> range) {
    return asText().range(range);
  }

  /** Sets the range, and rounds the output to whole numbers. */
  public final S rangeRound(double... range) {
    mapping.rangeRound(range);
    return self();
  }

  /** Sets the range, and rounds the output to whole numbers. */
  public final S rangeRound(Iterable<? extends Number> range) {
    return rangeRound(Values.numbers(range));
  }

  /** Returns what makes the interpolator between two values of the range. */
  public final InterpolatorFactory<?, ?> interpolate() {
    return mapping.factory();
  }

  /** Sets how numbers are interpolated, such as {@code interpolateRound}. */
  @SuppressWarnings("overloads") // A lambda picks the numeric form, which is more specific.
  public final S interpolate(NumberInterpolatorFactory factory) {
    mapping.factory(factory);
    return self();
  }

  /** Returns the output for null and {@code NaN}. */
  public final double unknown() {
    return mapping.unknownNumber();
  }

  /** Sets the output for null and {@code NaN}. */
  public final S unknown(double unknown) {
    mapping.unknown(unknown);
    return self();
  }

  /** Sets the output for null and {@code NaN}, ahead of a range of text. */
  public final T unknown(String unknown) {
    return asText().unknown(unknown);
  }
}
