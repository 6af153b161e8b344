package io.d3j.plot;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.time.TimeInterval;
import java.util.stream.DoubleStream;

/** Regular steps along numbers or time. */
sealed interface Interval {
  double floor(double value);

  /** Returns the boundary after the given boundary. */
  double next(double boundary);

  static Interval of(double step) {
    if (!(step > 0) || Double.isInfinite(step)) {
      throw new IllegalArgumentException(
          "Invalid interval " + step + ": give a positive, finite number");
    }
    return new OfNumbers(step);
  }

  static Interval of(TimeInterval interval) {
    return new OfTime(interval);
  }

  /** Returns the boundaries from that at or below {@code min} to the first above {@code max}. */
  default double[] cover(double min, double max, Limits limits) {
    var boundaries = DoubleStream.builder();
    double boundary = floor(min);
    for (int count = 1; boundary <= max; count++) {
      limits.check(Limit.TICKS, count, "The number of intervals");
      boundaries.add(boundary);
      boundary = next(boundary);
    }
    return boundaries.add(boundary).build().toArray();
  }

  /** Returns whether the column holds what this steps along. */
  default boolean suits(Column column) {
    return !column.parsed().isCategorical()
        && column.parsed().isTemporal() == (this instanceof OfTime);
  }

  default Column floor(Column column) {
    return Column.of(
            column.map(this::floor).numbers(), this instanceof OfTime || column.isTemporal())
        .as(column.role());
  }

  record OfNumbers(double step) implements Interval {
    @Override
    public double floor(double value) {
      return at(Math.floor(isFraction() ? value * (1 / step) : value / step));
    }

    @Override
    public double next(double boundary) {
      return at(Math.rint(boundary / step) + 1);
    }

    // Dividing by ten gives the decimals that people expect, where multiplying by a tenth does not.
    private boolean isFraction() {
      return step < 1 && 1 / step == Math.rint(1 / step);
    }

    private double at(double count) {
      return isFraction() ? count / (1 / step) : count * step;
    }
  }

  record OfTime(TimeInterval interval) implements Interval {
    @Override
    public double floor(double value) {
      return Double.isFinite(value)
          ? Values.number(interval.floor(Values.instant(value)))
          : Double.NaN;
    }

    @Override
    public double next(double boundary) {
      return Double.isFinite(boundary)
          ? Values.number(interval.offset(Values.instant(boundary)))
          : Double.NaN;
    }
  }
}
