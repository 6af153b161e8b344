package io.d3j.array;

import io.d3j.array.internal.JsMath;

/** Round numbers across an interval: multiples of 1, 2 or 5 times a power of ten. */
final class Ticks {
  // An interval that keeps widening overflows within this many steps.
  private static final int MOST_WIDENINGS = 4_000;

  /**
   * The multiples of a step from first to last. A step below one is held as minus its inverse,
   * since dividing by 10 is exact where multiplying by 0.1 is not.
   */
  private record Multiples(double first, double last, double increment) {
    static Multiples within(double start, double stop, double increment) {
      double first = JsMath.round(toSteps(start, increment));
      double last = JsMath.round(toSteps(stop, increment));
      return new Multiples(
          fromSteps(first, increment) < start ? first + 1 : first,
          fromSteps(last, increment) > stop ? last - 1 : last,
          increment);
    }

    // Floor and ceiling would add a step where a multiple scales to a hair off a whole number.
    static Multiples around(double start, double stop, double increment) {
      double first = JsMath.round(toSteps(start, increment));
      double last = JsMath.round(toSteps(stop, increment));
      return new Multiples(
          fromSteps(first, increment) > start ? first - 1 : first,
          fromSteps(last, increment) < stop ? last + 1 : last,
          increment);
    }
  }

  private Ticks() {}

  static double[] ticks(double start, double stop, double count, Limits limits) {
    if (!(count > 0)) {
      return new double[0];
    }
    if (start == stop) {
      return new double[] {start};
    }
    Multiples multiples = multiples(Math.min(start, stop), Math.max(start, stop), count);
    double length = multiples.last - multiples.first + 1;
    double[] ticks =
        new double[Ranges.checkedLength(length, Limit.TICKS, limits, "The number of ticks")];
    for (int i = 0; i < ticks.length; i++) {
      ticks[i] =
          fromSteps(stop < start ? multiples.last - i : multiples.first + i, multiples.increment);
    }
    return ticks;
  }

  static double increment(double start, double stop, double count) {
    return multiples(start, stop, count).increment;
  }

  static double step(double start, double stop, double count) {
    double increment = increment(Math.min(start, stop), Math.max(start, stop), count);
    return (stop < start ? -1 : 1) * (increment < 0 ? 1 / -increment : increment);
  }

  /** Widening can change the step, so it repeats until the step holds. */
  static double[] nice(double start, double stop, double count) {
    double previous = 0;
    for (int i = 0; i < MOST_WIDENINGS; i++) {
      double increment = increment(start, stop, count);
      if (increment == previous || increment == 0 || !Double.isFinite(increment)) {
        break;
      }
      Multiples around = Multiples.around(start, stop, increment);
      start = fromSteps(around.first, increment);
      stop = fromSteps(around.last, increment);
      previous = increment;
    }
    return new double[] {start, stop};
  }

  static double toSteps(double value, double increment) {
    return increment < 0 ? value * -increment : value / increment;
  }

  static double fromSteps(double steps, double increment) {
    return increment < 0 ? steps / -increment : steps * increment;
  }

  private static Multiples multiples(double start, double stop, double count) {
    double rough = (stop - start) / Math.max(0, count);
    double power = Math.floor(StrictMath.log10(rough));
    double factor = nearestFactor(rough / JsMath.pow(10, power));
    double magnitude = JsMath.pow(10, Math.abs(power));
    var found = Multiples.within(start, stop, power < 0 ? -magnitude / factor : magnitude * factor);
    // Asking for one tick should give one, even if no multiple of so wide a step falls inside.
    return found.last < found.first && count >= 0.5 && count < 2
        ? multiples(start, stop, count * 2)
        : found;
  }

  /** The cuts are the geometric means of neighbouring factors. */
  private static double nearestFactor(double mantissa) {
    return mantissa >= Math.sqrt(50)
        ? 10
        : mantissa >= Math.sqrt(10) ? 5 : mantissa >= Math.sqrt(2) ? 2 : 1;
  }
}
