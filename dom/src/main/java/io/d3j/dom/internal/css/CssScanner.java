package io.d3j.dom.internal.css;

import io.d3j.dom.internal.Ascii;
import org.jspecify.annotations.Nullable;

/** A cursor over CSS that reads names, strings, escapes and comments by CSS Syntax Level 3. */
final class CssScanner {
  static final int END = -1;

  private static final int REPLACEMENT = 0xFFFD;
  private static final int LONGEST_ESCAPE = 6;

  final String text;
  int position;

  /** Whether the last string read had its closing quote. */
  boolean stringClosed;

  CssScanner(String text) {
    this.text = text;
  }

  int peek() {
    return peek(0);
  }

  int peek(int ahead) {
    return position + ahead < text.length() ? text.charAt(position + ahead) : END;
  }

  boolean take(char expected) {
    boolean found = peek() == expected;
    position += found ? 1 : 0;
    return found;
  }

  /** Passes comments alone, which separate nothing. */
  void skipComments() {
    while (peek() == '/' && peek(1) == '*') {
      int end = text.indexOf("*/", position + 2);
      position = end < 0 ? text.length() : end + 2;
    }
  }

  /** Passes white space and comments; returns whether there was white space. */
  boolean skipSpace() {
    boolean skipped = false;
    for (skipComments(); Ascii.isSpace(peek()); skipComments()) {
      position++;
      skipped = true;
    }
    return skipped;
  }

  boolean atIdentifier() {
    return peek() == '-' ? peek(1) == '-' || startsName(1) : startsName(0);
  }

  boolean atNameCharacter() {
    return startsName(0) || peek() == '-' || Ascii.isDigit(peek());
  }

  private boolean startsName(int ahead) {
    int c = peek(ahead);
    return c == '\\' ? !isNewline(peek(ahead + 1)) : isNameStart(c);
  }

  static boolean isNameStart(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c >= 0x80 || c == 0;
  }

  static boolean isNewline(int c) {
    return c == '\n' || c == '\r' || c == '\f';
  }

  /** Reads name characters, with their escapes resolved. */
  String name() {
    var name = new StringBuilder();
    while (atNameCharacter()) {
      name.appendCodePoint(character());
    }
    return name.toString();
  }

  /** Reads one character or one escape. */
  int character() {
    char c = text.charAt(position++);
    if (c != '\\') {
      return c == 0 ? REPLACEMENT : c;
    }
    int value = 0;
    int digits = 0;
    for (; digits < LONGEST_ESCAPE && peek() < 0x80 && Character.digit(peek(), 16) >= 0; digits++) {
      value = 16 * value + Character.digit(text.charAt(position++), 16);
    }
    if (digits == 0) {
      return peek() == END ? REPLACEMENT : text.charAt(position++);
    }
    if (Ascii.isSpace(peek())) {
      skipOneSpace();
    }
    boolean surrogate = value >= Character.MIN_SURROGATE && value <= Character.MAX_SURROGATE;
    return value == 0 || surrogate || value > Character.MAX_CODE_POINT ? REPLACEMENT : value;
  }

  private void skipOneSpace() {
    position += peek() == '\r' && peek(1) == '\n' ? 2 : 1;
  }

  /**
   * Reads a string from its opening quote. The end closes it; a line end spoils it, giving null.
   */
  @Nullable String string() {
    char quote = text.charAt(position++);
    var value = new StringBuilder();
    stringClosed = false;
    while (peek() != END) {
      if (take(quote)) {
        stringClosed = true;
        break;
      }
      if (isNewline(peek())) {
        return null;
      }
      if (peek() == '\\' && peek(1) == END) {
        position++;
      } else if (peek() == '\\' && isNewline(peek(1))) {
        position++;
        skipOneSpace();
      } else {
        value.appendCodePoint(character());
      }
    }
    return value.toString();
  }
}
