package io.d3j.color;

/**
 * A colour in CIELCh, the polar form of {@link LabColor}.
 *
 * @param h hue in degrees; NaN for a grey
 * @param c chroma, from 0 to about 230; NaN for black and white
 * @param l lightness, from 0 to 100
 * @param opacity from 0 to 1
 */
public record HclColor(double h, double c, double l, double opacity) implements Color {

  static HclColor of(Color color) {
    if (color instanceof HclColor same) {
      return same;
    }
    LabColor lab = LabColor.of(color);
    return new HclColor(
        Channels.hue(lab.a(), lab.b()),
        Channels.chroma(lab.a(), lab.b(), lab.l() / 100),
        lab.l(),
        lab.opacity());
  }

  LabColor toLab() {
    if (Double.isNaN(h)) {
      return new LabColor(l, 0, 0, opacity);
    }
    double angle = h * Channels.RADIANS;
    return new LabColor(l, c * StrictMath.cos(angle), c * StrictMath.sin(angle), opacity);
  }

  @Override
  public RgbColor rgb() {
    return toLab().rgb();
  }

  /** Returns this colour with another hue. */
  public HclColor withH(double h) {
    return new HclColor(h, c, l, opacity);
  }

  /** Returns this colour with another chroma. */
  public HclColor withC(double c) {
    return new HclColor(h, c, l, opacity);
  }

  /** Returns this colour with another lightness. */
  public HclColor withL(double l) {
    return new HclColor(h, c, l, opacity);
  }

  @Override
  public HclColor withOpacity(double opacity) {
    return new HclColor(h, c, l, opacity);
  }

  @Override
  public HclColor brighter() {
    return brighter(1);
  }

  @Override
  public HclColor brighter(double k) {
    return withL(l + LabColor.STEP * k);
  }

  @Override
  public HclColor darker() {
    return darker(1);
  }

  @Override
  public HclColor darker(double k) {
    return withL(l - LabColor.STEP * k);
  }

  @Override
  public HclColor copy() {
    return this;
  }

  @Override
  public String toString() {
    return formatRgb();
  }
}
