package io.d3j.format.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Lays out decimals in ASCII, eight digits to a store. Bytes past the returned end may be
 * overwritten, within {@link NumberText#MAX_LENGTH}.
 */
final class DigitWriter {
  /** What {@link #writeShort} takes is below this. */
  static final int SHORT_LIMIT = 100_000_000;

  /** The most decimals that {@link #writeShort} takes: with more, exponents may be due. */
  static final int SHORT_DECIMALS = 6;

  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ZEROS = 0x3030_3030_3030_3030L;

  private DigitWriter() {}

  /** Writes {@code units / 10^decimals}, with no branch that depends on the digits. */
  static int writeShort(byte[] out, int offset, int units, int decimals) {
    long digits = spread(units);
    int wholePlaces = 8 - decimals;
    int leadingZeros = Math.min(Long.numberOfTrailingZeros(digits) >> 3, wholePlaces - 1);
    int fractionLength = Math.max(decimals - (Long.numberOfLeadingZeros(digits) >> 3), 0);
    long ascii = digits | ZEROS;
    int point = offset + wholePlaces - leadingZeros;
    EIGHT_BYTES.set(out, offset, ascii >>> (leadingZeros << 3));
    EIGHT_BYTES.set(out, point, (ascii >>> (wholePlaces << 3)) << 8 | '.');
    return point + fractionLength + Math.min(fractionLength, 1);
  }

  /** Writes {@code significand × 10^exponent}, given 1 to 17 digits, in JavaScript's notation. */
  static int write(byte[] out, int offset, long significand, int exponent) {
    int count = PowerOfTen.digitCount(significand);
    long padded = significand * PowerOfTen.LONGS[17 - count];
    int point = exponent + count;
    if (point <= 0 && point > -6) {
      EIGHT_BYTES.set(out, offset, ZEROS);
      out[offset + 1] = '.';
      return writeSeventeen(out, offset + 2 - point, padded);
    }

    // One place to the right, so that the digits before the point can step back to make room.
    int end = writeSeventeen(out, offset + 1, padded);
    boolean plain = point > 0 && point <= 21;
    int wholeEnd = offset + (plain ? point : 1);
    for (int i = offset; i < wholeEnd; i++) {
      out[i] = i + 1 < end ? out[i + 1] : (byte) '0';
    }
    out[wholeEnd] = '.';
    end = end > wholeEnd + 1 ? end : wholeEnd;
    return plain ? end : writeExponent(out, end, point - 1);
  }

  /** Returns the end of the last digit that is not zero. */
  private static int writeSeventeen(byte[] out, int offset, long value) {
    int firstNine = (int) (value / SHORT_LIMIT);
    long middle = spread(firstNine % SHORT_LIMIT);
    long last = spread((int) (value - (long) firstNine * SHORT_LIMIT));
    out[offset] = (byte) ('0' + firstNine / SHORT_LIMIT);
    EIGHT_BYTES.set(out, offset + 1, middle | ZEROS);
    EIGHT_BYTES.set(out, offset + 9, last | ZEROS);
    return last != 0
        ? offset + 17 - (Long.numberOfLeadingZeros(last) >> 3)
        : offset + 9 - (Long.numberOfLeadingZeros(middle) >> 3);
  }

  private static int writeExponent(byte[] out, int offset, int exponent) {
    out[offset] = 'e';
    out[offset + 1] = (byte) (exponent < 0 ? '-' : '+');
    int rest = Math.abs(exponent);
    int end = offset + 2 + PowerOfTen.digitCount(rest);
    for (int i = end - 1; rest > 0; rest /= 10) {
      out[i--] = (byte) ('0' + rest % 10);
    }
    return end;
  }

  /**
   * Spreads eight digits over eight bytes, the first in the lowest. Each step halves every lane at
   * once, dividing by a multiplication and a shift.
   */
  private static long spread(int value) {
    long upperFour = (value * 109_951_163L) >>> 40;
    long fours = upperFour | (value - upperFour * 10_000) << 32;
    long upperTwos = ((fours * 10_486) >>> 20) & 0x0000_007F_0000_007FL;
    long twos = upperTwos | (fours - upperTwos * 100) << 16;
    long tens = ((twos * 103) >>> 10) & 0x000F_000F_000F_000FL;
    return tens | (twos - tens * 10) << 8;
  }
}
