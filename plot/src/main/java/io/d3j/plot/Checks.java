package io.d3j.plot;

import io.d3j.format.Formats;

/** Refuses bad options where they are given, by name. */
final class Checks {
  private Checks() {}

  static int positive(String name, int value) {
    return (int) positive(name, (double) value);
  }

  static double positive(String name, double value) {
    if (!(value > 0) || Double.isInfinite(value)) {
      throw invalid(name, value, "a positive, finite number");
    }
    return value;
  }

  static double notNegative(String name, double value) {
    if (!(value >= 0) || Double.isInfinite(value)) {
      throw invalid(name, value, "a finite number that is not negative");
    }
    return value;
  }

  static IllegalArgumentException invalid(String name, double value, String wanted) {
    return new IllegalArgumentException(
        Formats.str("Invalid ", name, " ", value, ": give ", wanted));
  }
}
