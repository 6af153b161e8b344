package io.d3j.path.internal;

/** A cursor over the numbers and separators that SVG's path, transform and point lists share. */
public final class NumberScanner {
  /** Powers of ten that a double holds exactly. */
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private final String text;
  private int position;

  /** Starts at the first character that is not white space. */
  public NumberScanner(String text) {
    this.text = text;
    skipSpace();
  }

  /** Returns whether all the text has been read. */
  public boolean atEnd() {
    return position == text.length();
  }

  /**
   * Reads a number and the separator after it. Returns {@code NaN} if there is none or if, as in a
   * browser, it is too large for a float.
   */
  public double number() {
    double value = bareNumber();
    if (!Double.isNaN(value)) {
      skip(',');
    }
    return value;
  }

  /** As {@link #number}, but leaves a comma unread. */
  double bareNumber() {
    boolean negative = peek() == '-';
    int first = negative || peek() == '+' ? position + 1 : position;
    int point = afterDigits(first);
    int end = charAt(point) == '.' ? afterDigits(point + 1) : point;
    if (end == first || end == point + 1) {
      return Double.NaN;
    }
    int afterExponent = afterExponent(end);
    double magnitude =
        afterExponent == end && end - first < POWERS_OF_TEN.length
            ? shortDecimal(first, point, end)
            : Double.parseDouble(text.substring(first, afterExponent));
    if (magnitude > Float.MAX_VALUE) {
      return Double.NaN;
    }
    position = afterExponent;
    skipSpace();
    return negative ? -magnitude : magnitude;
  }

  /** Reads an arc flag, which needs no separator after it. Returns {@code NaN} if there is none. */
  double flag() {
    double flag = skip('0') ? 0 : skip('1') ? 1 : Double.NaN;
    skip(',');
    return flag;
  }

  /** Returns the next character, or U+0000 at the end. */
  char peek() {
    return charAt(position);
  }

  /** Reads a character and the white space after it, if it is next. */
  boolean skip(char expected) {
    if (atEnd() || peek() != expected) {
      return false;
    }
    position++;
    skipSpace();
    return true;
  }

  /** Reads a run of ASCII letters, perhaps empty, and the white space after it. */
  String word() {
    int first = position;
    while ((peek() | 0x20) >= 'a' && (peek() | 0x20) <= 'z') {
      position++;
    }
    String word = text.substring(first, position);
    skipSpace();
    return word;
  }

  /** Both operands of the division are exact, so the quotient is correctly rounded. */
  private double shortDecimal(int first, int point, int end) {
    long digits = 0;
    for (int i = first; i < end; i++) {
      if (i != point) {
        digits = digits * 10 + (text.charAt(i) - '0');
      }
    }
    return (double) digits / POWERS_OF_TEN[Math.max(0, end - point - 1)];
  }

  private int afterExponent(int index) {
    if ((charAt(index) | 0x20) != 'e') {
      return index;
    }
    int first = charAt(index + 1) == '-' || charAt(index + 1) == '+' ? index + 2 : index + 1;
    int end = afterDigits(first);
    return end == first ? index : end;
  }

  private int afterDigits(int first) {
    int end = first;
    while (charAt(end) >= '0' && charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  private void skipSpace() {
    for (char c = peek();
        c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
        c = peek()) {
      position++;
    }
  }

  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : '\0';
  }
}
