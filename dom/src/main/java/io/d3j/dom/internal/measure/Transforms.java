package io.d3j.dom.internal.measure;

import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.css.StyleSheet;
import io.d3j.dom.internal.style.Lengths;
import io.d3j.path.internal.Affine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element's {@code transform}, from CSS or else its attribute, about its origin. */
final class Transforms {
  private Transforms() {}

  /** Returns the matrix from the units of an element's content to those of its parent's. */
  static Affine toParent(Scope scope) {
    Affine own = scope.style.declares("transform") ? css(scope) : null;
    own = own == null ? Affine.parse(scope.element.getAttribute("transform")) : own;
    if (scope.style.declares("transform-origin")) {
      own = aboutOrigin(own, scope);
    }
    return scope.viewport == null ? own : own.times(scope.viewport.matrix());
  }

  private static Affine aboutOrigin(Affine transform, Scope scope) {
    List<String> words = StyleSheet.split(scope.style.get("transform-origin"), ' ');
    String first = words.get(0);
    String second = words.size() > 1 ? words.get(1) : "center";
    boolean swapped =
        first.equals("top")
            || first.equals("bottom")
            || second.equals("left")
            || second.equals("right");
    double x = scope.pixels(position(swapped ? second : first), "x");
    double y = scope.pixels(position(swapped ? first : second), "y");
    return Double.isNaN(x + y)
        ? transform
        : Affine.translate(x, y).times(transform).times(Affine.translate(-x, -y));
  }

  private static String position(String word) {
    return switch (word) {
      case "left", "top" -> "0";
      case "center" -> "50%";
      case "right", "bottom" -> "100%";
      default -> word;
    };
  }

  private static @Nullable Affine css(Scope scope) {
    String text = Ascii.lower(scope.style.get("transform"));
    Affine product = Affine.IDENTITY;
    int start = text.equals("none") ? text.length() : 0;
    while (start < text.length()) {
      int open = text.indexOf('(', start);
      int close = StyleSheet.closingBracket(text, open + 1);
      List<String> arguments = StyleSheet.split(text.substring(open + 1, close), ',');
      Affine step =
          open < 0 || arguments.isEmpty()
              ? null
              : step(text.substring(start, open).strip(), arguments, scope);
      if (step == null
          || Double.isNaN(step.a() + step.b() + step.c() + step.d() + step.e() + step.f())) {
        return null;
      }
      product = product.times(step);
      start = close + 1;
    }
    return product;
  }

  private static @Nullable Affine step(String name, List<String> arguments, Scope scope) {
    String first = arguments.get(0);
    String second = arguments.size() > 1 ? arguments.get(1) : name.equals("scale") ? first : "0";
    return switch (name) {
      case "translate", "translatex", "translate3d" ->
          Affine.translate(scope.pixels(first, "x"), scope.pixels(second, "y"));
      case "translatey" -> Affine.translate(0, scope.pixels(first, "y"));
      case "scale" -> Affine.scale(Lengths.amount(first, 1), Lengths.amount(second, 1));
      case "scalex" -> Affine.scale(Lengths.amount(first, 1), 1);
      case "scaley" -> Affine.scale(1, Lengths.amount(first, 1));
      case "rotate", "rotatez" -> Affine.rotate(Lengths.degrees(first));
      case "skew", "skewx" -> Affine.skew(Lengths.degrees(first), Lengths.degrees(second));
      case "skewy" -> Affine.skew(0, Lengths.degrees(first));
      case "matrix" -> Affine.parse("matrix(" + String.join(",", arguments) + ")");
      default -> null;
    };
  }
}
