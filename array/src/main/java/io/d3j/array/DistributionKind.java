package io.d3j.array;

import io.d3j.array.internal.JsMath;
import java.util.Arrays;
import java.util.Locale;

/** Each distribution's parameters, and how it turns uniform numbers into its own. */
enum DistributionKind {
  UNIFORM("[[min,] max]", 0, 0, 1),
  INT("[min,] max", 1, 0, 1),
  NORMAL("[mu[, sigma]]", 0, 0, 1),
  LOG_NORMAL("[mu[, sigma]]", 0, 0, 1),
  BATES("n", 1, 0),
  IRWIN_HALL("n", 1, 0),
  EXPONENTIAL("lambda", 1, 0),
  PARETO("alpha", 1, 0),
  BERNOULLI("p", 1, 0),
  GEOMETRIC("p", 1, 0),
  BINOMIAL("n, p", 2, 0, 0),
  GAMMA("k[, theta]", 1, 0, 1),
  BETA("alpha, beta", 2, 0, 0),
  WEIBULL("k[, a[, b]]", 1, 0, 0, 1),
  CAUCHY("[a[, b]]", 0, 0, 1),
  LOGISTIC("[a[, b]]", 0, 0, 1),
  POISSON("lambda", 1, 0);

  private final String usage;
  private final int required;

  @SuppressWarnings("ImmutableEnumChecker") // Only ever copied.
  private final double[] defaults;

  DistributionKind(String usage, int required, double... defaults) {
    this.usage = usage;
    this.required = required;
    this.defaults = defaults;
  }

  RandomNumbers numbers(Sampler shared, double[] given) {
    double[] all = complete(given);
    double a = all[0];
    double b = all[1];
    // D3 keeps the spare normal with the generator for these, and with the source for the rest.
    Sampler from = this == NORMAL || this == LOG_NORMAL ? shared.fresh() : shared;
    return switch (this) {
      case UNIFORM -> () -> from.uniform() * (b - a) + a;
      case INT ->
          () -> Math.floor(from.uniform() * (Math.floor(b) - Math.floor(a)) + Math.floor(a));
      case NORMAL -> () -> from.normal(a, b);
      case LOG_NORMAL -> () -> StrictMath.exp(from.normal(a, b));
      case BATES -> () -> a == 0 ? from.uniform() : from.irwinHall(a) / a;
      case IRWIN_HALL -> () -> from.irwinHall(a);
      case EXPONENTIAL -> () -> from.exponential() / a;
      case PARETO -> () -> JsMath.pow(1 - from.uniform(), 1 / -a);
      case BERNOULLI -> () -> Math.floor(from.uniform() + a);
      case GEOMETRIC -> () -> from.geometric(a);
      case BINOMIAL -> () -> from.binomial(a, b);
      case GAMMA -> () -> from.gamma(a) * b;
      case BETA -> () -> from.beta(a, b);
      case WEIBULL ->
          () ->
              b
                  + all[2]
                      * (a == 0
                          ? -StrictMath.log(from.exponential())
                          : JsMath.pow(from.exponential(), 1 / a));
      case CAUCHY -> () -> a + b * StrictMath.tan(Math.PI * from.uniform());
      case LOGISTIC -> () -> a + b * logit(from.uniform());
      case POISSON -> () -> from.poisson(a);
    };
  }

  private double[] complete(double[] given) {
    require(
        given.length >= required && given.length <= defaults.length, given, "expected " + usage);
    double[] all = Arrays.copyOf(defaults, 3);
    boolean onlyMax = (this == UNIFORM || this == INT) && given.length == 1;
    System.arraycopy(given, 0, all, onlyMax ? 1 : 0, given.length);
    double first = all[0];
    switch (this) {
      case BERNOULLI, GEOMETRIC ->
          require(first >= 0 && first <= 1, given, "p must be from 0 to 1");
      case PARETO, GAMMA -> require(first >= 0, given, "the shape must not be negative");
      case BETA -> require(first >= 0 && all[1] >= 0, given, "the shapes must not be negative");
      case BINOMIAL, POISSON ->
          require(Double.isFinite(first + all[1]), given, "they must be finite");
      case BATES, IRWIN_HALL ->
          require(
              first <= Integer.MAX_VALUE, given, "n must fit an int; use randomNormal for more");
      case INT ->
          require(
              Math.min(first, all[1]) >= Integer.MIN_VALUE && Math.max(first, all[1]) <= 0x1p31,
              given,
              "the bounds must fit an int; use randomUniform for more");
      default -> {}
    }
    return all;
  }

  private void require(boolean valid, double[] given, String rule) {
    if (!valid) {
      String name = name().toLowerCase(Locale.ROOT).replace('_', '-');
      throw new IllegalArgumentException(
          "Invalid parameters "
              + Arrays.toString(given)
              + " for the "
              + name
              + " distribution: "
              + rule);
    }
  }

  private static double logit(double p) {
    return StrictMath.log(p / (1 - p));
  }
}
