package io.d3j.dom.internal.markup;

import org.jspecify.annotations.Nullable;

/** What each place in a document must not hold literally. */
enum Escaping {
  XML_TEXT(true, "&<>\r"),
  // A parser would turn a literal tab or line end in an attribute into a space.
  XML_ATTRIBUTE(true, "&<>\"\t\n\r"),
  XML_VERBATIM(true, ""),
  // jsoup takes a literal U+FFFF for the end of the input.
  HTML_TEXT(false, "&<>\r\u00A0\uFFFF"),
  HTML_ATTRIBUTE(false, "&<>\"\r\u00A0\uFFFF"),
  HTML_VERBATIM(false, "");

  static final char REPLACEMENT = '\uFFFD';

  private final boolean xml;
  private final String escaped;
  // Bit c is set if character c, below 64, needs attention.
  final long special;

  Escaping(boolean xml, String escaped) {
    this.xml = xml;
    this.escaped = escaped;
    long bits = 0xFFFFFFFFL;
    for (int i = 0; i < escaped.length(); i++) {
      bits |= escaped.charAt(i) < 64 ? 1L << escaped.charAt(i) : 0;
    }
    this.special = bits;
  }

  /** Returns the reference to write for a character, or null if it needs none. */
  @Nullable String reference(int c) {
    if (escaped.indexOf(c) < 0) {
      return null;
    }
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\u00A0' -> "&nbsp;";
      default -> "&#" + c + ";";
    };
  }

  /** Returns whether a code point that has no reference here cannot be written either. */
  boolean forbids(int c) {
    if (c == 0 || c == 0xFFFF || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
      return true;
    }
    return xml && (c < ' ' ? c != '\t' && c != '\n' && c != '\r' : c == 0xFFFE);
  }
}
