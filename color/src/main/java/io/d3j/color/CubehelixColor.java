package io.d3j.color;

/**
 * A colour in Dave Green's Cubehelix (2011), where lightness is perceived intensity whatever the
 * hue.
 *
 * @param h hue in degrees; NaN for a grey
 * @param s saturation, from 0 to about 4.6; NaN for black and white
 * @param l lightness, from 0 to 1
 * @param opacity from 0 to 1
 */
public record CubehelixColor(double h, double s, double l, double opacity) implements Color {

  // The two axes of the plane of constant intensity, from equation 2 of the paper.
  private static final double RED_COS = -0.14861;
  private static final double RED_SIN = 1.78277;
  private static final double GREEN_COS = -0.29227;
  private static final double GREEN_SIN = -0.90649;
  private static final double BLUE_COS = 1.97294;

  // Their cross product: the weights of intensity.
  private static final double RED_WEIGHT = BLUE_COS * GREEN_SIN;
  private static final double GREEN_WEIGHT = -BLUE_COS * RED_SIN;
  private static final double BLUE_WEIGHT = RED_SIN * GREEN_COS - GREEN_SIN * RED_COS;

  static CubehelixColor of(Color color) {
    if (color instanceof CubehelixColor same) {
      return same;
    }
    RgbColor rgb = color.rgb();
    double red = rgb.r() / 255;
    double green = rgb.g() / 255;
    double blue = rgb.b() / 255;
    double lightness =
        (BLUE_WEIGHT * blue + RED_WEIGHT * red + GREEN_WEIGHT * green)
            / (BLUE_WEIGHT + RED_WEIGHT + GREEN_WEIGHT);
    double x = blue - lightness;
    double y = (BLUE_COS * (green - lightness) - GREEN_COS * x) / GREEN_SIN;
    double saturation = Math.sqrt(y * y + x * x) / (BLUE_COS * lightness * (1 - lightness));
    double hue =
        Channels.orZero(saturation) == 0
            ? Double.NaN
            : StrictMath.atan2(y, x) * Channels.DEGREES - 120;
    return new CubehelixColor(Channels.positiveAngle(hue), saturation, lightness, rgb.opacity());
  }

  @Override
  public RgbColor rgb() {
    double angle = Double.isNaN(h) ? 0 : (h + 120) * Channels.RADIANS;
    double amplitude = Double.isNaN(s) ? 0 : s * l * (1 - l);
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    return new RgbColor(
        255 * (l + amplitude * (RED_COS * cos + RED_SIN * sin)),
        255 * (l + amplitude * (GREEN_COS * cos + GREEN_SIN * sin)),
        255 * (l + amplitude * (BLUE_COS * cos)),
        opacity);
  }

  /** Returns this colour with another hue. */
  public CubehelixColor withH(double h) {
    return new CubehelixColor(h, s, l, opacity);
  }

  /** Returns this colour with another saturation. */
  public CubehelixColor withS(double s) {
    return new CubehelixColor(h, s, l, opacity);
  }

  /** Returns this colour with another lightness. */
  public CubehelixColor withL(double l) {
    return new CubehelixColor(h, s, l, opacity);
  }

  @Override
  public CubehelixColor withOpacity(double opacity) {
    return new CubehelixColor(h, s, l, opacity);
  }

  @Override
  public CubehelixColor brighter() {
    return brighter(1);
  }

  @Override
  public CubehelixColor brighter(double k) {
    return withL(l * Channels.brighter(k));
  }

  @Override
  public CubehelixColor darker() {
    return darker(1);
  }

  @Override
  public CubehelixColor darker(double k) {
    return withL(l * Channels.darker(k));
  }

  @Override
  public CubehelixColor copy() {
    return this;
  }

  @Override
  public String toString() {
    return formatRgb();
  }
}
