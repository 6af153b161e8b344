package io.d3j.scale;

import io.d3j.format.internal.ValueText;
import io.d3j.time.TimeInterval;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Any scale, for code such as axes and legends that handles every kind. The kinds are {@link
 * AxisScale}, {@link RampScale}, {@link SteppedScale} and {@link OrdinalScale}.
 *
 * @param <D> the input: {@code Double}, {@code Instant} or a key
 * @param <R> the output
 */
public interface Scale<D, R> {
  /** Returns the output for an input, as the scale's own {@code apply} does. */
  @Nullable R map(@Nullable D value);

  /** Returns the domain as a list. */
  List<D> domainValues();

  /** Returns the range as a list. */
  List<R> rangeValues();

  /** Returns an independent copy. */
  Scale<D, R> copy();

  /** Returns about {@code count} ticks, or the whole domain of a scale that has none. */
  default List<D> tickValues(double count) {
    return domainValues();
  }

  /**
   * Returns the ticks at an interval's boundaries.
   *
   * @throws IllegalArgumentException unless this is a time scale
   */
  default List<D> tickValues(TimeInterval interval) {
    throw new IllegalArgumentException(
        "Invalid ticks for "
            + getClass().getSimpleName()
            + ": only a time scale takes an interval; pass a count");
  }

  /** Returns the scale's {@code tickFormat}, or plain text for a scale that has none. */
  default Function<D, String> tickLabels(double count, @Nullable String specifier) {
    return ValueText::of;
  }

  /** Returns labels in a given format; a log scale leaves some empty, to fit {@code count}. */
  default Function<D, String> tickLabelsBy(double count, Function<? super D, String> format) {
    return format::apply;
  }
}
