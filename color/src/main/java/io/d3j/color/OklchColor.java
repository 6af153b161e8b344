package io.d3j.color;

/**
 * A colour in OKLCH, the polar form of {@link OklabColor}.
 *
 * @param l lightness, from 0 to 1
 * @param c chroma, from 0 to about 0.4; NaN for black and white
 * @param h hue in degrees; NaN for a grey
 * @param opacity from 0 to 1
 */
public record OklchColor(double l, double c, double h, double opacity) implements Color {

  static OklchColor of(Color color) {
    if (color instanceof OklchColor same) {
      return same;
    }
    OklabColor lab = OklabColor.of(color);
    return new OklchColor(
        lab.l(),
        Channels.chroma(lab.a(), lab.b(), lab.l()),
        Channels.hue(lab.a(), lab.b()),
        lab.opacity());
  }

  OklabColor toLab() {
    if (Double.isNaN(h)) {
      return new OklabColor(l, 0, 0, opacity);
    }
    double angle = h * Channels.RADIANS;
    return new OklabColor(l, c * StrictMath.cos(angle), c * StrictMath.sin(angle), opacity);
  }

  @Override
  public RgbColor rgb() {
    return toLab().rgb();
  }

  /** Returns this colour with another lightness. */
  public OklchColor withL(double l) {
    return new OklchColor(l, c, h, opacity);
  }

  /** Returns this colour with another chroma. */
  public OklchColor withC(double c) {
    return new OklchColor(l, c, h, opacity);
  }

  /** Returns this colour with another hue. */
  public OklchColor withH(double h) {
    return new OklchColor(l, c, h, opacity);
  }

  @Override
  public OklchColor withOpacity(double opacity) {
    return new OklchColor(l, c, h, opacity);
  }

  @Override
  public OklchColor brighter() {
    return brighter(1);
  }

  @Override
  public OklchColor brighter(double k) {
    return withL(l + OklabColor.STEP * k);
  }

  @Override
  public OklchColor darker() {
    return darker(1);
  }

  @Override
  public OklchColor darker(double k) {
    return withL(l - OklabColor.STEP * k);
  }

  @Override
  public OklchColor copy() {
    return this;
  }

  @Override
  public String toString() {
    return formatRgb();
  }
}
