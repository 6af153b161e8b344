package io.d3j.scale;

import io.d3j.array.ArrayOps;
import io.d3j.array.Limits;
import io.d3j.array.internal.JsMath;
import io.d3j.format.FormatLocale;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Ticks at zero and at the powers of ten on both sides of it, outside the linear middle. */
record SymlogTicker(double constant) implements Ticker {
  @Override
  public double[] ticks(double start, double stop, double count, Limits limits) {
    double low = Math.min(start, stop);
    double high = Math.max(start, stop);
    double largest = Math.max(-low, high);
    if (!(count > 0 && Double.isFinite(largest) && constant > 0 && largest >= 10 * constant)) {
      return ArrayOps.ticks(start, stop, count, limits);
    }
    double[] ticks = candidates(low, high, 0, 1, 1);
    if (ticks.length > count) {
      // The first power lies close to zero, so it is the first to go.
      int stride = (int) Math.min(1000, JsMath.round(ticks.length / count));
      ticks = candidates(low, high, stride, stride, 1);
    } else if (ticks.length * 2 < count) {
      ticks = candidates(low, high, 0, 1, 1, 2, 5);
      if (ticks.length < 3) {
        return ArrayOps.ticks(start, stop, count, limits);
      }
    }
    return stop < start ? Values.reversed(ticks) : ticks;
  }

  private double[] candidates(double low, double high, int skipped, int stride, int... multiples) {
    var found = DoubleStream.builder().add(0);
    int first = (int) Math.ceil(StrictMath.log10(constant)) + skipped;
    for (int exponent = first;
        exponent <= StrictMath.log10(Math.max(-low, high));
        exponent += stride) {
      for (int multiple : multiples) {
        double tick = LogTicker.powerOfTen(multiple, exponent);
        found.add(tick).add(-tick);
      }
    }
    return found.build().filter(tick -> tick >= low && tick <= high).sorted().toArray();
  }

  @Override
  public double[] nice(double low, double high, double count) {
    if (!(Math.max(-low, high) >= 10 * constant)) {
      return LinearTicker.INSTANCE.nice(low, high, count);
    }
    return new double[] {0 - roundUp(-low), roundUp(high)};
  }

  private double roundUp(double x) {
    if (x <= 0 && x > -constant) {
      return 0;
    }
    return new LogTicker(10, x < 0).nice(x, x < 0 ? x : Math.max(x, constant), DEFAULT_COUNT)[1];
  }

  @Override
  public TickFormat format(
      double start, double stop, double count, @Nullable String specifier, FormatLocale locale) {
    if (!(Math.max(Math.abs(start), Math.abs(stop)) >= 10 * constant)) {
      return LinearTicker.INSTANCE.format(start, stop, count, specifier, locale);
    }
    return new LogTicker(10, false)
        .format(start, stop, Double.POSITIVE_INFINITY, specifier, locale);
  }
}
