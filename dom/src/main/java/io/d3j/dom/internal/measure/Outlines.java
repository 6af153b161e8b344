package io.d3j.dom.internal.measure;

import io.d3j.dom.internal.NodeKey;
import io.d3j.format.internal.NumberText;
import io.d3j.path.Bounds;
import io.d3j.path.PathMeasure;
import io.d3j.path.PathOps;
import io.d3j.path.internal.Affine;
import io.d3j.path.internal.NumberScanner;
import io.d3j.path.internal.PathBounds;
import io.d3j.path.internal.PathData;
import org.jspecify.annotations.Nullable;

/** The boxes of SVG's shapes, and the paths that SVG 2 says they are equivalent to. */
public final class Outlines {
  /** Sampling a path asks for many points of the same data. */
  private static final NodeKey<Measured> LAST_MEASURED = new NodeKey<>();

  private record Measured(String pathData, PathMeasure measure) {}

  private Outlines() {}

  /** Returns the box of a shape, image or foreign object; null for the rest, and empty paths. */
  public static @Nullable Bounds box(Scope scope) {
    return switch (scope.tag) {
      case "rect", "image", "foreignObject" -> rectangle(scope);
      case "circle", "ellipse" -> ellipse(scope);
      case "line", "polyline", "polygon", "path" -> {
        String path = pathData(scope);
        yield path == null ? null : PathBounds.of(PathData.parse(path), Affine.IDENTITY);
      }
      default -> null;
    };
  }

  /** Returns whether a box adds to its group's: lines may be flat, but other shapes may not. */
  static boolean counts(Scope scope, Bounds box) {
    return switch (scope.tag) {
      case "line", "polyline", "polygon", "path" -> true;
      default -> box.width() > 0 && box.height() > 0;
    };
  }

  /** Returns null for what is not a shape. */
  public static @Nullable PathMeasure measure(Scope scope) {
    String path = pathData(scope);
    if (path == null) {
      return null;
    }
    Measured last = LAST_MEASURED.get(scope.element);
    if (last == null || !last.pathData.equals(path)) {
      last = new Measured(path, PathOps.measurePath(path));
      LAST_MEASURED.set(scope.element, last);
    }
    return last.measure;
  }

  /** Returns whether a {@code rect} has round corners. */
  public static boolean isRounded(Scope rect) {
    return radius(rect, "rx", "ry") > 0 && radius(rect, "ry", "rx") > 0;
  }

  /** Returns null for what is not a shape. */
  public static @Nullable String pathData(Scope scope) {
    var d = new StringBuilder();
    switch (scope.tag) {
      case "path" -> {
        String styled = scope.style.get("d");
        return styled.startsWith("path(")
            ? styled.substring(5).replaceAll("[\"')]", "")
            : scope.element.getAttribute("d");
      }
      case "line" -> {
        add(d, 'M', scope.length("x1"), scope.length("y1"));
        add(d, 'L', scope.length("x2"), scope.length("y2"));
      }
      case "polyline", "polygon" -> addPoints(d, scope);
      case "rect" -> addRectangle(d, scope);
      case "circle", "ellipse" -> addEllipse(d, ellipse(scope));
      default -> {
        return null;
      }
    }
    return d.toString();
  }

  private static Bounds rectangle(Scope scope) {
    double x = scope.length("x");
    double y = scope.length("y");
    return new Bounds(
        x, y, x + Math.max(0, scope.length("width")), y + Math.max(0, scope.length("height")));
  }

  private static Bounds ellipse(Scope scope) {
    boolean circle = scope.tag.equals("circle");
    double rx = circle ? radius(scope, "r", "r") : radius(scope, "rx", "ry");
    double ry = circle ? rx : radius(scope, "ry", "rx");
    double x = scope.length("cx");
    double y = scope.length("cy");
    return new Bounds(x - rx, y - ry, x + rx, y + ry);
  }

  private static double radius(Scope scope, String name, String fallback) {
    double radius = scope.optionalLength(name);
    return radius >= 0 ? radius : Math.max(0, scope.length(fallback));
  }

  private static void addPoints(StringBuilder d, Scope scope) {
    var numbers = new NumberScanner(scope.element.getAttribute("points"));
    while (!numbers.atEnd()) {
      double x = numbers.number();
      double y = numbers.number();
      if (Double.isNaN(y)) {
        break;
      }
      add(d, d.isEmpty() ? 'M' : 'L', x, y);
    }
    d.append(scope.tag.equals("polygon") && !d.isEmpty() ? "Z" : "");
  }

  private static void addRectangle(StringBuilder d, Scope scope) {
    Bounds box = rectangle(scope);
    double rx = Math.min(radius(scope, "rx", "ry"), box.width() / 2);
    double ry = rx == 0 ? 0 : Math.min(radius(scope, "ry", "rx"), box.height() / 2);
    rx = ry == 0 ? 0 : rx;
    if (box.width() > 0 || box.height() > 0) {
      add(d, 'M', box.x0() + rx, box.y0());
      add(d, 'H', box.x1() - rx);
      add(d, 'A', rx, ry, 0, 0, 1, box.x1(), box.y0() + ry);
      add(d, 'V', box.y1() - ry);
      add(d, 'A', rx, ry, 0, 0, 1, box.x1() - rx, box.y1());
      add(d, 'H', box.x0() + rx);
      add(d, 'A', rx, ry, 0, 0, 1, box.x0(), box.y1() - ry);
      add(d, 'V', box.y0() + ry);
      add(d, 'A', rx, ry, 0, 0, 1, box.x0() + rx, box.y0());
      d.append('Z');
    }
  }

  private static void addEllipse(StringBuilder d, Bounds box) {
    double rx = box.width() / 2;
    double ry = box.height() / 2;
    if (rx > 0 && ry > 0) {
      add(d, 'M', box.x1(), box.y0() + ry);
      add(d, 'A', rx, ry, 0, 0, 1, box.x0(), box.y0() + ry);
      add(d, 'A', rx, ry, 0, 0, 1, box.x1(), box.y0() + ry);
    }
  }

  private static void add(StringBuilder d, char command, double... numbers) {
    d.append(command);
    for (double number : numbers) {
      NumberText.append(d, number).append(' ');
    }
  }
}
