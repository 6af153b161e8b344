package io.d3j.array;

import io.d3j.array.internal.JsMath;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Draws from the distributions that take more than a formula, in the order that D3 draws. */
final class Sampler {
  // Expected counts above this are cut down by order statistics before events are counted.
  private static final double DIRECT_COUNT = 16;

  private final DoubleSupplier source;
  private double spareNormal = Double.NaN;
  private double spareScale;
  private @Nullable Sampler forBinomials;

  Sampler(DoubleSupplier source) {
    this.source = source;
  }

  static double unseeded() {
    return ThreadLocalRandom.current().nextDouble();
  }

  /** Returns a sampler of the same source that has no spare normal in hand. */
  Sampler fresh() {
    return new Sampler(source);
  }

  double uniform() {
    return source.getAsDouble();
  }

  double exponential() {
    return -StrictMath.log1p(-uniform());
  }

  /** Marsaglia's polar method, which yields two values at a time. */
  double normal(double mean, double deviation) {
    double y = spareNormal;
    spareNormal = Double.NaN;
    if (Double.isNaN(y)) {
      double square;
      do {
        spareNormal = uniform() * 2 - 1;
        y = uniform() * 2 - 1;
        square = spareNormal * spareNormal + y * y;
      } while (square == 0 || square > 1);
      spareScale = Math.sqrt(-2 * StrictMath.log(square) / square);
    }
    return mean + deviation * y * spareScale;
  }

  /** The sum of uniforms, the last weighted by any fraction in the count. */
  double irwinHall(double count) {
    double sum = 0;
    double left = count;
    for (; left > 1; left--) {
      sum += uniform();
    }
    return count <= 0 ? 0 : sum + left * uniform();
  }

  double geometric(double p) {
    if (p == 0 || p == 1) {
      return p == 0 ? Double.POSITIVE_INFINITY : 1;
    }
    return 1 + Math.floor(exponential() / -StrictMath.log1p(-p));
  }

  /** Marsaglia and Tsang, "A Simple Method for Generating Gamma Variables", 2000. */
  double gamma(double shape) {
    if (shape == 0 || shape == 1) {
      return shape == 0 ? 0 : exponential();
    }
    double d = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
    double c = 1 / (3 * Math.sqrt(d));
    while (true) {
      double x = normal(0, 1);
      double root = 1 + c * x;
      if (root <= 0) {
        continue;
      }
      double cube = root * (root * root);
      double u = 1 - uniform();
      boolean rejected =
          u >= 1 - 0.0331 * x * x * x * x
              && StrictMath.log(u) >= 0.5 * x * x + d * (1 - cube + StrictMath.log(cube));
      if (!rejected) {
        return d * cube * (shape < 1 ? JsMath.pow(uniform(), 1 / shape) : 1);
      }
    }
  }

  double beta(double alpha, double beta) {
    double x = gamma(alpha);
    return x == 0 ? 0 : x / (x + gamma(beta));
  }

  /** Devroye, "Non-Uniform Random Variate Generation", 1986, X.4: split, then count waits. */
  double binomial(double trials, double p) {
    if (p <= 0 || p >= 1) {
      return p <= 0 ? 0 : trials;
    }
    double successes = 0;
    while (trials * p > DIRECT_COUNT && trials * (1 - p) > DIRECT_COUNT) {
      double rank = Math.floor((trials + 1) * p);
      double split = beta(rank, trials - rank + 1);
      if (split <= p) {
        successes += rank;
        trials -= rank;
        p = (p - split) / (1 - split);
      } else {
        trials = rank - 1;
        p /= split;
      }
    }
    double rarer = Math.min(p, 1 - p);
    int events = 0;
    for (double waited = geometric(rarer); waited <= trials; waited += geometric(rarer)) {
      events++;
    }
    return successes + (p < 0.5 ? events : trials - events);
  }

  /** Ahrens and Dieter's method (1974): skip ahead by gamma waits, then count arrivals. */
  double poisson(double mean) {
    double arrivals = 0;
    while (mean > DIRECT_COUNT) {
      double skipped = Math.floor(0.875 * mean);
      double elapsed = gamma(skipped);
      if (elapsed > mean) {
        forBinomials = forBinomials == null ? fresh() : forBinomials;
        return arrivals + forBinomials.binomial(skipped - 1, mean / elapsed);
      }
      arrivals += skipped;
      mean -= elapsed;
    }
    for (double waited = exponential(); waited <= mean; waited += exponential()) {
      arrivals++;
    }
    return arrivals;
  }
}
