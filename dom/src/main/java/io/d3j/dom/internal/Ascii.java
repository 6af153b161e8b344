package io.d3j.dom.internal;

/** HTML and CSS fold case and split words by ASCII alone, whatever the locale or script. */
public final class Ascii {
  private Ascii() {}

  /** Returns the text with A to Z lowered; the same instance if it has none. */
  public static String lower(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (lower(text.charAt(i)) != text.charAt(i)) {
        char[] chars = text.toCharArray();
        for (int j = i; j < chars.length; j++) {
          chars[j] = lower(chars[j]);
        }
        return new String(chars);
      }
    }
    return text;
  }

  /** Lowers A to Z. */
  public static char lower(char c) {
    return c >= 'A' && c <= 'Z' ? (char) (c + ('a' - 'A')) : c;
  }

  /** Returns whether two texts differ at most in the case of A to Z. */
  public static boolean equalIgnoringCase(String left, String right) {
    if (left.length() != right.length()) {
      return false;
    }
    for (int i = 0; i < left.length(); i++) {
      if (lower(left.charAt(i)) != lower(right.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a character is white space to HTML and CSS. */
  public static boolean isSpace(int c) {
    return c <= ' ' && (c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f');
  }

  /** Returns whether a character is one of 0 to 9. */
  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Returns whether a list separated by white space holds a word. */
  public static boolean containsWord(String list, String word) {
    int start = 0;
    for (int i = 0, n = list.length(); i <= n; i++) {
      if (i == n || isSpace(list.charAt(i))) {
        if (i > start && i - start == word.length() && list.startsWith(word, start)) {
          return true;
        }
        start = i + 1;
      }
    }
    return false;
  }
}
