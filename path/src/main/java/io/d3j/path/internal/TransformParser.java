package io.d3j.path.internal;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Reads the grammar of SVG's {@code transform} attribute. */
final class TransformParser {
  private static final int MOST_ARGUMENTS = 6;

  private TransformParser() {}

  /** Returns the product of the list, or null if it is invalid. */
  static @Nullable Affine parse(String text, DoubleFunction<Affine> rotation) {
    var scanner = new NumberScanner(text);
    double[] arguments = new double[MOST_ARGUMENTS];
    Affine product = Affine.IDENTITY;
    while (!scanner.atEnd()) {
      String name = scanner.word();
      Affine next = function(name, arguments, readArguments(scanner, arguments), rotation);
      if (next == null || (scanner.skip(',') && scanner.atEnd())) {
        return null;
      }
      product = product.times(next);
    }
    return product;
  }

  /** Returns how many there are between the brackets, or 0 on an error. */
  private static int readArguments(NumberScanner scanner, double[] arguments) {
    if (!scanner.skip('(')) {
      return 0;
    }
    for (int i = 0; i < MOST_ARGUMENTS; i++) {
      arguments[i] = scanner.bareNumber();
      if (Double.isNaN(arguments[i])) {
        return 0;
      }
      if (scanner.skip(')')) {
        return i + 1;
      }
      scanner.skip(',');
    }
    return 0;
  }

  private static @Nullable Affine function(
      String name, double[] n, int count, DoubleFunction<Affine> rotation) {
    return switch (name + "/" + count) {
      case "translate/1" -> Affine.translate(n[0], 0);
      case "translate/2" -> Affine.translate(n[0], n[1]);
      case "scale/1" -> Affine.scale(n[0], n[0]);
      case "scale/2" -> Affine.scale(n[0], n[1]);
      case "rotate/1" -> rotation.apply(n[0]);
      case "rotate/3" ->
          Affine.translate(n[1], n[2])
              .times(rotation.apply(n[0]))
              .times(Affine.translate(-n[1], -n[2]));
      case "skewX/1" -> Affine.skew(n[0], 0);
      case "skewY/1" -> Affine.skew(0, n[0]);
      case "matrix/6" -> new Affine(n[0], n[1], n[2], n[3], n[4], n[5]);
      default -> null;
    };
  }
}
