package io.d3j.dom.internal.measure;

import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.path.Bounds;
import io.d3j.path.Size;
import io.d3j.path.internal.Affine;
import io.d3j.path.internal.NumberScanner;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Reads a {@code viewBox}, fits it into a viewport, and sizes an outermost {@code svg} by it. */
public final class ViewBoxes {
  /** CSS's size for an image that states none. */
  static final Size DEFAULT_SIZE = new Size(300, 150);

  private ViewBoxes() {}

  /** With no page to lay out, a side that is not an absolute length follows the view box. */
  public static Size outermostSize(Element svg, ComputedStyle style) {
    double width = absolute(svg, style, "width");
    double height = absolute(svg, style, "height");
    Bounds box = Double.isNaN(width + height) ? parse(svg.getAttribute("viewBox")) : null;
    if (box == null) {
      return new Size(or(width, DEFAULT_SIZE.width()), or(height, DEFAULT_SIZE.height()));
    }
    return new Size(
        or(width, or(height * box.width() / box.height(), box.width())),
        or(height, or(width * box.height() / box.width(), box.height())));
  }

  private static double absolute(Element svg, ComputedStyle style, String side) {
    double styled = style.declares(side) ? style.pixels(style.get(side), Double.NaN) : Double.NaN;
    return or(styled, style.pixels(svg.getAttribute(side), Double.NaN));
  }

  /** Returns null if the box is missing or invalid. */
  public static @Nullable Bounds parse(String text) {
    var numbers = new NumberScanner(text);
    double x = numbers.number();
    double y = numbers.number();
    double width = numbers.number();
    double height = numbers.number();
    return width > 0 && height > 0 && numbers.atEnd()
        ? new Bounds(x, y, x + width, y + height)
        : null;
  }

  /** Returns the map of a box into a viewport at the origin, by {@code preserveAspectRatio}. */
  public static Affine fit(Bounds box, Size size, String ratio) {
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

  static double or(double value, double fallback) {
    return Double.isNaN(value) ? fallback : value;
  }
}
