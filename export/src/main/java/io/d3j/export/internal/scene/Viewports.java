package io.d3j.export.internal.scene;

import io.d3j.dom.internal.measure.ViewBoxes;
import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.export.internal.scene.Mark.Clipped;
import io.d3j.format.internal.NumberText;
import io.d3j.path.Bounds;
import io.d3j.path.Size;
import io.d3j.path.internal.Affine;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Viewports as they are drawn: in Java2D's terms, and clipped. */
public final class Viewports {
  private Viewports() {}

  /** Returns a root's size in CSS pixels. The view box gives what is missing or a percentage. */
  public static Size size(Element svg, ComputedStyle style) {
    Size size = ViewBoxes.outermostSize(svg, style);
    if (!(size.width() > 0 && size.height() > 0)) {
      throw new IllegalArgumentException(
          "Cannot export an <svg> of "
              + NumberText.of(size.width())
              + " by "
              + NumberText.of(size.height())
              + " pixels: give it a positive width and height");
    }
    return size;
  }

  /** Returns a view box, or null if it is missing or invalid. */
  public static @Nullable Rectangle2D viewBox(String text) {
    Bounds box = ViewBoxes.parse(text);
    return box == null ? null : Geometry.toAwt(box);
  }

  static Size sizeOf(Rectangle2D box) {
    return new Size(box.getWidth(), box.getHeight());
  }

  /** Returns the map that fits a view box, if there is one, into a viewport. */
  static Affine fit(@Nullable Rectangle2D box, Rectangle2D port, String aspect) {
    Affine place = Affine.translate(port.getX(), port.getY());
    return box == null
        ? place
        : place.times(ViewBoxes.fit(Geometry.fromAwt(box), sizeOf(port), aspect));
  }

  /** Clips content to its viewport, as a browser does unless {@code overflow} says otherwise. */
  static Mark clip(Mark content, Rectangle2D port, ComputedStyle style) {
    boolean spills =
        style.declares("overflow") && List.of("visible", "auto").contains(style.get("overflow"));
    return spills ? content : new Clipped(content, port);
  }
}
