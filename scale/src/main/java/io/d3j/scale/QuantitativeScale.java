package io.d3j.scale;

import io.d3j.format.FormatLocale;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A continuous scale of numbers.
 *
 * @param <R> the output
 * @param <S> the scale's own type, which setters return
 */
public abstract class QuantitativeScale<R, S extends Scale<Double, R>> extends ContinuousScale<S>
    implements Scale<Double, R> {
  QuantitativeScale(Settings settings) {
    super(settings);
  }

  @Override
  public abstract S copy();

  /** Returns the domain. */
  public final double[] domain() {
    return settings.domain.values.clone();
  }

  /** Sets the domain: two numbers, or more for a scale in pieces, ascending or descending. */
  public S domain(double... domain) {
    return with(settings.domain.withValues(domain));
  }

  /** Sets the domain from numbers, or from times as their milliseconds. Null is {@code NaN}. */
  public final S domain(Iterable<? extends @Nullable Object> domain) {
    return domain(Values.numbers(domain));
  }

  @Override
  public final S nice(double count) {
    return with(settings.domain.nice(count));
  }

  /** Sets the locale of the tick format. */
  public final S locale(FormatLocale locale) {
    settings.numberLocale = locale;
    return self();
  }

  /** Returns about ten round values within the domain. */
  public final double[] ticks() {
    return ticks(Ticker.DEFAULT_COUNT);
  }

  /** Returns about {@code count} round values within the domain. */
  public final double[] ticks(double count) {
    return settings.domain.ticks(count, settings.limits);
  }

  /** Returns a format that suits {@link #ticks()}. */
  public final TickFormat tickFormat() {
    return tickFormat(Ticker.DEFAULT_COUNT);
  }

  /** Returns a format that suits the ticks of this count. */
  public final TickFormat tickFormat(double count) {
    return settings.domain.tickFormat(count, null, settings.numberLocale());
  }

  /** Returns the format of a specifier; unless that has a precision, it gets the ticks' own. */
  public final TickFormat tickFormat(double count, @Nullable String specifier) {
    return settings.domain.tickFormat(count, specifier, settings.numberLocale());
  }

  @Override
  public final List<Double> domainValues() {
    return Values.boxed(settings.domain.values);
  }

  @Override
  public final List<Double> tickValues(double count) {
    return Values.boxed(ticks(count));
  }

  @Override
  public final Function<Double, String> tickLabels(double count, @Nullable String specifier) {
    return tickFormat(count, specifier)::apply;
  }

  @Override
  public final Function<Double, String> tickLabelsBy(
      double count, Function<? super Double, String> format) {
    return thinned(count, format)::apply;
  }

  final TickFormat thinned(double count, Function<? super Double, String> format) {
    Domain domain = settings.domain;
    return domain.transform.ticker().thinned(domain.first(), domain.last(), count, format::apply);
  }
}
