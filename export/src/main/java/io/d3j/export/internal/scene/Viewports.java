package io.d3j.export.internal.scene;

import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.export.internal.scene.Mark.Clipped;
import io.d3j.format.internal.NumberText;
import io.d3j.path.Size;
import io.d3j.path.internal.Affine;
import io.d3j.path.internal.NumberScanner;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Sizes, view boxes and aspect ratios. */
public final class Viewports {
  private static final Size BROWSER_DEFAULT = new Size(300, 150);

  private Viewports() {}

  /** Returns a root's size in CSS pixels. The view box gives what is missing or a percentage. */
  public static Size size(Element svg, ComputedStyle style) {
    var place = new Place(svg, style, Affine.IDENTITY, BROWSER_DEFAULT, null);
    double width = place.length("width", Double.NaN, Double.NaN);
    double height = place.length("height", Double.NaN, Double.NaN);
    Rectangle2D box = viewBox(svg.getAttribute("viewBox"));
    if (Double.isNaN(width)) {
      width =
          box == null
              ? BROWSER_DEFAULT.width()
              : Double.isNaN(height) ? box.getWidth() : height * box.getWidth() / box.getHeight();
    }
    if (Double.isNaN(height)) {
      height = box == null ? BROWSER_DEFAULT.height() : width * box.getHeight() / box.getWidth();
    }
    if (!(width > 0 && height > 0)) {
      throw new IllegalArgumentException(
          "Cannot export an <svg> of "
              + NumberText.of(width)
              + " by "
              + NumberText.of(height)
              + " pixels: give it a positive width and height");
    }
    return new Size(width, height);
  }

  /** Returns a view box, or null if it is missing or invalid. */
  public static @Nullable Rectangle2D viewBox(String text) {
    var in = new NumberScanner(text);
    var box = new Rectangle2D.Double(in.number(), in.number(), in.number(), in.number());
    return in.atEnd() && box.width > 0 && box.height > 0 ? box : null;
  }

  static Size sizeOf(Rectangle2D box) {
    return new Size(box.getWidth(), box.getHeight());
  }

  /** Returns the map that fits a view box, if there is one, into a viewport. */
  static Affine fit(@Nullable Rectangle2D box, Rectangle2D port, String aspect) {
    if (box == null) {
      return Affine.translate(port.getX(), port.getY());
    }
    double kx = port.getWidth() / box.getWidth();
    double ky = port.getHeight() / box.getHeight();
    if (!aspect.contains("none")) {
      kx = aspect.contains("slice") ? Math.max(kx, ky) : Math.min(kx, ky);
      ky = kx;
    }
    double x = port.getX() + alignment(aspect, "x") * (port.getWidth() - kx * box.getWidth());
    double y = port.getY() + alignment(aspect, "Y") * (port.getHeight() - ky * box.getHeight());
    return new Affine(kx, 0, 0, ky, x - kx * box.getX(), y - ky * box.getY());
  }

  private static double alignment(String aspect, String axis) {
    return aspect.contains(axis + "Min") ? 0 : aspect.contains(axis + "Max") ? 1 : 0.5;
  }

  /** Clips content to its viewport, as a browser does unless {@code overflow} says otherwise. */
  static Mark clip(Mark content, Rectangle2D port, ComputedStyle style) {
    boolean spills =
        style.declares("overflow") && List.of("visible", "auto").contains(style.get("overflow"));
    return spills ? content : new Clipped(content, port);
  }
}
