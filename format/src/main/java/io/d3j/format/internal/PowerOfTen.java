package io.d3j.format.internal;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The leading 126 bits of a power of ten, plus one, as two halves of 63 bits. */
record PowerOfTen(long high, long low) {
  static final int MIN_EXPONENT = -292;
  static final int MAX_EXPONENT = 324;

  /** The powers that a long holds. */
  static final long[] LONGS = new long[19];

  /** The powers that a double holds exactly. */
  static final double[] DOUBLES = new double[23];

  // Filled on demand, as a chart needs a handful of the 617. Races are harmless: entries are
  // immutable and always come out the same.
  private static final @Nullable PowerOfTen[] CACHE =
      new PowerOfTen[MAX_EXPONENT - MIN_EXPONENT + 1];

  static {
    for (int i = 0; i < LONGS.length; i++) {
      LONGS[i] = i == 0 ? 1 : LONGS[i - 1] * 10;
    }
    for (int i = 0; i < DOUBLES.length; i++) {
      DOUBLES[i] = i == 0 ? 1 : DOUBLES[i - 1] * 10;
    }
  }

  static PowerOfTen of(int exponent) {
    PowerOfTen known = CACHE[exponent - MIN_EXPONENT];
    return known != null ? known : compute(exponent);
  }

  /** Returns floor(log2(10^exponent)). */
  static int binaryExponent(int exponent) {
    return (int) ((exponent * 913_124_641_741L) >> 38);
  }

  /** Returns how many decimal digits a positive number has. */
  static int digitCount(long value) {
    int estimate = ((64 - Long.numberOfLeadingZeros(value)) * 1233) >> 12;
    return value >= LONGS[estimate] ? estimate + 1 : estimate;
  }

  private static PowerOfTen compute(int exponent) {
    int shift = 125 - binaryExponent(exponent);
    BigInteger power = BigInteger.TEN.pow(Math.abs(exponent));
    BigInteger floor =
        exponent >= 0 ? power.shiftLeft(shift) : BigInteger.ONE.shiftLeft(shift).divide(power);
    BigInteger bits = floor.add(BigInteger.ONE);
    var entry = new PowerOfTen(bits.shiftRight(63).longValue(), bits.longValue() & Long.MAX_VALUE);
    CACHE[exponent - MIN_EXPONENT] = entry;
    return entry;
  }

  /** Multiplies, drops 127 bits, and sets the last bit if what was dropped is not negligible. */
  long timesRoundedToOdd(long factor) {
    long middle = ((high * factor) >>> 1) + Math.multiplyHigh(low, factor);
    long whole = Math.multiplyHigh(high, factor) + (middle >>> 63);
    return (middle << 1) == 0 ? whole : whole | 1;
  }
}
