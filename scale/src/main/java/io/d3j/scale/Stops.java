package io.d3j.scale;

/** Ascending numbers that cut a line into segments; the outer two segments run on without end. */
final class Stops {
  private final double[] stops;

  /** Whether the numbers were given descending, so that what they pair with must be reversed. */
  final boolean reversed;

  /** Takes the first {@code count} numbers, at least two; missing ones are {@code NaN}. */
  Stops(double[] numbers, int count) {
    double[] taken = Values.padded(numbers, count);
    reversed = taken[count - 1] < taken[0];
    stops = reversed ? Values.reversed(taken) : taken;
  }

  int count() {
    return stops.length;
  }

  /** Returns the numbers that pair with the stops, in their order. */
  double[] paired(double[] numbers) {
    double[] taken = Values.padded(numbers, stops.length);
    return reversed ? Values.reversed(taken) : taken;
  }

  int segment(double x) {
    return stops.length == 2 ? 0 : Values.firstAbove(stops, x, 1, stops.length - 1) - 1;
  }

  /** A segment of no width maps everything to its middle. */
  double fraction(int segment, double x) {
    double width = stops[segment + 1] - stops[segment];
    return width == 0 ? 0.5 : (x - stops[segment]) / width;
  }

  double interpolate(double x, double[] paired) {
    int segment = segment(x);
    return Values.mix(paired[segment], paired[segment + 1], fraction(segment, x));
  }
}
