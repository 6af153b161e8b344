package io.d3j.format.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Prints numbers as ECMAScript's Number::toString does: the shortest digits that read back. */
public final class NumberText {
  /** The most bytes that {@link #write} touches. */
  public static final int MAX_LENGTH = 32;

  private NumberText() {}

  /** Returns the text of a number. */
  public static String of(double value) {
    if (value == 0) {
      return "0";
    }
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal exact = new BigDecimal(value);
    BigDecimal shortest = exact;
    for (int digits = 1; digits <= 17; digits++) {
      shortest = exact.round(new MathContext(digits));
      if (shortest.doubleValue() == value) {
        break;
      }
    }
    shortest = shortest.stripTrailingZeros();
    double magnitude = Math.abs(value);
    if (magnitude >= 1e-6 && magnitude < 1e21) {
      return shortest.toPlainString();
    }
    return shortest.toString().replace('E', 'e');
  }

  /** Appends the text of a number. */
  public static StringBuilder append(StringBuilder out, double value) {
    return out.append(of(value));
  }

  /** Writes ASCII at {@code offset}, with {@link #MAX_LENGTH} bytes free; returns the new end. */
  public static int write(byte[] out, int offset, double value) {
    String text = of(value);
    for (int i = 0; i < text.length(); i++) {
      out[offset + i] = (byte) text.charAt(i);
    }
    return offset + text.length();
  }
}
