package io.d3j.interpolate;

import io.d3j.color.internal.CssScanner;
import io.d3j.path.internal.Affine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads an SVG transform list with a browser's arithmetic. {@link Affine#parse} makes quarter turns
 * exact, which loses the difference between rotate(180) and rotate(-180), and with it the direction
 * of a tween.
 */
final class SvgTransform {
  private SvgTransform() {}

  /** The identity if any of the text is invalid. */
  static Affine parse(@Nullable String text) {
    var scanner = new CssScanner(text == null ? "" : text);
    Affine product = Affine.IDENTITY;
    while (!scanner.atEnd()) {
      String name = scanner.name();
      Affine step = scanner.takeAfterSpace('(') ? step(name, arguments(scanner)) : null;
      if (step == null || (scanner.takeAfterSpace(',') && scanner.atEnd())) {
        return Affine.IDENTITY;
      }
      product = product.times(step);
    }
    return product;
  }

  /** None on an error. */
  private static double[] arguments(CssScanner scanner) {
    double[] values = new double[6];
    for (int count = 1; count <= values.length; count++) {
      scanner.skipSpace();
      values[count - 1] = scanner.number();
      if (!Float.isFinite((float) values[count - 1])) {
        break;
      }
      if (scanner.takeAfterSpace(')')) {
        return Arrays.copyOf(values, count);
      }
      scanner.take(',');
    }
    return new double[0];
  }

  private static @Nullable Affine step(String name, double[] v) {
    return switch (v.length) {
      case 1 ->
          switch (name) {
            case "skewX" -> Affine.skew(v[0], 0);
            case "skewY" -> Affine.skew(0, v[0]);
            case "rotate" -> rotation(v[0], 0, 0);
            default -> pair(name, v[0], name.equals("scale") ? v[0] : 0);
          };
      case 2 -> pair(name, v[0], v[1]);
      case 3 -> name.equals("rotate") ? rotation(v[0], v[1], v[2]) : null;
      case 6 -> name.equals("matrix") ? new Affine(v[0], v[1], v[2], v[3], v[4], v[5]) : null;
      default -> null;
    };
  }

  private static @Nullable Affine pair(String name, double x, double y) {
    return name.equals("translate")
        ? Affine.translate(x, y)
        : name.equals("scale") ? Affine.scale(x, y) : null;
  }

  private static Affine rotation(double degrees, double x, double y) {
    double cos = StrictMath.cos(Math.toRadians(degrees));
    double sin = StrictMath.sin(Math.toRadians(degrees));
    return new Affine(cos, sin, -sin, cos, x, y).times(Affine.translate(-x, -y));
  }
}
