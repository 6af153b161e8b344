package io.d3j.color;

import io.d3j.color.internal.CssScanner;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads CSS colours. Whatever D3 reads gives D3's channels; the rest of CSS Color 4 is added. */
final class ColorParser {
  private ColorParser() {}

  static @Nullable Color parse(String specifier) {
    String text = trim(specifier).toLowerCase(Locale.ROOT);
    if (text.startsWith("#")) {
      return hex(text);
    }
    if (text.endsWith(")")) {
      return function(new CssScanner(text));
    }
    if (text.equals("transparent")) {
      return rgb(0, 0, 0, 0);
    }
    int named = NamedColors.lookUp(text);
    return named < 0 ? null : rgb(named >> 16, (named >> 8) & 255, named & 255, 1);
  }

  /** As JavaScript trims: no-break spaces and byte order marks go too. */
  private static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return (c >= '\t' && c <= '\r') || c == 0xfeff || Character.isSpaceChar(c);
  }

  private static @Nullable Color hex(String text) {
    int count = text.length() - 1;
    if (count != 3 && count != 4 && count != 6 && count != 8) {
      return null;
    }
    int bits = 0;
    for (int i = 1; i <= count; i++) {
      int digit = text.charAt(i) < 128 ? Character.digit(text.charAt(i), 16) : -1;
      if (digit < 0) {
        return null;
      }
      bits = count <= 4 ? (bits << 8) | (digit * 17) : (bits << 4) | digit;
    }
    if (count % 3 == 0) {
      bits = (bits << 8) | 255;
    }
    return rgb(bits >>> 24, (bits >> 16) & 255, (bits >> 8) & 255, (bits & 255) / 255.0);
  }

  private static @Nullable Color function(CssScanner scanner) {
    String name = scanner.name();
    if (!scanner.take('(')) {
      return null;
    }
    scanner.skipSpace();
    String space = name.equals("color") ? scanner.name() : "";
    ColorArguments in = ColorArguments.read(scanner);
    if (in == null || (in.hasCommas() && !allowsCommas(name, in))) {
      return null;
    }
    int hueIndex =
        switch (name) {
          case "hsl", "hsla", "hwb" -> 0;
          case "lch", "oklch" -> 2;
          default -> -1;
        };
    if (!in.unitsFit(hueIndex)) {
      return null;
    }
    double opacity = in.opacity();
    return switch (name) {
      case "rgb", "rgba" -> rgb(in.amount(0, 255), in.amount(1, 255), in.amount(2, 255), opacity);
      case "hsl", "hsla" -> hsl(in.hue(0), in.percentage(1), in.percentage(2), opacity);
      case "hwb" -> hwb(in.hue(0), in.percentage(1), in.percentage(2), opacity);
      case "lab" -> new LabColor(lightness(in, 100), in.amount(1, 125), in.amount(2, 125), opacity);
      case "lch" ->
          new HclColor(in.hue(2), Math.max(0, in.amount(1, 150)), lightness(in, 100), opacity);
      case "oklab" ->
          new OklabColor(lightness(in, 1), in.amount(1, 0.4), in.amount(2, 0.4), opacity);
      case "oklch" ->
          new OklchColor(lightness(in, 1), Math.max(0, in.amount(1, 0.4)), in.hue(2), opacity);
      case "color" ->
          PredefinedSpaces.toRgb(
              space,
              Channels.orZero(in.amount(0, 1)),
              Channels.orZero(in.amount(1, 1)),
              Channels.orZero(in.amount(2, 1)),
              opacity);
      default -> null;
    };
  }

  private static boolean allowsCommas(String name, ColorArguments in) {
    return switch (name) {
      case "rgb", "rgba" ->
          in.isPercent(0) == in.isPercent(1) && in.isPercent(1) == in.isPercent(2);
      case "hsl", "hsla" -> in.isPercent(1) && in.isPercent(2);
      default -> false;
    };
  }

  private static double lightness(ColorArguments in, double white) {
    return Math.max(0, Math.min(white, Channels.orZero(in.amount(0, white))));
  }

  /**
   * Channels that cannot be seen are NaN, so that an interpolation takes them from its other end.
   */
  private static RgbColor rgb(double r, double g, double b, double opacity) {
    return opacity <= 0 ? RgbColor.INVALID.withOpacity(opacity) : new RgbColor(r, g, b, opacity);
  }

  private static HslColor hsl(double h, double s, double l, double opacity) {
    if (opacity <= 0) {
      return new HslColor(Double.NaN, Double.NaN, Double.NaN, opacity);
    }
    boolean blackOrWhite = l <= 0 || l >= 1;
    return new HslColor(
        blackOrWhite || s <= 0 ? Double.NaN : h, blackOrWhite ? Double.NaN : s, l, opacity);
  }

  private static RgbColor hwb(double hue, double whiteness, double blackness, double opacity) {
    double white = whiteness > 0 ? whiteness : 0;
    double black = blackness > 0 ? blackness : 0;
    double base = 255 * white / Math.max(1, white + black);
    double share = Math.max(0, 1 - white - black);
    RgbColor pure = new HslColor(hue, 1, 0.5, 1).rgb();
    return rgb(base + pure.r() * share, base + pure.g() * share, base + pure.b() * share, opacity);
  }
}
