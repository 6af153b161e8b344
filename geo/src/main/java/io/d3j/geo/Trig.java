package io.d3j.geo;

import static io.d3j.geo.Angles.HALF_PI;
import static java.lang.Math.PI;

/**
 * Trigonometry for the loops over vertices, within two ulps of {@link StrictMath}. That class is a
 * native call on Java 17, and {@link Math} may differ between machines; this is plain arithmetic.
 */
final class Trig {
  /** What π/2 exceeds its double by. */
  private static final double HALF_PI_TAIL = 6.123233995736766e-17;

  /** Up to here, whole multiples of the double π/2 are exact. */
  private static final double LARGEST_REDUCIBLE = 4 * PI;

  private static final int ATAN_STEPS = 64;
  private static final double[] ATAN_TABLE = atanTable();

  private Trig() {}

  static double sin(double x) {
    return Math.abs(x) <= LARGEST_REDUCIBLE ? shiftedSin(x, 0) : StrictMath.sin(x);
  }

  static double cos(double x) {
    return Math.abs(x) <= LARGEST_REDUCIBLE ? shiftedSin(x, 1) : StrictMath.cos(x);
  }

  /** Returns the sine of x plus some quarter turns, from a Taylor series on [-π/4, π/4]. */
  private static double shiftedSin(double x, int quarterTurns) {
    double turns = Math.rint(x * (2 / PI));
    double r = x - turns * HALF_PI;
    double tail = -turns * HALF_PI_TAIL;
    int quadrant = (int) turns + quarterTurns;
    double value = (quadrant & 1) == 0 ? sinSeries(r, tail) : cosSeries(r, tail);
    return (quadrant & 2) == 0 ? value : -value;
  }

  // The terms of both series are paired so that the processor can work on several at once.
  private static double sinSeries(double r, double tail) {
    double r2 = r * r;
    double r4 = r2 * r2;
    double low = (1.0 / 120 - r2 * (1.0 / 5040)) + r4 * (1.0 / 362880 - r2 * (1.0 / 39916800));
    double high = (1.0 / 6227020800L - r2 * (1.0 / 1307674368000L)) + r4 * (1.0 / 355687428096000L);
    return r + (r * r2 * (r2 * (low + r4 * r4 * high) - 1.0 / 6) + tail * (1 - 0.5 * r2));
  }

  private static double cosSeries(double r, double tail) {
    double r2 = r * r;
    double r4 = r2 * r2;
    double low = (1.0 / 24 - r2 * (1.0 / 720)) + r4 * (1.0 / 40320 - r2 * (1.0 / 3628800));
    double high = (1.0 / 479001600 - r2 * (1.0 / 87178291200L)) + r4 * (1.0 / 20922789888000L);
    double head = 1 - 0.5 * r2;
    double lostInHead = (1 - head) - 0.5 * r2;
    return head + (lostInHead + (r4 * (low + r4 * r4 * high) - r * tail));
  }

  static double atan2(double y, double x) {
    double run = Math.abs(x);
    double rise = Math.abs(y);
    boolean steep = rise > run;
    double ratio = steep ? run / rise : rise / run;
    if (Double.isNaN(ratio)) {
      return StrictMath.atan2(y, x);
    }
    double angle = atanOfFraction(ratio);
    if (steep) {
      angle = HALF_PI + (HALF_PI_TAIL + (x < 0 ? angle : -angle));
    } else if (x < 0) {
      angle = PI + (2 * HALF_PI_TAIL - angle);
    }
    return Math.copySign(angle, y);
  }

  /** Uses atan(x) = atan(c) + atan((x - c) / (1 + xc)), with c the table's entry below x. */
  private static double atanOfFraction(double x) {
    if (x < 1.0 / ATAN_STEPS) {
      return atanSeries(x);
    }
    int step = (int) (x * ATAN_STEPS);
    double c = step * (1.0 / ATAN_STEPS);
    return ATAN_TABLE[step] + atanSeries((x - c) / (1 + x * c));
  }

  private static double atanSeries(double t) {
    double t2 = t * t;
    return t + t * t2 * ((t2 * (1.0 / 5) - 1.0 / 3) + t2 * t2 * (t2 * (1.0 / 9) - 1.0 / 7));
  }

  private static double[] atanTable() {
    double[] table = new double[ATAN_STEPS + 1];
    for (int i = 0; i < table.length; i++) {
      table[i] = StrictMath.atan((double) i / ATAN_STEPS);
    }
    return table;
  }
}
