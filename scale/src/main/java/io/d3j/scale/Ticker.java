package io.d3j.scale;

import io.d3j.array.Limits;
import io.d3j.format.FormatLocale;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Finds round values between two ends, given in either order, and their format. */
interface Ticker {
  double DEFAULT_COUNT = 10;

  double[] ticks(double start, double stop, double count, Limits limits);

  /** Returns round ends around two ascending ones. */
  double[] nice(double low, double high, double count);

  TickFormat format(
      double start, double stop, double count, @Nullable String specifier, FormatLocale locale);

  /** Leaves out the labels that there is no room for. */
  default TickFormat thinned(
      double start, double stop, double count, DoubleFunction<String> format) {
    return new TickFormat(format);
  }
}
