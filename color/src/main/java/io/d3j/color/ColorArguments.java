package io.d3j.color;

import io.d3j.color.internal.CssScanner;
import org.jspecify.annotations.Nullable;

/** The three channels and optional opacity between the brackets of a CSS colour function. */
final class ColorArguments {
  private static final int OPACITY = 3;

  /** NaN stands for the keyword {@code none}. */
  private final double[] values = {0, 0, 0, 1};

  private final String[] units = {"", "", "", ""};
  private boolean commas;

  private ColorArguments() {}

  /** Reads to the end of the text; null if the syntax is wrong. */
  static @Nullable ColorArguments read(CssScanner scanner) {
    var in = new ColorArguments();
    if (!in.readValue(scanner, 0)) {
      return null;
    }
    in.commas = scanner.takeAfterSpace(',');
    boolean valid =
        !(in.commas && Double.isNaN(in.values[0]))
            && in.readValue(scanner, 1)
            && scanner.takeAfterSpace(',') == in.commas
            && in.readValue(scanner, 2)
            && (!scanner.takeAfterSpace(in.commas ? ',' : '/') || in.readValue(scanner, OPACITY))
            && scanner.takeAfterSpace(')')
            && scanner.atEnd();
    return valid ? in : null;
  }

  private boolean readValue(CssScanner scanner, int index) {
    scanner.skipSpace();
    values[index] = scanner.number();
    if (Double.isNaN(values[index])) {
      return !commas && scanner.name().equals("none");
    }
    units[index] = scanner.take('%') ? "%" : scanner.name();
    return true;
  }

  boolean hasCommas() {
    return commas;
  }

  boolean isPercent(int index) {
    return units[index].equals("%");
  }

  /** A hue may have an angle unit, and anything else a per cent sign. */
  boolean unitsFit(int hueIndex) {
    for (int i = 0; i < units.length; i++) {
      if (!units[i].isEmpty()
          && (i == hueIndex ? Double.isNaN(CssScanner.degreesPer(units[i])) : !isPercent(i))) {
        return false;
      }
    }
    return true;
  }

  /** A number, or a percentage of the given whole. */
  double amount(int index, double whole) {
    return isPercent(index) ? values[index] * whole / 100 : values[index];
  }

  /** Hundredths, with or without the sign. */
  double percentage(int index) {
    return values[index] / 100;
  }

  /** A missing hue is drawn as 0 in CSS, whereas a NaN hue would make a grey. */
  double hue(int index) {
    return Channels.orZero(values[index])
        * (units[index].isEmpty() ? 1 : CssScanner.degreesPer(units[index]));
  }

  double opacity() {
    return Channels.orZero(amount(OPACITY, 1));
  }
}
