package io.d3j.array;

import io.d3j.array.internal.JsMath;

/** The published rules for how many bins a sample deserves. */
enum BinCount implements ThresholdGenerator {
  STURGES,
  SCOTT,
  FREEDMAN_DIACONIS;

  @Override
  public Integer apply(double[] values, double min, double max) {
    double count = Statistics.count(values);
    if (this == STURGES) {
      return (int) Math.max(1, Math.ceil(StrictMath.log(count) / StrictMath.log(2)) + 1);
    }
    double spread =
        this == SCOTT
            ? Statistics.deviation(values)
            : Quantiles.quantile(values, 0.75) - Quantiles.quantile(values, 0.25);
    if (!(spread > 0)) {
      return 1;
    }
    return (int)
        Math.ceil(
            this == SCOTT
                ? (max - min) * StrictMath.cbrt(count) / (3.49 * spread)
                : (max - min) / (2 * spread * JsMath.pow(count, -1.0 / 3)));
  }
}
