package io.d3j.dom.internal.css;

import static io.d3j.dom.internal.css.CssScanner.END;

import io.d3j.dom.internal.Ascii;
import org.jspecify.annotations.Nullable;

/** Reads one declaration's value, up to the semicolon that a browser would end it at. */
final class ValueReader {
  private final CssScanner in;
  private final StringBuilder value = new StringBuilder();
  private final StringBuilder awaitedBrackets = new StringBuilder();
  private boolean spacePending;
  private boolean spoiled;
  private boolean important;
  private boolean hasBlock;

  ValueReader(CssScanner in) {
    this.in = in;
  }

  /** Returns whether a value is one word, number or colour, and so needs no reading. */
  static boolean isSimple(String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = Ascii.lower(value.charAt(i));
      if (!((c >= 'a' && c <= 'z')
          || Ascii.isDigit(c)
          || c == '.'
          || c == '-'
          || c == '#'
          || c == '%')) {
        return false;
      }
    }
    return !value.isEmpty();
  }

  /** Returns null if the value is invalid for any property. */
  @Nullable Declaration read(String property) {
    while (in.peek() != END && (in.peek() != ';' || awaitedBrackets.length() > 0)) {
      int start = in.position;
      in.skipSpace();
      if (in.position > start) {
        spacePending = value.length() > 0;
      } else {
        spoiled |= important;
        readToken();
      }
    }
    value.append(awaitedBrackets.reverse());
    boolean unfit = !Declaration.isCustom(property) && (hasBlock || value.length() == 0);
    return spoiled || unfit ? null : new Declaration(property, value.toString(), important);
  }

  private void readToken() {
    int c = in.peek();
    if (c == '!' && awaitedBrackets.length() == 0) {
      in.position++;
      in.skipSpace();
      important = true;
      spoiled |= !Ascii.lower(in.name()).equals("important");
      return;
    }
    if (spacePending) {
      value.append(' ');
      spacePending = false;
    }
    int start = in.position;
    if (c == '"' || c == '\'') {
      spoiled |= in.string() == null;
      copyFrom(start, "");
      value.append(in.stringClosed ? "" : Character.toString(c));
    } else if (in.atNameCharacter() || c == '#' || c == '@') {
      // After # or @, url is part of another kind of token.
      boolean marked = in.take('#') || in.take('@');
      if (Ascii.lower(in.name()).equals("url") && !marked && in.take('(')) {
        readUrl(start);
      } else {
        copyFrom(start, "\uFFFD");
      }
    } else {
      in.position++;
      value.append((char) c);
      trackBracket((char) c);
    }
  }

  private void trackBracket(char c) {
    int opening = "([{".indexOf(c);
    int last = awaitedBrackets.length() - 1;
    if (opening >= 0) {
      hasBlock |= c == '{';
      awaitedBrackets.append(")]}".charAt(opening));
    } else if (last >= 0 && awaitedBrackets.charAt(last) == c) {
      awaitedBrackets.setLength(last);
    } else {
      spoiled |= ")]}\\".indexOf(c) >= 0;
    }
  }

  /** Without quotes, a URL is one token, in which a semicolon or a comment mark means nothing. */
  private void readUrl(int start) {
    while (Ascii.isSpace(in.peek())) {
      in.position++;
    }
    if (in.peek() == '"' || in.peek() == '\'') {
      copyFrom(start, "");
      awaitedBrackets.append(')');
      return;
    }
    boolean ended = false;
    while (in.peek() != END && in.peek() != ')') {
      int c = in.peek();
      if (Ascii.isSpace(c)) {
        ended = true;
      } else {
        spoiled |= ended || c == '"' || c == '\'' || c == '(' || c < ' ' || c == 0x7F;
        spoiled |= c == '\\' && CssScanner.isNewline(in.peek(1));
      }
      in.character();
    }
    copyFrom(start, "\uFFFD");
    in.take(')');
    value.append(')');
  }

  /** A backslash at the very end would escape whatever is written next, so it is replaced. */
  private void copyFrom(int start, String forLastBackslash) {
    int backslashes = 0;
    while (in.position - backslashes > start
        && in.text.charAt(in.position - backslashes - 1) == '\\') {
      backslashes++;
    }
    boolean dangling = backslashes % 2 == 1;
    value.append(in.text, start, in.position - (dangling ? 1 : 0));
    value.append(dangling ? forLastBackslash : "");
  }
}
