package io.d3j.plot;

import io.d3j.format.Formats;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Which values an axis, grid or legend marks, and how it writes them. */
final class TickOptions {
  /** Enough digits to tell numbers apart, and too few to show the error of binary fractions. */
  static final String PRECISE = ",.12~g";

  double count = -1;
  double spacing = Double.NaN;
  @Nullable Interval interval;
  @Nullable Column values;
  @Nullable String specifier;
  @Nullable Function<Object, String> format;

  /**
   * Returns these options, with the choice of ticks and the format taken from others where unset.
   */
  TickOptions or(TickOptions others) {
    TickOptions choice =
        count >= 0 || !Double.isNaN(spacing) || interval != null || values != null ? this : others;
    TickOptions text = specifier != null || format != null ? this : others;
    var merged = new TickOptions();
    merged.count = choice.count;
    merged.spacing = choice.spacing;
    merged.interval = choice.interval;
    merged.values = choice.values;
    merged.specifier = text.specifier;
    merged.format = text.format;
    return merged;
  }

  /** Labels a regular sequence, where a date need not repeat what the one before it says. */
  List<String> labels(Column ticks, ZoneId zone) {
    return ticks.isTemporal() && specifier == null && format == null
        ? TimeLabels.of(ticks.numbers(), zone)
        : plainLabels(ticks, zone);
  }

  List<String> plainLabels(Column ticks, ZoneId zone) {
    Function<Object, String> label =
        format != null
            ? format
            : specifier != null
                ? Values.format(specifier, zone)
                : areYears(ticks) ? Formats::str : defaultFormat(ticks);
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < ticks.size(); i++) {
      Object value = ticks.get(i);
      labels.add(value == null ? "" : label.apply(value));
    }
    return labels;
  }

  /** Rounds numbers, unless that would give different ones the same label. */
  private static Function<Object, String> defaultFormat(Column ticks) {
    Map<String, Object> labelled = new HashMap<>();
    for (int i = 0; i < ticks.size(); i++) {
      if (ticks.get(i) instanceof Double number
          && !labelled.computeIfAbsent(Values.text(number), text -> number).equals(number)) {
        return Values.format(PRECISE, ZoneOffset.UTC);
      }
    }
    return Values::text;
  }

  /** Whole numbers of this size are most likely years, which take no thousands separator. */
  static boolean areYears(Column ticks) {
    return ticks.all(
        value ->
            value instanceof Double year
                && year == Math.rint(year)
                && year >= 1500
                && year <= 2500);
  }
}
