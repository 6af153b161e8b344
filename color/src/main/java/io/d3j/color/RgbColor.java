package io.d3j.color;

import io.d3j.color.internal.RgbText;

/**
 * A colour in sRGB. Channels may be fractional, out of range or NaN until it is formatted.
 *
 * @param r red, from 0 to 255
 * @param g green, from 0 to 255
 * @param b blue, from 0 to 255
 * @param opacity from 0 to 1
 */
public record RgbColor(double r, double g, double b, double opacity) implements Color {

  static final RgbColor INVALID = new RgbColor(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  static RgbColor ofLinear(double r, double g, double b, double opacity) {
    return new RgbColor(
        255 * Channels.encode(r), 255 * Channels.encode(g), 255 * Channels.encode(b), opacity);
  }

  @Override
  public RgbColor rgb() {
    return this;
  }

  /** Returns this colour with whole channels from 0 to 255 and an opacity from 0 to 1. */
  public RgbColor clamp() {
    return new RgbColor(
        RgbText.toByte(r), RgbText.toByte(g), RgbText.toByte(b), RgbText.toOpacity(opacity));
  }

  @Override
  public boolean displayable() {
    return roundsToByte(r) && roundsToByte(g) && roundsToByte(b) && Channels.isUnit(opacity);
  }

  private static boolean roundsToByte(double channel) {
    return channel >= -0.5 && channel < 255.5;
  }

  private RgbColor times(double factor) {
    return new RgbColor(r * factor, g * factor, b * factor, opacity);
  }

  /** Returns this colour with another red. */
  public RgbColor withR(double r) {
    return new RgbColor(r, g, b, opacity);
  }

  /** Returns this colour with another green. */
  public RgbColor withG(double g) {
    return new RgbColor(r, g, b, opacity);
  }

  /** Returns this colour with another blue. */
  public RgbColor withB(double b) {
    return new RgbColor(r, g, b, opacity);
  }

  @Override
  public RgbColor withOpacity(double opacity) {
    return new RgbColor(r, g, b, opacity);
  }

  @Override
  public RgbColor brighter() {
    return brighter(1);
  }

  @Override
  public RgbColor brighter(double k) {
    return times(Channels.brighter(k));
  }

  @Override
  public RgbColor darker() {
    return darker(1);
  }

  @Override
  public RgbColor darker(double k) {
    return times(Channels.darker(k));
  }

  @Override
  public RgbColor copy() {
    return this;
  }

  @Override
  public String toString() {
    return formatRgb();
  }
}
