package io.d3j.dom.internal.measure;

import io.d3j.path.Bounds;
import io.d3j.path.Size;
import io.d3j.path.internal.Affine;
import io.d3j.path.internal.NumberScanner;
import org.jspecify.annotations.Nullable;

/**
 * What an {@code svg} or {@code symbol} sets up for its content.
 *
 * @param outer its own size
 * @param inner the size that percentages inside are of
 * @param matrix from the content's units to those around it
 */
record Viewport(Size outer, Size inner, Affine matrix) {
  /** CSS's size for an image that states none. */
  static final Size DEFAULT_SIZE = new Size(300, 150);

  static Viewport of(Scope scope) {
    Bounds viewBox = viewBox(scope.element.getAttribute("viewBox"));
    Size size =
        scope.outerSize == null
            ? outermostSize(scope, viewBox)
            : nestedSize(scope, scope.outerSize);
    Affine place =
        scope.outerSize == null
            ? Affine.IDENTITY
            : Affine.translate(scope.length("x"), scope.length("y"));
    if (viewBox == null) {
      return new Viewport(size, size, place);
    }
    Affine fit = fit(viewBox, size, scope.element.getAttribute("preserveAspectRatio"));
    return new Viewport(size, new Size(viewBox.width(), viewBox.height()), place.times(fit));
  }

  /** With no page to lay out, a side that is not an absolute length follows the view box. */
  private static Size outermostSize(Scope scope, @Nullable Bounds viewBox) {
    double width = absolute(scope, "width");
    double height = absolute(scope, "height");
    if (viewBox == null) {
      return new Size(or(width, DEFAULT_SIZE.width()), or(height, DEFAULT_SIZE.height()));
    }
    double scale = or(width / viewBox.width(), or(height / viewBox.height(), 1));
    return new Size(or(width, scale * viewBox.width()), or(height, scale * viewBox.height()));
  }

  private static double absolute(Scope scope, String side) {
    double styled = scope.style.pixels(scope.style.get(side), Double.NaN);
    return or(styled, scope.style.pixels(scope.element.getAttribute(side), Double.NaN));
  }

  private static Size nestedSize(Scope scope, Size around) {
    Scope sizer = scope.parent != null && scope.parent.tag.equals("use") ? scope.parent : scope;
    return new Size(
        or(sizer.optionalLength("width"), or(scope.optionalLength("width"), around.width())),
        or(sizer.optionalLength("height"), or(scope.optionalLength("height"), around.height())));
  }

  private static @Nullable Bounds viewBox(String text) {
    var numbers = new NumberScanner(text);
    double x = numbers.number();
    double y = numbers.number();
    double width = numbers.number();
    double height = numbers.number();
    return width > 0 && height > 0 && numbers.atEnd()
        ? new Bounds(x, y, x + width, y + height)
        : null;
  }

  private static Affine fit(Bounds box, Size size, String ratio) {
    double scaleX = size.width() / box.width();
    double scaleY = size.height() / box.height();
    if (!ratio.contains("none")) {
      scaleX = ratio.contains("slice") ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
      scaleY = scaleX;
    }
    double alongX = ratio.contains("xMin") ? 0 : ratio.contains("xMax") ? 1 : 0.5;
    double alongY = ratio.contains("YMin") ? 0 : ratio.contains("YMax") ? 1 : 0.5;
    return new Affine(
        scaleX,
        0,
        0,
        scaleY,
        alongX * (size.width() - scaleX * box.width()) - scaleX * box.x(),
        alongY * (size.height() - scaleY * box.height()) - scaleY * box.y());
  }

  private static double or(double value, double fallback) {
    return Double.isNaN(value) ? fallback : value;
  }
}
