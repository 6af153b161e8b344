package io.d3j.dom.internal.style;

import io.d3j.color.Color;
import io.d3j.color.Colors;
import io.d3j.color.HslColor;
import io.d3j.color.RgbColor;
import io.d3j.color.internal.RgbText;
import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.css.StyleSheet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Colours as a browser reports them: {@code rgb()} or {@code rgba()}, if they are sRGB. */
final class CssColors {
  static final String CURRENT = "currentcolor";

  private CssColors() {}

  /** Returns null for what is no colour. */
  static @Nullable String compute(String value) {
    String text = Ascii.lower(value);
    int open = text.indexOf('(');
    if (open < 0) {
      return text.equals(CURRENT) ? CURRENT : word(text);
    }
    if (!text.endsWith(")")) {
      return null;
    }
    String arguments = text.substring(open + 1, text.length() - 1);
    return switch (text.substring(0, open)) {
      case "rgb", "rgba" -> function(arguments, false);
      case "hsl", "hsla" -> function(arguments, true);
      case "lab", "lch", "oklab", "oklch", "hwb", "color", "color-mix", "light-dark" -> text;
      default -> null;
    };
  }

  private static @Nullable String word(String text) {
    // D3 forgets the channels of a transparent colour, so the opacity is read apart.
    int alphaDigits =
        !text.startsWith("#") ? 0 : text.length() == 5 ? 1 : text.length() == 9 ? 2 : 0;
    Color color = Colors.color(text);
    Color opaque =
        alphaDigits == 0 ? color : Colors.color(text.substring(0, text.length() - alphaDigits));
    return color == null || opaque == null ? null : print(opaque.rgb(), color.opacity());
  }

  private static @Nullable String function(String arguments, boolean hsl) {
    List<String> parts = StyleSheet.split(arguments.replace(',', ' ').replace('/', ' '), ' ');
    if (parts.size() != 3 && parts.size() != 4) {
      return null;
    }
    double first = hsl ? Lengths.degrees(parts.get(0)) : Lengths.amount(parts.get(0), 255);
    double second = Lengths.amount(parts.get(1), hsl ? 100 : 255);
    double third = Lengths.amount(parts.get(2), hsl ? 100 : 255);
    double opacity = parts.size() == 4 ? Lengths.amount(parts.get(3), 1) : 1;
    if (Double.isNaN(first + second + third + opacity)) {
      return null;
    }
    return print(
        hsl
            ? new HslColor(first, second / 100, third / 100, 1).clamp().rgb()
            : new RgbColor(first, second, third, 1),
        opacity);
  }

  /** A browser keeps opacity in a byte, and prints the fewest digits that give that byte back. */
  private static String print(RgbColor color, double opacity) {
    int level = RgbText.toByte(opacity * 255);
    double brief = Math.round(level / 2.55) / 100.0;
    double printed = Math.round(brief * 255) == level ? brief : Math.round(level / 0.255) / 1000.0;
    return RgbText.css(color.r(), color.g(), color.b(), printed);
  }
}
