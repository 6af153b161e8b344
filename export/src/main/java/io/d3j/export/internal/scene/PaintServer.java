package io.d3j.export.internal.scene;

import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.measure.References;
import io.d3j.export.internal.scene.Ink.Gradient;
import io.d3j.export.internal.scene.Ink.Solid;
import io.d3j.export.internal.scene.Ink.Stop;
import io.d3j.export.internal.scene.Ink.Tile;
import io.d3j.path.Size;
import io.d3j.path.internal.Affine;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** A gradient or pattern element, with the attributes and children that it takes through href. */
final class PaintServer {
  private final SceneBuilder builder;
  private final Place place;
  private final Set<Element> templates = new LinkedHashSet<>();

  PaintServer(SceneBuilder builder, Place user, Element element) {
    this.builder = builder;
    this.place = builder.definition(user, element);
    Element next = element;
    while (next != null && templates.add(next)) {
      next = builder.links.find(References.href(next));
    }
  }

  /** Returns the ink for an object with these bounds, or null if there is none. */
  @Nullable Ink ink(Rectangle2D bounds) {
    return switch (place.tag()) {
      case "linearGradient" -> gradient(false, bounds);
      case "radialGradient" -> gradient(true, bounds);
      case "pattern" -> pattern(bounds);
      default -> null;
    };
  }

  private String attribute(String name) {
    return templates.stream()
        .filter(e -> e.hasAttribute(name))
        .findFirst()
        .map(e -> e.getAttribute(name).strip())
        .orElse("");
  }

  private double length(String name, double whole, double fallback) {
    return place.pixels(attribute(name), whole, fallback);
  }

  private Place owner() {
    return builder.definition(
        place,
        templates.stream()
            .filter(e -> Elements.firstChild(e) != null)
            .findFirst()
            .orElse(place.element()));
  }

  private @Nullable Ink gradient(boolean radial, Rectangle2D bounds) {
    boolean relative = !attribute("gradientUnits").equals("userSpaceOnUse");
    Affine transform =
        (relative ? Geometry.onto(bounds) : Affine.IDENTITY)
            .times(Affine.parse(attribute("gradientTransform")));
    List<Stop> stops = stops();
    if (stops.isEmpty() || transform.inverse() == null) {
      return null;
    }
    Place units = relative ? place.within(new Size(1, 1)) : place;
    double width = units.viewport().width();
    double height = units.viewport().height();
    Ink.End to =
        radial
            ? new Ink.End(
                length("cx", width, width / 2),
                length("cy", height, height / 2),
                length("r", units.diagonal(), units.diagonal() / 2))
            : new Ink.End(length("x2", width, width), length("y2", height, 0), 0);
    Ink.End from =
        radial
            ? new Ink.End(
                length("fx", width, to.x()),
                length("fy", height, to.y()),
                Math.max(0, length("fr", units.diagonal(), 0)))
            : new Ink.End(length("x1", width, 0), length("y1", height, 0), 0);
    if (from.equals(to) || (radial && to.radius() <= 0)) {
      return stops.get(stops.size() - 1).color();
    }
    String spread = attribute("spreadMethod");
    return new Gradient(
        radial,
        from,
        to,
        stops,
        List.of("reflect", "repeat").contains(spread) ? spread : "pad",
        transform);
  }

  private List<Stop> stops() {
    List<Stop> stops = new ArrayList<>();
    Place owner = owner();
    double offset = 0;
    for (Element element : SceneBuilder.children(owner.element())) {
      if (Elements.localName(element).equals("stop")) {
        Place stop = builder.definition(owner, element);
        offset = Math.max(offset, Math.min(stop.pixels(stop.attribute("offset"), 1, 0), 1));
        Solid color =
            builder.inks.color(stop.style().get("stop-color")).faded(stop.number("stop-opacity"));
        if (stops.isEmpty() && offset > 0) {
          stops.add(new Stop(0, color));
        }
        stops.add(new Stop(offset, color));
      }
    }
    if (!stops.isEmpty() && offset < 1) {
      stops.add(new Stop(1, stops.get(stops.size() - 1).color()));
    }
    return stops;
  }

  private @Nullable Ink pattern(Rectangle2D bounds) {
    boolean relative = !attribute("patternUnits").equals("userSpaceOnUse");
    Size whole = relative ? new Size(1, 1) : place.viewport();
    Rectangle2D cell =
        new Rectangle2D.Double(
            length("x", whole.width(), 0),
            length("y", whole.height(), 0),
            length("width", whole.width(), 0),
            length("height", whole.height(), 0));
    Affine transform = Affine.parse(attribute("patternTransform"));
    if (cell.isEmpty() || (relative && bounds.isEmpty()) || transform.inverse() == null) {
      return null;
    }
    cell = relative ? Geometry.bounds(cell, Geometry.onto(bounds)) : cell;
    Rectangle2D box = Viewports.viewBox(attribute("viewBox"));
    Affine fit =
        box == null && attribute("patternContentUnits").equals("objectBoundingBox")
            ? Affine.scale(bounds.getWidth(), bounds.getHeight())
            : Viewports.fit(
                box,
                new Rectangle2D.Double(0, 0, cell.getWidth(), cell.getHeight()),
                attribute("preserveAspectRatio"));
    Mark content = builder.follow(place.element(), () -> builder.content(owner().under(fit)));
    return new Tile(
        content.transformed(fit),
        cell.getWidth(),
        cell.getHeight(),
        transform.times(Affine.translate(cell.getX(), cell.getY())));
  }
}
