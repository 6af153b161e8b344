package io.d3j.format;

import org.jspecify.annotations.Nullable;

/** Reads a specifier. Every part is optional and their order is fixed, so one pass does it. */
final class SpecifierParser {
  private static final int LINE_SEPARATOR = 0x2028;
  private static final int PARAGRAPH_SEPARATOR = 0x2029;

  private final String text;
  private int position;

  private SpecifierParser(String text) {
    this.text = text;
  }

  static FormatSpecifier parse(String text) {
    return new SpecifierParser(text).read();
  }

  static boolean canFill(char c) {
    return c != '\n' && c != '\r' && c != LINE_SEPARATOR && c != PARAGRAPH_SEPARATOR;
  }

  private FormatSpecifier read() {
    var specifier = new FormatSpecifier();
    if (text.length() > 1
        && FormatSpecifier.ALIGNS.indexOf(text.charAt(1)) >= 0
        && canFill(text.charAt(0))) {
      specifier.fill(text.substring(0, ++position));
    }
    specifier.align(take(FormatSpecifier.ALIGNS, specifier.align()));
    specifier.sign(take(FormatSpecifier.SIGNS, specifier.sign()));
    specifier.symbol(take(FormatSpecifier.SYMBOLS, ""));
    specifier.zero(skip("0")).width(integer()).comma(skip(","));
    if (skip(".") && specifier.precision(integer()).precision() == null) {
      throw invalid("expected the digits of a precision");
    }
    specifier.trim(skip("~")).type(take(FormatSpecifier.TYPES, ""));
    if (position < text.length()) {
      throw invalid("unexpected \"" + text.charAt(position) + "\"");
    }
    return specifier;
  }

  private boolean skip(String choices) {
    boolean found = position < text.length() && choices.indexOf(text.charAt(position)) >= 0;
    position += found ? 1 : 0;
    return found;
  }

  private String take(String choices, String otherwise) {
    return skip(choices) ? text.substring(position - 1, position) : otherwise;
  }

  private @Nullable Integer integer() {
    int start = position;
    long value = 0;
    while (skip("0123456789")) {
      value = Math.min(value * 10 + (text.charAt(position - 1) - '0'), Integer.MAX_VALUE);
    }
    return position == start ? null : (int) value;
  }

  private IllegalArgumentException invalid(String cause) {
    return new IllegalArgumentException(
        "Invalid format \""
            + text
            + "\": "
            + cause
            + " at column "
            + (position + 1)
            + "; the form is [[fill]align][sign][symbol][0][width][,][.precision][~][type]");
  }
}
