package io.d3j.time;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A specifier split into literal text and directives, with the locale's shorthands expanded. */
record TimePattern(String specifier, List<Part> parts, TimeLocaleDefinition locale) {
  /** The padding of a directive that has none. */
  static final char UNPADDED = '-';

  /** A directive and its padding, or literal text if that is not null. */
  record Part(char directive, char padding, @Nullable String literal) {}

  static TimePattern of(String specifier, TimeLocaleDefinition locale) {
    List<Part> parts = new ArrayList<>();
    split(specifier, locale, "", parts);
    return new TimePattern(specifier, List.copyOf(parts), locale);
  }

  private static void split(
      String specifier, TimeLocaleDefinition locale, String expanding, List<Part> parts) {
    int end = specifier.length();
    for (int i = 0; i < end; ) {
      int percent = specifier.indexOf('%', i);
      if (percent != i) {
        int stop = percent < 0 ? end : percent;
        parts.add(new Part(' ', UNPADDED, specifier.substring(i, stop)));
        i = stop;
        continue;
      }
      i++;
      char modifier =
          i < end && "-_0".indexOf(specifier.charAt(i)) >= 0 ? specifier.charAt(i++) : '\0';
      char directive = i < end ? specifier.charAt(i++) : '\0';
      String shorthand = shorthand(directive, locale);
      if (shorthand == null) {
        char padding =
            modifier == '\0' ? (directive == 'e' ? ' ' : '0') : modifier == '_' ? ' ' : modifier;
        parts.add(new Part(directive, padding, null));
      } else if (expanding.indexOf(directive) < 0) {
        split(shorthand, locale, expanding + directive, parts);
      } else {
        throw new IllegalArgumentException(
            "Invalid locale pattern \""
                + shorthand
                + "\": %"
                + directive
                + " is defined by itself");
      }
    }
  }

  private static @Nullable String shorthand(char directive, TimeLocaleDefinition locale) {
    return switch (directive) {
      case 'c' -> locale.dateTime();
      case 'x' -> locale.date();
      case 'X' -> locale.time();
      default -> null;
    };
  }
}
