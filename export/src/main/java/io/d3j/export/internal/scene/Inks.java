package io.d3j.export.internal.scene;

import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.export.internal.scene.Ink.Solid;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.w3c.dom.Element;

/** Turns paints into inks: colours, gradients and patterns. */
final class Inks {
  private final SceneBuilder builder;
  private final Map<String, Solid> colors = new HashMap<>();

  Inks(SceneBuilder builder) {
    this.builder = builder;
  }

  Solid color(String css) {
    return colors.computeIfAbsent(css, this::parse);
  }

  private Solid parse(String css) {
    Solid color = css.isEmpty() || css.equals("none") ? Solid.CLEAR : Solid.parse(css);
    if (color == null) {
      builder.surroundings.warn(
          "The colour " + css + " is not supported, and is drawn black: use rgb()");
      return new Solid(0, 1);
    }
    return color;
  }

  Ink of(Place place, String property, Supplier<Rectangle2D> bounds) {
    String paint = place.style().get(property);
    if (paint.startsWith("context-")) {
      ComputedStyle context = place.context();
      paint = context == null ? "none" : context.get(paint.substring("context-".length()));
    }
    if (!paint.startsWith("url(")) {
      return paint.startsWith("context-") ? Solid.CLEAR : color(paint);
    }
    Element found = builder.links.find(Links.address(paint));
    Ink ink = found == null ? null : new PaintServer(builder, place, found).ink(bounds.get());
    return ink != null ? ink : color(paint.substring(paint.indexOf("\")") + 2).strip());
  }
}
