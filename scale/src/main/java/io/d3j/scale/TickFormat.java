package io.d3j.scale;

import java.util.function.DoubleFunction;
import java.util.function.Function;

/** Writes the labels of numeric ticks. Immutable, and safe to share. */
public final class TickFormat implements Function<Number, String> {
  private final DoubleFunction<String> format;

  TickFormat(DoubleFunction<String> format) {
    this.format = format;
  }

  /** Returns the label of a value; empty for the ticks of a log scale that get none. */
  public String apply(double value) {
    return format.apply(value);
  }

  /** Returns the label of a boxed value. */
  @Override
  public String apply(Number value) {
    return apply(value.doubleValue());
  }
}
