package io.d3j.scale;

import io.d3j.array.ArrayOps;
import io.d3j.array.Limits;
import io.d3j.format.FormatLocale;
import io.d3j.format.FormatSpecifier;
import io.d3j.format.Formats;
import io.d3j.format.NumberFormatter;
import io.d3j.format.internal.Precision;
import org.jspecify.annotations.Nullable;

/** Evenly spaced ticks at 1, 2 or 5 times a power of ten. */
enum LinearTicker implements Ticker {
  INSTANCE;

  private static final int MOST_WIDENINGS = 10;

  @Override
  public double[] ticks(double start, double stop, double count, Limits limits) {
    return ArrayOps.ticks(start, stop, count, limits);
  }

  /**
   * Widening can change the step, so it repeats until the step settles; if that never does, the
   * ends stay.
   */
  @Override
  public double[] nice(double low, double high, double count) {
    double start = low;
    double stop = high;
    double previous = Double.NaN;
    for (int i = 0; i < MOST_WIDENINGS; i++) {
      double step = ArrayOps.tickIncrement(start, stop, count);
      if (step == previous) {
        return new double[] {start, stop};
      }
      if (step == 0 || !Double.isFinite(step)) {
        break;
      }
      // A negative increment stands for its reciprocal.
      start = step > 0 ? Math.floor(start / step) * step : Math.ceil(start * step) / step;
      stop = step > 0 ? Math.ceil(stop / step) * step : Math.floor(stop * step) / step;
      previous = step;
    }
    return new double[] {low, high};
  }

  @Override
  public TickFormat format(
      double start, double stop, double count, @Nullable String specifier, FormatLocale locale) {
    FormatSpecifier parsed = Formats.formatSpecifier(specifier == null ? ",f" : specifier);
    double step = ArrayOps.tickStep(start, stop, count);
    double largest = Math.max(Math.abs(start), Math.abs(stop));
    double precision =
        switch (parsed.type()) {
          case "s" -> Precision.prefix(step, largest);
          case "", "g", "p", "r" -> Precision.round(step, largest);
          case "e" -> Precision.round(step, largest) - 1;
          case "f" -> Precision.fixed(step);
          case "%" -> Precision.fixed(step) - 2;
          default -> Double.NaN;
        };
    if (parsed.precision() == null && !Double.isNaN(precision)) {
      parsed.precision((int) Math.max(0, precision));
    }
    NumberFormatter format =
        parsed.type().equals("s")
            ? locale.formatPrefix(parsed.toString(), largest)
            : locale.format(parsed.toString());
    return new TickFormat(format);
  }
}
