package io.d3j.format.internal;

import io.d3j.array.internal.JsMath;
import java.nio.charset.StandardCharsets;

/** Prints numbers as ECMAScript's Number::toString does: the shortest digits that read back. */
public final class NumberText {
  /** The most bytes that {@link #write} and {@link #writeRounded} touch. */
  public static final int MAX_LENGTH = 32;

  // A decimal of up to 15 digits is the shortest text of the double nearest to it.
  private static final double FIFTEEN_DIGITS = 1e15;

  private NumberText() {}

  /** Returns the text of a number. */
  public static String of(double value) {
    int whole = (int) value;
    if (whole == value) {
      return Integer.toString(whole);
    }
    byte[] text = new byte[MAX_LENGTH];
    return new String(text, 0, write(text, 0, value), StandardCharsets.ISO_8859_1);
  }

  /** Appends the text of a number. */
  public static StringBuilder append(StringBuilder out, double value) {
    int whole = (int) value;
    return whole == value ? out.append(whole) : out.append(of(value));
  }

  /** Writes ASCII at {@code offset}, with {@link #MAX_LENGTH} bytes free; returns the new end. */
  public static int write(byte[] out, int offset, double value) {
    out[offset] = '-';
    int start = value < 0 ? offset + 1 : offset;
    double magnitude = Math.abs(value);
    double thousandths = Math.rint(magnitude * 1000);
    if (thousandths < DigitWriter.SHORT_LIMIT && thousandths / 1000 == magnitude) {
      return DigitWriter.writeShort(out, start, (int) thousandths, 3);
    }
    if (!Double.isFinite(value)) {
      return writeWord(out, start, Double.isNaN(value) ? "NaN" : "Infinity");
    }
    int exponent = Schubfach.exponent(magnitude);
    return DigitWriter.write(out, start, Schubfach.significand(magnitude, exponent), exponent);
  }

  /**
   * As {@link #write}, for JavaScript's {@code Math.round(value * 10 ** digits) / 10 ** digits}.
   */
  public static int writeRounded(byte[] out, int offset, double value, int digits) {
    if (digits >= 0 && digits <= DigitWriter.SHORT_DECIMALS) {
      double rounded = JsMath.round(value * PowerOfTen.DOUBLES[digits]);
      if (Math.abs(rounded) < DigitWriter.SHORT_LIMIT) {
        int units = (int) rounded;
        out[offset] = '-';
        return DigitWriter.writeShort(out, offset + (units >>> 31), Math.abs(units), digits);
      }
    }
    return writeLongRounded(out, offset, value, digits);
  }

  private static int writeLongRounded(byte[] out, int offset, double value, int digits) {
    boolean exactScale = digits >= 0 && digits < PowerOfTen.DOUBLES.length;
    double scale = exactScale ? PowerOfTen.DOUBLES[digits] : JsMath.pow(10, digits);
    double rounded = JsMath.round(value * scale);
    if (exactScale && rounded != 0 && Math.abs(rounded) < FIFTEEN_DIGITS) {
      out[offset] = '-';
      int start = rounded < 0 ? offset + 1 : offset;
      return DigitWriter.write(out, start, (long) Math.abs(rounded), -digits);
    }
    return write(out, offset, rounded / scale);
  }

  private static int writeWord(byte[] out, int offset, String word) {
    for (int i = 0; i < word.length(); i++) {
      out[offset + i] = (byte) word.charAt(i);
    }
    return offset + word.length();
  }
}
