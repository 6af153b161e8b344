package io.d3j.color;

/**
 * A colour in Björn Ottosson's OKLab (2020), whose hues stay truer than CIELAB's as lightness and
 * chroma change.
 *
 * @param l lightness, from 0 to 1
 * @param a green to red, about -0.4 to 0.4
 * @param b blue to yellow, about -0.4 to 0.4
 * @param opacity from 0 to 1
 */
public record OklabColor(double l, double a, double b, double opacity) implements Color {

  static final double STEP = LabColor.STEP / 100;

  static OklabColor of(Color color) {
    if (color instanceof OklabColor same) {
      return same;
    }
    if (color instanceof OklchColor polar) {
      return polar.toLab();
    }
    RgbColor rgb = color.rgb();
    double red = Channels.decode(rgb.r() / 255);
    double green = Channels.decode(rgb.g() / 255);
    double blue = Channels.decode(rgb.b() / 255);
    // Rounding in the matrices would give a grey a slight hue.
    if (red == green && green == blue) {
      return new OklabColor(StrictMath.cbrt(red), 0, 0, rgb.opacity());
    }
    double longCone =
        StrictMath.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
    double mediumCone =
        StrictMath.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
    double shortCone =
        StrictMath.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
    return new OklabColor(
        0.2104542553 * longCone + 0.7936177850 * mediumCone - 0.0040720468 * shortCone,
        1.9779984951 * longCone - 2.4285922050 * mediumCone + 0.4505937099 * shortCone,
        0.0259040371 * longCone + 0.7827717662 * mediumCone - 0.8086757660 * shortCone,
        rgb.opacity());
  }

  @Override
  public RgbColor rgb() {
    double redness = Channels.orZero(a);
    double yellowness = Channels.orZero(b);
    double longCone = cube(l + 0.3963377774 * redness + 0.2158037573 * yellowness);
    double mediumCone = cube(l - 0.1055613458 * redness - 0.0638541728 * yellowness);
    double shortCone = cube(l - 0.0894841775 * redness - 1.2914855480 * yellowness);
    return RgbColor.ofLinear(
        4.0767416621 * longCone - 3.3077115913 * mediumCone + 0.2309699292 * shortCone,
        -1.2684380046 * longCone + 2.6097574011 * mediumCone - 0.3413193965 * shortCone,
        -0.0041960863 * longCone - 0.7034186147 * mediumCone + 1.7076147010 * shortCone,
        opacity);
  }

  private static double cube(double x) {
    return x * x * x;
  }

  /** Returns this colour with another lightness. */
  public OklabColor withL(double l) {
    return new OklabColor(l, a, b, opacity);
  }

  /** Returns this colour with another {@code a}. */
  public OklabColor withA(double a) {
    return new OklabColor(l, a, b, opacity);
  }

  /** Returns this colour with another {@code b}. */
  public OklabColor withB(double b) {
    return new OklabColor(l, a, b, opacity);
  }

  @Override
  public OklabColor withOpacity(double opacity) {
    return new OklabColor(l, a, b, opacity);
  }

  @Override
  public OklabColor brighter() {
    return brighter(1);
  }

  @Override
  public OklabColor brighter(double k) {
    return withL(l + STEP * k);
  }

  @Override
  public OklabColor darker() {
    return darker(1);
  }

  @Override
  public OklabColor darker(double k) {
    return withL(l - STEP * k);
  }

  @Override
  public OklabColor copy() {
    return this;
  }

  @Override
  public String toString() {
    return formatRgb();
  }
}
