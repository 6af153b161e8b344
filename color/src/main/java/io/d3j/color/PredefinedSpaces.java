package io.d3j.color;

import io.d3j.array.internal.JsMath;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The spaces of CSS's {@code color()}. Curves and primaries are those of CSS Color Module Level 4,
 * section 10.
 */
final class PredefinedSpaces {
  // From linear light in each space to linear sRGB, by rows.
  private static final double[][] DISPLAY_P3 = {
    {1.22494018, -0.22494018, 0},
    {-0.04205695, 1.04205695, 0},
    {-0.01963755, -0.07863605, 1.0982736}
  };
  private static final double[][] A98 = {
    {1.39835574, -0.39835574, 0}, {0, 1.0, 0}, {0, -0.04292899, 1.04292899}
  };
  private static final double[][] PROPHOTO = {
    {2.03438085, -0.72763579, -0.30674506},
    {-0.22882573, 1.23174254, -0.00291681},
    {-0.00855883, -0.1532667, 1.16182553}
  };
  private static final double[][] REC2020 = {
    {1.660491, -0.58764114, -0.07284986},
    {-0.12455047, 1.1328999, -0.00834942},
    {-0.01815076, -0.1005789, 1.11872966}
  };
  private static final double[][] XYZ_D65 = {
    {3.24096994, -1.53738318, -0.49861076},
    {-0.96924364, 1.8759675, 0.04155506},
    {0.05563008, -0.20397696, 1.05697151}
  };
  private static final double[][] XYZ_D50 = {
    {3.13413585, -1.617386, -0.49066222},
    {-0.97879548, 1.91625438, 0.03344287},
    {0.07195539, -0.22897676, 1.40538604}
  };

  private PredefinedSpaces() {}

  /** Null if the space is unknown. */
  static @Nullable RgbColor toRgb(String space, double a, double b, double c, double opacity) {
    return switch (space) {
      case "srgb" -> new RgbColor(255 * a, 255 * b, 255 * c, opacity);
      case "srgb-linear" -> RgbColor.ofLinear(a, b, c, opacity);
      case "display-p3" -> convert(DISPLAY_P3, Channels::decode, a, b, c, opacity);
      case "a98-rgb" -> convert(A98, signal -> JsMath.pow(signal, 563.0 / 256), a, b, c, opacity);
      case "prophoto-rgb" -> convert(PROPHOTO, PredefinedSpaces::decodeProPhoto, a, b, c, opacity);
      case "rec2020" -> convert(REC2020, PredefinedSpaces::decodeRec2020, a, b, c, opacity);
      case "xyz", "xyz-d65" -> convert(XYZ_D65, light -> light, a, b, c, opacity);
      case "xyz-d50" -> convert(XYZ_D50, light -> light, a, b, c, opacity);
      default -> null;
    };
  }

  private static double decodeProPhoto(double signal) {
    return signal <= 1.0 / 32 ? signal / 16 : JsMath.pow(signal, 1.8);
  }

  private static double decodeRec2020(double signal) {
    double alpha = 1.09929682680944;
    double beta = 0.018053968510807;
    return signal < 4.5 * beta ? signal / 4.5 : JsMath.pow((signal + alpha - 1) / alpha, 1 / 0.45);
  }

  private static RgbColor convert(
      double[][] matrix, DoubleUnaryOperator decode, double a, double b, double c, double opacity) {
    double[] signals = {a, b, c};
    double[] linear = new double[3];
    for (int column = 0; column < 3; column++) {
      // Each curve is mirrored for negative signals.
      double light =
          Math.copySign(decode.applyAsDouble(Math.abs(signals[column])), signals[column]);
      for (int row = 0; row < 3; row++) {
        linear[row] += matrix[row][column] * light;
      }
    }
    return RgbColor.ofLinear(linear[0], linear[1], linear[2], opacity);
  }
}
