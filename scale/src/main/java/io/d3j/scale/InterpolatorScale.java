package io.d3j.scale;

import io.d3j.format.internal.ValueText;
import io.d3j.interpolate.InterpolatorFactory;
import io.d3j.interpolate.Interpolators;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What sequential and diverging scales share: they turn their input into a fraction, and give that
 * to an interpolator. The settings of the pow, log and symlog forms throw {@code
 * IllegalStateException} on any other form.
 *
 * @param <R> the output
 * @param <S> the scale's own type, which setters return
 */
public abstract class InterpolatorScale<R, S extends RampScale<Double, R>>
    extends QuantitativeScale<R, S>
    implements RampScale<Double, R>, Function<@Nullable Number, @Nullable R> {
  private final int stops;
  private DoubleFunction<?> interpolator = Identity.INSTANCE;

  /** The interpolator over all of a longer range, used when that is spread. */
  private DoubleFunction<?> spreadInterpolator = interpolator;

  private @Nullable R unknown;

  enum Identity implements DoubleFunction<Double> {
    INSTANCE;

    @Override
    public Double apply(double t) {
      return t;
    }
  }

  InterpolatorScale(Settings settings, int stops) {
    super(settings);
    this.stops = stops;
  }

  /** Returns where a transformed value lies among the transformed stops, from 0 to 1. */
  abstract double fraction(double value, double[] stops);

  @Override
  public abstract S copy();

  /** Returns the output for a value; the unknown one for {@code NaN}. */
  public final @Nullable R apply(double value) {
    if (Double.isNaN(value)) {
      return unknown;
    }
    Domain domain = settings.domain;
    double t = fraction(domain.transform.forward(value), domain.transformed);
    return interpolator().apply(domain.clamp ? Math.max(0, Math.min(1, t)) : t);
  }

  /** Returns the output for a boxed value; the unknown one for null. */
  @Override
  public final @Nullable R apply(@Nullable Number value) {
    return apply(Values.number(value));
  }

  /** Returns the output for a time, where the domain was given as times. */
  public final @Nullable R apply(Temporal time) {
    return apply(Values.number(time));
  }

  @Override
  public final @Nullable R map(@Nullable Double value) {
    return apply(value);
  }

  /**
   * Sets the domain: two numbers for a sequential scale, three for a diverging one. More are
   * ignored.
   */
  @Override
  public final S domain(double... domain) {
    if (domain.length < stops) {
      throw new IllegalArgumentException(
          "Invalid domain ["
              + ValueText.of(domain)
              + "]: a "
              + getClass().getSimpleName()
              + " needs "
              + stops
              + " values");
    }
    return super.domain(Arrays.copyOf(domain, stops));
  }

  /** Returns the function from a fraction to the output. */
  public final DoubleFunction<R> interpolator() {
    return Values.retyped(spread() ? spreadInterpolator : interpolator);
  }

  /** Returns the output at each stop of the domain. */
  public final List<R> range() {
    return Arrays.stream(Values.evenlySpaced(0, 1, stops)).mapToObj(interpolator()).toList();
  }

  /** Returns the output for null and {@code NaN}. */
  public final @Nullable R unknown() {
    return unknown;
  }

  /** Sets the output for null and {@code NaN}. */
  public final S unknown(@Nullable R unknown) {
    this.unknown = unknown;
    return self();
  }

  /** Sets the output for null and {@code NaN}, where the output is a number. */
  public final S unknown(double unknown) {
    return unknown(Values.<R>retypedOrNull(Values.boxedLike(unknown, range())));
  }

  /** Returns the exponent of the pow form. */
  public final double exponent() {
    return settings.exponent();
  }

  /** Sets the exponent of the pow form. */
  public final S exponent(double exponent) {
    settings.exponent(exponent);
    return self();
  }

  /** Returns the base of the log form. */
  public final double base() {
    return settings.base();
  }

  /** Sets the base of the log form, which decides its ticks. */
  public final S base(double base) {
    settings.base(base);
    return self();
  }

  /** Returns the constant of the symlog form. */
  public final double constant() {
    return settings.constant();
  }

  /** Sets the constant of the symlog form. */
  public final S constant(double constant) {
    settings.constant(constant);
    return self();
  }

  /** Returns whether the symlog form has its ticks at powers of ten. */
  public final boolean logTicks() {
    return settings.logTicks();
  }

  /** Sets whether the symlog form has its ticks at zero and powers of ten. */
  public final S logTicks(boolean logTicks) {
    settings.logTicks(logTicks);
    return self();
  }

  @Override
  public final List<R> rangeValues() {
    return range();
  }

  @Override
  public final DoubleFunction<R> ramp() {
    return interpolator();
  }

  @Override
  public final AxisScale<Double> along(double start, double stop) {
    return new LinearScale(new Mapping(settings.copy()))
        .range(Values.evenlySpaced(start, stop, stops));
  }

  final void setInterpolator(DoubleFunction<?> interpolator) {
    this.interpolator = Objects.requireNonNull(interpolator, "interpolator");
    spreadInterpolator = interpolator;
  }

  final void setRange(Iterable<?> values, InterpolatorFactory<?, ?> factory) {
    List<Object> range = Values.copy(values);
    if (range.size() < stops) {
      throw new IllegalArgumentException(
          "Invalid range "
              + range
              + ": a "
              + getClass().getSimpleName()
              + " needs "
              + stops
              + " values");
    }
    InterpolatorFactory<Object, Object> between = Values.retyped(factory);
    interpolator = Interpolators.piecewise(between, range.subList(0, stops));
    spreadInterpolator = Interpolators.piecewise(between, range);
  }

  final S copyInto(InterpolatorScale<R, S> copy) {
    copy.interpolator = interpolator;
    copy.spreadInterpolator = spreadInterpolator;
    return copy.unknown(unknown);
  }
}
