package io.d3j.scale;

import io.d3j.array.ArrayOps;
import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.array.internal.JsMath;
import io.d3j.format.FormatLocale;
import io.d3j.format.FormatSpecifier;
import io.d3j.format.Formats;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Ticks at the powers of a base and, where there is room, at their whole multiples. */
record LogTicker(double base, boolean negative) implements Ticker {
  @Override
  public double[] ticks(double start, double stop, double count, Limits limits) {
    double low = Math.min(start, stop);
    double high = Math.max(start, stop);
    double first = log(low);
    double last = log(high);
    double[] ticks;
    if (!Double.isFinite(last - first)) {
      return new double[0];
    } else if (base % 1 == 0 && last - first < count) {
      ticks = multiples(low, high, limits);
      if (ticks.length * 2 < count) {
        ticks = ArrayOps.ticks(low, high, count, limits);
      }
    } else {
      ticks =
          Arrays.stream(ArrayOps.ticks(first, last, Math.min(last - first, count), limits))
              .map(this::power)
              .toArray();
    }
    return stop < start ? Values.reversed(ticks) : ticks;
  }

  private double[] multiples(double low, double high, Limits limits) {
    double least = negative ? -high : low;
    double most = negative ? -low : high;
    int first = (int) Math.floor(logOfMagnitude(least));
    int last = (int) Math.ceil(logOfMagnitude(most));
    limits.check(Limit.TICKS, (last - first + 1) * (base - 1), "The number of ticks");
    var found = DoubleStream.builder();
    for (int exponent = first; exponent <= last; exponent++) {
      // Dividing by a whole power is exact where multiplying by its reciprocal is not.
      double power = magnitudeOf(Math.abs(exponent));
      for (int multiple = 1; multiple < base; multiple++) {
        double tick = exponent < 0 ? multiple / power : multiple * power;
        if (tick >= least && tick <= most) {
          found.add(negative ? -tick : tick);
        }
      }
    }
    double[] ticks = found.build().toArray();
    return negative ? Values.reversed(ticks) : ticks;
  }

  @Override
  public double[] nice(double low, double high, double count) {
    return new double[] {power(Math.floor(log(low))), power(Math.ceil(log(high)))};
  }

  @Override
  public TickFormat format(
      double start, double stop, double count, @Nullable String specifier, FormatLocale locale) {
    FormatSpecifier parsed =
        Formats.formatSpecifier(specifier != null ? specifier : base == 10 ? "s" : ",");
    if (base % 1 == 0 && parsed.precision() == null) {
      parsed.trim(true);
    }
    return thinned(start, stop, count, locale.format(parsed.toString()));
  }

  @Override
  public TickFormat thinned(
      double start, double stop, double count, DoubleFunction<String> format) {
    if (count == Double.POSITIVE_INFINITY) {
      return new TickFormat(format);
    }
    double largestLabelled =
        Math.max(1, base * count / ticks(start, stop, DEFAULT_COUNT, Limits.DEFAULT).length);
    return new TickFormat(
        value -> {
          double multiple = value / power(JsMath.round(log(value)));
          boolean roundedUp = multiple * base < base - 0.5;
          return (roundedUp ? multiple * base : multiple) <= largestLabelled
              ? format.apply(value)
              : "";
        });
  }

  private double log(double x) {
    return negative ? -logOfMagnitude(-x) : logOfMagnitude(x);
  }

  private double power(double exponent) {
    return negative ? -magnitudeOf(-exponent) : magnitudeOf(exponent);
  }

  /** Exact at the powers of the usual bases, which a quotient of logarithms is not. */
  private double logOfMagnitude(double x) {
    if (base == 10) {
      return StrictMath.log10(x);
    }
    if (base == 2 && x > 0 && Double.isFinite(x)) {
      int exponent = Math.getExponent(x);
      return exponent + StrictMath.log(Math.scalb(x, -exponent)) / StrictMath.log(2);
    }
    return StrictMath.log(x) / StrictMath.log(base);
  }

  private double magnitudeOf(double exponent) {
    if (base == 10 && exponent % 1 == 0) {
      return powerOfTen(1, (int) exponent);
    }
    return base == Math.E ? Transform.Log.exp(exponent) : JsMath.pow(base, exponent);
  }

  /** Through text, which gives the nearest double where {@code pow} may not. */
  static double powerOfTen(int multiple, int exponent) {
    return Double.parseDouble(multiple + "e" + exponent);
  }
}
