package io.d3j.color.internal;

import io.d3j.format.internal.NumberParser;

/**
 * Reads the names, numbers and punctuation of a CSS or SVG value. Nothing is consumed by a read
 * that fails.
 */
public final class CssScanner {
  private final String text;
  private int position;

  /** Starts at the beginning of the text. */
  public CssScanner(String text) {
    this.text = text;
  }

  /** Returns the degrees in one of an angle unit, or NaN if it is none. */
  public static double degreesPer(String unit) {
    return switch (unit) {
      case "deg" -> 1;
      case "grad" -> 0.9;
      case "rad" -> 180 / Math.PI;
      case "turn" -> 360;
      default -> Double.NaN;
    };
  }

  /** Returns the index of the next character. */
  public int position() {
    return position;
  }

  /** Skips white space and returns whether the text has ended. */
  public boolean atEnd() {
    skipSpace();
    return position == text.length();
  }

  /** Skips white space. */
  public void skipSpace() {
    while (at(position) == ' ' || (at(position) >= '\t' && at(position) <= '\r')) {
      position++;
    }
  }

  /** Consumes a character if it comes next. */
  public boolean take(char expected) {
    boolean found = at(position) == expected;
    if (found) {
      position++;
    }
    return found;
  }

  /** Consumes a character if it comes next after any white space, which is always skipped. */
  public boolean takeAfterSpace(char expected) {
    skipSpace();
    return take(expected);
  }

  /** Reads a name or unit; empty if none comes next. */
  public String name() {
    int start = position;
    if (isLetter(at(position))) {
      while (isLetter(at(position)) || isDigit(at(position)) || at(position) == '-') {
        position++;
      }
    }
    return text.substring(start, position);
  }

  /** Reads a number; NaN if none comes next. A point must have a digit after it. */
  public double number() {
    int digits = afterSign(position);
    int end = afterDigits(digits);
    if (at(end) == '.' && isDigit(at(end + 1))) {
      end = afterDigits(end + 1);
    }
    if (end == digits) {
      return Double.NaN;
    }
    if ((at(end) == 'e' || at(end) == 'E') && isDigit(at(afterSign(end + 1)))) {
      end = afterDigits(afterSign(end + 1));
    }
    double value = NumberParser.parse(text, position, end);
    position = end;
    return value;
  }

  private int afterSign(int index) {
    return at(index) == '+' || at(index) == '-' ? index + 1 : index;
  }

  private int afterDigits(int start) {
    int end = start;
    while (isDigit(at(end))) {
      end++;
    }
    return end;
  }

  private char at(int index) {
    return index < text.length() ? text.charAt(index) : '\0';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
