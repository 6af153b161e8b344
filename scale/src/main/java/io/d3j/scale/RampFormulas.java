package io.d3j.scale;

import io.d3j.color.Colors;
import io.d3j.color.internal.RgbText;
import io.d3j.interpolate.Interpolator;
import io.d3j.interpolate.Interpolators;
import java.util.List;

/** How each ramp turns a fraction into a colour. */
final class RampFormulas {
  // Red, green and blue as polynomials, lowest power first, fitted to what D3 returns.
  private static final double[][] TURBO = {
    {34.61, 1172.33, -10793.56, 33300.12, -38394.49, 14825.05},
    {23.31, 557.33, 1225.33, -3574.96, 1073.77, 707.56},
    {27.2, 3211.1, -15327.97, 27814, -22569.18, 6838.66}
  };
  private static final double[][] CIVIDIS = {
    {-4.54, -35.34, 2381.73, -6402.7, 7024.72, -2710.57},
    {32.49, 170.73, 52.82, -131.46, 176.58, -67.37},
    {81.24, 442.36, -2482.43, 6167.24, -6614.94, 2475.67}
  };

  private RampFormulas() {}

  static Interpolator<String> named(String name) {
    return switch (name) {
      case "Viridis", "Inferno", "Magma", "Plasma" -> lookUp(ColorTables.largest(name));
      case "Turbo" -> t -> polynomials(TURBO, t);
      case "Cividis" -> t -> polynomials(CIVIDIS, t);
      case "Rainbow" -> RampFormulas::rainbow;
      case "Sinebow" -> RampFormulas::sinebow;
      case "Warm" -> halfRainbow(-100);
      case "Cool" -> halfRainbow(260);
      case "CubehelixDefault" ->
          Interpolators.interpolateCubehelixLong(
              Colors.cubehelix(300, 0.5, 0), Colors.cubehelix(-240, 0.5, 1));
      default -> Interpolators.interpolateRgbBasis(ColorTables.largest(name));
    };
  }

  // D3 gives undefined for NaN, which leaves an attribute unset.
  @SuppressWarnings("NullAway")
  private static Interpolator<String> lookUp(List<String> colors) {
    int size = colors.size();
    return t ->
        Double.isNaN(t) ? null : colors.get(Math.max(0, Math.min(size - 1, (int) (t * size))));
  }

  private static String polynomials(double[][] channels, double t) {
    if (Double.isNaN(t)) {
      return "rgb(NaN, NaN, NaN)";
    }
    double bounded = Math.max(0, Math.min(1, t));
    return RgbText.css(
        horner(channels[0], bounded),
        horner(channels[1], bounded),
        horner(channels[2], bounded),
        1);
  }

  private static double horner(double[] coefficients, double t) {
    double sum = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      sum = coefficients[i] + t * sum;
    }
    return sum;
  }

  private static Interpolator<String> halfRainbow(double hue) {
    return Interpolators.interpolateCubehelixLong(
        Colors.cubehelix(hue, 0.75, 0.35), Colors.cubehelix(80, 1.5, 0.8));
  }

  /** Warm, then cool backwards. */
  private static String rainbow(double t) {
    double turn = t < 0 || t > 1 ? t - Math.floor(t) : t;
    double fromMiddle = Math.abs(turn - 0.5);
    return Colors.cubehelix(360 * turn - 100, 1.5 - 1.5 * fromMiddle, 0.8 - 0.9 * fromMiddle)
        .toString();
  }

  /** Three squared sines, a third of a period apart. */
  private static String sinebow(double t) {
    double angle = (0.5 - t) * Math.PI;
    return RgbText.css(wave(angle), wave(angle + Math.PI / 3), wave(angle + Math.PI * 2 / 3), 1);
  }

  private static double wave(double angle) {
    double sine = StrictMath.sin(angle);
    return 255 * sine * sine;
  }
}
