package io.d3j.color;

import io.d3j.array.internal.JsMath;

/**
 * A colour in CIELAB, relative to the D50 white point.
 *
 * @param l lightness, from 0 to 100
 * @param a green to red, about -160 to 160
 * @param b blue to yellow, about -160 to 160
 * @param opacity from 0 to 1
 */
public record LabColor(double l, double a, double b, double opacity) implements Color {

  static final double STEP = 18;
  private static final double WHITE_X = 0.96422;
  private static final double WHITE_Z = 0.82521;

  // CIE's cube root turns into a straight line near black.
  private static final double KNEE = 6.0 / 29;
  private static final double TOE_SLOPE = 3 * KNEE * KNEE;
  private static final double TOE_OFFSET = 4.0 / 29;

  // The matrices are sRGB's, Bradford-adapted to D50, to the seven places that D3 uses.
  static LabColor of(Color color) {
    if (color instanceof LabColor same) {
      return same;
    }
    if (color instanceof HclColor polar) {
      return polar.toLab();
    }
    RgbColor rgb = color.rgb();
    double red = Channels.decode(rgb.r() / 255);
    double green = Channels.decode(rgb.g() / 255);
    double blue = Channels.decode(rgb.b() / 255);
    double y = compress(0.2225045 * red + 0.7168786 * green + 0.0606169 * blue);
    // Rounding in the matrix would give a grey a slight hue.
    boolean grey = red == green && green == blue;
    double x =
        grey ? y : compress((0.4360747 * red + 0.3850649 * green + 0.1430804 * blue) / WHITE_X);
    double z =
        grey ? y : compress((0.0139322 * red + 0.0971045 * green + 0.7141733 * blue) / WHITE_Z);
    return new LabColor(116 * y - 16, 500 * (x - y), 200 * (y - z), rgb.opacity());
  }

  private static RgbColor xyzToRgb(double x, double y, double z, double opacity) {
    return RgbColor.ofLinear(
        3.1338561 * x - 1.6168667 * y - 0.4906146 * z,
        -0.9787684 * x + 1.9161415 * y + 0.0334540 * z,
        0.0719453 * x - 0.2289914 * y + 1.4052427 * z,
        opacity);
  }

  @Override
  public RgbColor rgb() {
    double y = (l + 16) / 116;
    return xyzToRgb(
        WHITE_X * expand(y + Channels.orZero(a) / 500),
        expand(y),
        WHITE_Z * expand(y - Channels.orZero(b) / 200),
        opacity);
  }

  private static double compress(double ratio) {
    return ratio > KNEE * KNEE * KNEE ? JsMath.pow(ratio, 1.0 / 3) : ratio / TOE_SLOPE + TOE_OFFSET;
  }

  private static double expand(double root) {
    return root > KNEE ? root * root * root : TOE_SLOPE * (root - TOE_OFFSET);
  }

  /** Returns this colour with another lightness. */
  public LabColor withL(double l) {
    return new LabColor(l, a, b, opacity);
  }

  /** Returns this colour with another {@code a}. */
  public LabColor withA(double a) {
    return new LabColor(l, a, b, opacity);
  }

  /** Returns this colour with another {@code b}. */
  public LabColor withB(double b) {
    return new LabColor(l, a, b, opacity);
  }

  @Override
  public LabColor withOpacity(double opacity) {
    return new LabColor(l, a, b, opacity);
  }

  @Override
  public LabColor brighter() {
    return brighter(1);
  }

  @Override
  public LabColor brighter(double k) {
    return withL(l + STEP * k);
  }

  @Override
  public LabColor darker() {
    return darker(1);
  }

  @Override
  public LabColor darker(double k) {
    return withL(l - STEP * k);
  }

  @Override
  public LabColor copy() {
    return this;
  }

  @Override
  public String toString() {
    return formatRgb();
  }
}
