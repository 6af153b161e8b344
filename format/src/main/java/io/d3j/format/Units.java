package io.d3j.format;

import io.d3j.format.internal.Precision;
import java.util.List;

/**
 * Names for successive powers of a thousand.
 *
 * @param lowest the power of a thousand that the first name stands for
 */
record Units(int lowest, List<String> names) {
  static final Units SI =
      new Units(
          -8,
          List.of(
              "y", "z", "a", "f", "p", "n", "µ", "m", "", "k", "M", "G", "T", "P", "E", "Z", "Y"));

  /** Returns the power of a thousand, among those named, that suits a power of ten. */
  int forExponent(int exponent) {
    return Math.max(lowest, Math.min(lowest + names.size() - 1, Math.floorDiv(exponent, 3)));
  }

  /** Zero, NaN and the infinities have no exponent, and get no unit. */
  int forValue(double value) {
    return forExponent((int) Precision.exponent(value));
  }

  String name(int power) {
    return names.get(power - lowest);
  }
}
