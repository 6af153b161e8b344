package io.d3j.color;

import io.d3j.color.internal.RgbText;
import io.d3j.format.internal.NumberText;

/**
 * A colour as hue, saturation and lightness, as CSS defines them.
 *
 * @param h hue in degrees; NaN for a grey
 * @param s saturation, from 0 to 1; NaN for black and white
 * @param l lightness, from 0 to 1
 * @param opacity from 0 to 1
 */
public record HslColor(double h, double s, double l, double opacity) implements Color {

  static HslColor of(Color color) {
    if (color instanceof HslColor same) {
      return same;
    }
    RgbColor rgb = color.rgb();
    double red = rgb.r() / 255;
    double green = rgb.g() / 255;
    double blue = rgb.b() / 255;
    double least = Math.min(red, Math.min(green, blue));
    double most = Math.max(red, Math.max(green, blue));
    double chroma = most - least;
    double lightness = (most + least) / 2;
    if (chroma == 0 || Double.isNaN(chroma)) {
      return new HslColor(
          Double.NaN, lightness > 0 && lightness < 1 ? 0 : Double.NaN, lightness, rgb.opacity());
    }
    double sextant;
    if (most == red) {
      sextant = (green - blue) / chroma + (green < blue ? 6 : 0);
    } else if (most == green) {
      sextant = (blue - red) / chroma + 2;
    } else {
      sextant = (red - green) / chroma + 4;
    }
    double fullChroma = lightness < 0.5 ? most + least : 2 - most - least;
    return new HslColor(sextant * 60, chroma / fullChroma, lightness, rgb.opacity());
  }

  @Override
  public RgbColor rgb() {
    double hue = h % 360 + (h < 0 ? 360 : 0);
    double saturation = Double.isNaN(hue) ? 0 : Channels.orZero(s);
    double most = l + Math.min(l, 1 - l) * saturation;
    double least = 2 * l - most;
    return new RgbColor(
        255 * trapezoid(hue >= 240 ? hue - 240 : hue + 120, least, most),
        255 * trapezoid(hue, least, most),
        255 * trapezoid(hue < 120 ? hue + 240 : hue - 120, least, most),
        opacity);
  }

  /**
   * The green channel around the hue circle; red and blue are the same shape a third of a turn
   * away.
   */
  private static double trapezoid(double hue, double least, double most) {
    if (hue < 60) {
      return least + (most - least) * hue / 60;
    }
    if (hue < 180) {
      return most;
    }
    return hue < 240 ? least + (most - least) * (240 - hue) / 60 : least;
  }

  /** Returns this colour with a hue from 0 to 360 and the rest from 0 to 1. */
  public HslColor clamp() {
    return new HslColor(
        Channels.positiveAngle(Channels.orZero(h) % 360),
        Channels.toUnit(s),
        Channels.toUnit(l),
        RgbText.toOpacity(opacity));
  }

  @Override
  public boolean displayable() {
    return (Channels.isUnit(s) || Double.isNaN(s))
        && Channels.isUnit(l)
        && Channels.isUnit(opacity);
  }

  @Override
  public String formatHsl() {
    HslColor clamped = clamp();
    String channels =
        NumberText.of(clamped.h)
            + ", "
            + NumberText.of(clamped.s * 100)
            + "%, "
            + NumberText.of(clamped.l * 100)
            + "%";
    return clamped.opacity == 1
        ? "hsl(" + channels + ")"
        : "hsla(" + channels + ", " + NumberText.of(clamped.opacity) + ")";
  }

  /** Returns this colour with another hue. */
  public HslColor withH(double h) {
    return new HslColor(h, s, l, opacity);
  }

  /** Returns this colour with another saturation. */
  public HslColor withS(double s) {
    return new HslColor(h, s, l, opacity);
  }

  /** Returns this colour with another lightness. */
  public HslColor withL(double l) {
    return new HslColor(h, s, l, opacity);
  }

  @Override
  public HslColor withOpacity(double opacity) {
    return new HslColor(h, s, l, opacity);
  }

  @Override
  public HslColor brighter() {
    return brighter(1);
  }

  @Override
  public HslColor brighter(double k) {
    return withL(l * Channels.brighter(k));
  }

  @Override
  public HslColor darker() {
    return darker(1);
  }

  @Override
  public HslColor darker(double k) {
    return withL(l * Channels.darker(k));
  }

  @Override
  public HslColor copy() {
    return this;
  }

  @Override
  public String toString() {
    return formatRgb();
  }
}
