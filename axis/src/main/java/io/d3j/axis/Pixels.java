package io.d3j.axis;

/** Keeps measured lengths short in markup. */
final class Pixels {
  private Pixels() {}

  static double round(double length) {
    return Math.rint(length * 1000) / 1000;
  }
}
