package io.d3j.scale;

import io.d3j.array.internal.JsMath;
import io.d3j.format.internal.ValueText;

/**
 * The function that a continuous scale applies before interpolating, and the ticks that suit it.
 */
interface Transform {

  double forward(double x);

  double inverse(double y);

  default Transform fittedTo(double[] domain) {
    return this;
  }

  default Ticker ticker() {
    return LinearTicker.INSTANCE;
  }

  record Power(double exponent) implements Transform {
    static final Power LINEAR = new Power(1);

    @Override
    public double forward(double x) {
      if (exponent == 1) {
        return x;
      }
      double magnitude =
          exponent == 0.5 ? Math.sqrt(Math.abs(x)) : JsMath.pow(Math.abs(x), exponent);
      return x < 0 ? -magnitude : magnitude;
    }

    @Override
    public double inverse(double y) {
      if (exponent == 1) {
        return y;
      }
      double magnitude = exponent == 0.5 ? y * y : JsMath.pow(Math.abs(y), 1 / exponent);
      return y < 0 ? -magnitude : magnitude;
    }
  }

  /** The base affects only the ticks. A negative domain is the mirror image of a positive one. */
  record Log(double base, boolean negative) implements Transform {
    public Log {
      if (!(base > 0 && base != 1 && Double.isFinite(base))) {
        throw new IllegalArgumentException(
            "Invalid base " + ValueText.of(base) + ": it must be positive, finite and not 1");
      }
    }

    @Override
    public double forward(double x) {
      return negative ? -StrictMath.log(-x) : StrictMath.log(x);
    }

    @Override
    public double inverse(double y) {
      return negative ? -exp(-y) : exp(y);
    }

    /** The exponential of fdlibm misses e itself by one bit. */
    static double exp(double y) {
      return y == 1 ? Math.E : StrictMath.exp(y);
    }

    @Override
    public Transform fittedTo(double[] domain) {
      return new Log(base, Values.at(domain, 0) < 0);
    }

    @Override
    public Ticker ticker() {
      return new LogTicker(base, negative);
    }
  }

  /** Webber's bi-symmetric logarithm. */
  record Symlog(double constant, boolean logTicks) implements Transform {
    @Override
    public double forward(double x) {
      return Math.signum(x) * StrictMath.log1p(Math.abs(x / constant));
    }

    @Override
    public double inverse(double y) {
      return Math.signum(y) * StrictMath.expm1(Math.abs(y)) * constant;
    }

    @Override
    public Ticker ticker() {
      return logTicks ? new SymlogTicker(Math.abs(constant)) : LinearTicker.INSTANCE;
    }
  }
}
