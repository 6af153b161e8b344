package io.d3j.dom.internal.font;

import java.text.Normalizer;

/** Typical widths, in ems, of characters that no known font has. */
final class Estimates {
  static final int JOINER = 0x200D;

  private static final double EMOJI = 1.25;

  private Estimates() {}

  /** Returns whether a character takes no room of its own: a mark, a control or a modifier. */
  static boolean isZeroWidth(int c) {
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.FORMAT,
          Character.CONTROL ->
          true;
      default -> c >= 0x1F3FB && c <= 0x1F3FF;
    };
  }

  static boolean isEmoji(int c) {
    return (c >= 0x1F000 && c <= 0x1FAFF) || (c >= 0x2600 && c <= 0x27BF);
  }

  /** Returns a letter less its accents, which has the same width. */
  static int base(int c) {
    return Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD).codePointAt(0);
  }

  static double width(int c) {
    if (c >= 0x1F1E6 && c <= 0x1F1FF) {
      return EMOJI / 2; // Two regional indicators make one flag.
    }
    if (c >= 0xFF61 && c <= 0xFFDC) {
      return 0.5; // Half-width forms.
    }
    if (c >= 0x2070 && c <= 0x209C) {
      return 0.4; // Superscripts and subscripts.
    }
    if (isEmoji(c)) {
      return c > 0xFFFF ? EMOJI : 1;
    }
    if ((c >= 0x2E80 && c <= 0x9FFF)
        || (c >= 0xFF01 && c <= 0xFFE6)
        || c == 0x2003
        || c == 0x2001) {
      return 1;
    }
    if (Character.getType(c) == Character.SPACE_SEPARATOR) {
      return c == 0x2000 || c == 0x2002 || c == 0x2007 ? 0.5 : 0.2;
    }
    return switch (Character.UnicodeScript.of(c)) {
      case HAN, HANGUL, HIRAGANA, KATAKANA, YI -> 1;
      case ARABIC, HEBREW -> 0.5;
      default -> Character.getType(c) == Character.COMBINING_SPACING_MARK ? 0.3 : 0.6;
    };
  }
}
