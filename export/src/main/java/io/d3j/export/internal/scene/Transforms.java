package io.d3j.export.internal.scene;

import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.css.StyleSheet;
import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.dom.internal.style.Lengths;
import io.d3j.path.Size;
import io.d3j.path.internal.Affine;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** An element's transform, whether an attribute or CSS gives it. */
public final class Transforms {
  private static final Pattern FUNCTION = Pattern.compile("(\\w+)\\(([^()]*)\\)");

  private Transforms() {}

  /** Returns the transform about the origin. Percentages refer to the box. */
  public static Affine of(
      Element element, ComputedStyle style, Size box, Surroundings surroundings) {
    if (!style.declares("transform")) {
      return attribute(element);
    }
    Affine all = Affine.IDENTITY;
    String css = style.get("transform");
    for (Matcher function = FUNCTION.matcher(css); function.find(); ) {
      Affine step =
          function(
              Ascii.lower(function.group(1)), StyleSheet.split(function.group(2), ','), style, box);
      if (step == null) {
        surroundings.warn(
            "The transform " + function.group(1) + "() is not supported, and is ignored");
      } else if (Double.isNaN(step.a() + step.b() + step.c() + step.d() + step.e() + step.f())) {
        return attribute(element);
      } else {
        all = all.times(step);
      }
    }
    return all;
  }

  private static Affine attribute(Element element) {
    String text = element.getAttribute("transform");
    return text.isEmpty() ? Affine.IDENTITY : Affine.parse(text);
  }

  private static @Nullable Affine function(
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

  /** Returns whether the transform depends on the bounds of the element's content. */
  static boolean needsBounds(Place place) {
    return !place.style().get("transform-box").equals("view-box");
  }

  /** Returns the transform about {@code transform-origin}, which is placed within a box. */
  static Affine about(Place place, Rectangle2D box, Surroundings surroundings) {
    Affine matrix = of(place.element(), place.style(), Viewports.sizeOf(box), surroundings);
    if (!place.style().declares("transform-origin") && !needsBounds(place)) {
      return matrix;
    }
    List<String> words =
        new ArrayList<>(StyleSheet.split(place.style().get("transform-origin"), ' '));
    words.addAll(List.of("center", "center"));
    boolean swapped =
        List.of("top", "bottom").contains(words.get(0))
            || List.of("left", "right").contains(words.get(1));
    double x = box.getX() + position(words.get(swapped ? 1 : 0), box.getWidth(), place);
    double y = box.getY() + position(words.get(swapped ? 0 : 1), box.getHeight(), place);
    return Affine.translate(x, y).times(matrix).times(Affine.translate(-x, -y));
  }

  private static double position(String word, double whole, Place place) {
    return switch (word) {
      case "center" -> whole / 2;
      case "right", "bottom" -> whole;
      default -> place.pixels(word, whole, 0);
    };
  }
}
