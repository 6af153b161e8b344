package io.d3j.format;

import java.util.List;
import java.util.Objects;

/** Groups, pads and aligns the parts of a formatted number, and swaps in the locale's numerals. */
final class Layout {
  private final String fill;
  private final char align;
  private final int width;
  private final boolean grouped;
  private final boolean zeroFilled;
  private final int[] groupSizes;
  private final String separator;
  private final List<String> numerals;

  Layout(FormatSpecifier specifier, FormatLocaleDefinition locale) {
    fill = specifier.zero() ? "0" : specifier.fill();
    align = specifier.zero() ? '=' : specifier.align().charAt(0);
    zeroFilled = fill.equals("0") && align == '=';
    width = Objects.requireNonNullElse(specifier.width(), 0);
    groupSizes = locale.grouping();
    grouped = (specifier.comma() || specifier.type().equals("n")) && groupSizes.length > 0;
    separator = locale.thousands();
    numerals = locale.numerals();
  }

  String arrange(String prefix, String whole, String suffix) {
    String body = grouped && !zeroFilled ? group(whole, Integer.MAX_VALUE) : whole;
    int padding = Math.max(0, width - prefix.length() - body.length() - suffix.length());
    if (grouped && zeroFilled) {
      body =
          group(
              fill.repeat(padding).concat(whole),
              padding > 0 ? width - suffix.length() : Integer.MAX_VALUE);
      padding = 0;
    }
    if (padding == 0 && numerals.isEmpty()) {
      return prefix.concat(body).concat(suffix);
    }
    int before = align == '>' ? padding : align == '^' ? padding / 2 : 0;
    int inside = align == '=' ? padding : 0;
    var text = new StringBuilder(padding + prefix.length() + body.length() + suffix.length());
    text.append(fill.repeat(before)).append(prefix).append(fill.repeat(inside));
    text.append(body).append(suffix).append(fill.repeat(padding - before - inside));
    return numerals.isEmpty() ? text.toString() : withNumerals(text);
  }

  /** Separators take the place of padding zeros, so digits beyond the room are left off. */
  private String group(String digits, int room) {
    if (digits.length() <= groupSizes[0] && digits.length() <= room) {
      return digits;
    }
    var text = new StringBuilder(digits);
    int start = digits.length();
    int used = 0;
    for (int group = 0; start > 0 && (group == 0 || used <= room); group++) {
      if (group > 0) {
        text.insert(start, separator);
      }
      int size =
          Math.min(
              start, Math.max(1, Math.min(groupSizes[group % groupSizes.length], room - used)));
      start -= size;
      used += size + 1;
    }
    return text.substring(start);
  }

  private String withNumerals(CharSequence text) {
    var replaced = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Notation.isDigit(c)) {
        replaced.append(numerals.get(c - '0'));
      } else {
        replaced.append(c);
      }
    }
    return replaced.toString();
  }
}
