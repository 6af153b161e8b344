package io.d3j.array;

import io.d3j.array.internal.Numbers;

/** Summaries of a column of numbers. All pass over NaN. */
final class Statistics {
  private Statistics() {}

  static int count(double[] values) {
    int count = 0;
    for (double value : values) {
      count += Double.isNaN(value) ? 0 : 1;
    }
    return count;
  }

  static double min(double[] values) {
    return at(values, minIndex(values));
  }

  static double max(double[] values) {
    return at(values, maxIndex(values));
  }

  static double[] extent(double[] values) {
    return new double[] {min(values), max(values)};
  }

  static int minIndex(double[] values) {
    return extremeIndex(values, -1);
  }

  static int maxIndex(double[] values) {
    return extremeIndex(values, 1);
  }

  static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += orZero(value);
    }
    return sum;
  }

  static double fsum(double[] values) {
    var sum = new Adder();
    for (double value : values) {
      sum.add(orZero(value));
    }
    return sum.valueOf();
  }

  static double[] cumsum(double[] values) {
    double[] sums = new double[values.length];
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += orZero(values[i]);
      sums[i] = sum;
    }
    return sums;
  }

  static double[] fcumsum(double[] values) {
    var sum = new Adder();
    return Columns.map(values, value -> sum.add(orZero(value)).valueOf());
  }

  static double mean(double[] values) {
    return sum(values) / count(values);
  }

  /** Welford's method, which does not lose the spread of values far from zero. */
  static double variance(double[] values) {
    int count = 0;
    double mean = 0;
    double squares = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        double delta = value - mean;
        mean += delta / ++count;
        squares += delta * (value - mean);
      }
    }
    return count > 1 ? squares / (count - 1) : Double.NaN;
  }

  static double deviation(double[] values) {
    return Math.sqrt(variance(values));
  }

  static double mode(double[] values) {
    return Numbers.of(Extremes.mode(Columns.boxed(values)));
  }

  private static int extremeIndex(double[] values, double direction) {
    int index = -1;
    double best = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < values.length; i++) {
      double value = values[i] * direction;
      if (value > best || (index < 0 && value == best)) {
        best = value;
        index = i;
      }
    }
    return index;
  }

  private static double at(double[] values, int index) {
    return index < 0 ? Double.NaN : values[index];
  }

  private static double orZero(double value) {
    return Double.isNaN(value) || value == 0 ? 0 : value;
  }
}
