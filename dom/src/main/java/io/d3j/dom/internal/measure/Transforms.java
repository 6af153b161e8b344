package io.d3j.dom.internal.measure;

import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.css.StyleSheet;
import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.dom.internal.style.Lengths;
import io.d3j.path.Bounds;
import io.d3j.path.Size;
import io.d3j.path.internal.Affine;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** An element's {@code transform}, from CSS or else its attribute. */
public final class Transforms {
  /** Valid CSS, so the functions around one still apply. */
  private static final Set<String> SPATIAL =
      Set.of("matrix3d", "perspective", "rotate3d", "rotatex", "rotatey", "scalez");

  private Transforms() {}

  /** Returns the matrix from the units of an element's content to those of its parent's. */
  static Affine toParent(Scope scope) {
    return toParent(scope, needsBounds(scope.style) ? BoxWalk.of(scope) : null);
  }

  /** The same, for a caller that has the box of the content. */
  static Affine toParent(Scope scope, @Nullable Bounds content) {
    Size size = scope.surroundingSize();
    Bounds box =
        content != null && needsBounds(scope.style)
            ? content
            : new Bounds(0, 0, size.width(), size.height());
    Affine own = aboutOrigin(scope.element, scope.style, box, unused -> {});
    return scope.viewport == null ? own : own.times(scope.viewport.matrix());
  }

  /** Returns whether the reference box is that of the element's content, and not the viewport. */
  public static boolean needsBounds(ComputedStyle style) {
    return style.declares("transform-box") && !style.get("transform-box").equals("view-box");
  }

  /** Returns the transform about {@code transform-origin}, which lies in the reference box. */
  public static Affine aboutOrigin(
      Element element, ComputedStyle style, Bounds box, Consumer<String> warnings) {
    Affine matrix = of(element, style, new Size(box.width(), box.height()), warnings);
    if (!style.declares("transform-origin") && !needsBounds(style)) {
      return matrix;
    }
    List<String> words = StyleSheet.split(style.get("transform-origin"), ' ');
    String first = words.isEmpty() ? "0" : words.get(0);
    String second = words.size() > 1 ? words.get(1) : "center";
    boolean swapped =
        first.equals("top")
            || first.equals("bottom")
            || second.equals("left")
            || second.equals("right");
    double x = position(swapped ? second : first, style, box.width());
    double y = position(swapped ? first : second, style, box.height());
    boolean valid = !Double.isNaN(x + y);
    x = box.x() + (valid ? x : 0);
    y = box.y() + (valid ? y : 0);
    return Affine.translate(x, y).times(matrix).times(Affine.translate(-x, -y));
  }

  private static double position(String word, ComputedStyle style, double whole) {
    return switch (word) {
      case "left", "top" -> 0;
      case "center" -> whole / 2;
      case "right", "bottom" -> whole;
      default -> style.pixels(word, whole);
    };
  }

  /** Returns the transform as written, whatever its origin. Percentages refer to the box. */
  public static Affine of(
      Element element, ComputedStyle style, Size box, Consumer<String> warnings) {
    Affine styled = style.declares("transform") ? css(style, box, warnings) : null;
    if (styled != null) {
      return styled;
    }
    String text = element.getAttribute("transform");
    return text.isEmpty() ? Affine.IDENTITY : Affine.parse(text);
  }

  /** Returns null if the value is invalid. */
  private static @Nullable Affine css(ComputedStyle style, Size box, Consumer<String> warnings) {
    String written = style.get("transform");
    String text = Ascii.lower(written);
    Affine product = Affine.IDENTITY;
    int start = text.equals("none") ? text.length() : 0;
    while (start < text.length()) {
      int open = text.indexOf('(', start);
      if (open < 0) {
        return null;
      }
      int close = StyleSheet.closingBracket(text, open + 1);
      String name = text.substring(start, open).strip();
      Affine step = step(name, StyleSheet.split(text.substring(open + 1, close), ','), style, box);
      if (step == null) {
        warnings.accept(
            "The transform "
                + written.substring(start, open).strip()
                + "() is not supported, and is ignored");
        step = SPATIAL.contains(name) ? Affine.IDENTITY : null;
      }
      if (step == null
          || Double.isNaN(step.a() + step.b() + step.c() + step.d() + step.e() + step.f())) {
        return null;
      }
      product = product.times(step);
      start = close + 1;
    }
    return product;
  }

  private static @Nullable Affine step(
      String name, List<String> arguments, ComputedStyle style, Size box) {
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    String second = arguments.size() > 1 ? arguments.get(1) : name.equals("scale") ? first : "0";
    return switch (name) {
      case "translate", "translate3d", "translatex" ->
          Affine.translate(offset(first, style, box.width()), offset(second, style, box.height()));
      case "translatey" -> Affine.translate(0, offset(first, style, box.height()));
      case "translatez" -> Affine.IDENTITY;
      case "scale", "scale3d" -> Affine.scale(Lengths.amount(first, 1), Lengths.amount(second, 1));
      case "scalex" -> Affine.scale(Lengths.amount(first, 1), 1);
      case "scaley" -> Affine.scale(1, Lengths.amount(first, 1));
      case "rotate", "rotatez" -> Affine.rotate(angle(first));
      case "skew", "skewx" -> Affine.skew(angle(first), angle(second));
      case "skewy" -> Affine.skew(0, angle(first));
      case "matrix" -> Affine.parse("matrix(" + String.join(",", arguments) + ")");
      default -> null;
    };
  }

  private static double offset(String text, ComputedStyle style, double whole) {
    return lacksUnit(text) ? Double.NaN : style.pixels(text, whole);
  }

  private static double angle(String text) {
    return lacksUnit(text) ? Double.NaN : Lengths.degrees(text);
  }

  /** In CSS, only zero may go without a unit. */
  private static boolean lacksUnit(String text) {
    return Math.abs(Lengths.number(text)) > 0;
  }
}
