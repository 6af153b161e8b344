package io.d3j.geo;

import io.d3j.path.Point;
import java.util.Arrays;

/** Reads a position that is written as in GeoJSON. */
final class Pairs {
  private Pairs() {}

  /** Ignores an altitude. */
  static Point point(double[] position) {
    if (position.length < 2) {
      throw new IllegalArgumentException(
          "Invalid position " + Arrays.toString(position) + ": expected at least two coordinates");
    }
    return new Point(position[0], position[1]);
  }
}
