package io.d3j.export.internal.scene;

import io.d3j.dom.internal.measure.Outlines;
import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.dom.internal.style.Lengths;
import io.d3j.export.internal.scene.Ink.Solid;
import io.d3j.export.internal.scene.Mark.Figure;
import io.d3j.export.internal.scene.Mark.Group;
import io.d3j.path.PathMeasure;
import io.d3j.path.internal.Affine;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Fills and strokes as one element's style says. */
final class Brush {
  private final SceneBuilder builder;
  private final Place place;
  private final ComputedStyle style;
  private final Supplier<Rectangle2D> bounds;

  Brush(SceneBuilder builder, Place place, Supplier<Rectangle2D> bounds) {
    this.builder = builder;
    this.place = place;
    this.style = place.style();
    this.bounds = bounds;
  }

  Ink ink(String property) {
    return builder.inks.of(place, property, bounds).faded(place.number(property + "-opacity"));
  }

  Figure fill(Shape shape) {
    return new Figure(
        shape, place.tag().equals("line") ? Solid.CLEAR : ink("fill"), null, isCrisp());
  }

  Mark stroke(Supplier<Shape> outline) {
    Ink ink = ink("stroke");
    float width = ink.isClear() ? 0 : (float) width();
    if (width <= 0) {
      return Group.NOTHING;
    }
    Shape shape =
        style.get("stroke-linecap").equals("butt")
            ? outline.get()
            : Contours.withDots(outline.get());
    Affine fromPage =
        style.get("vector-effect").equals("non-scaling-stroke") ? place.toPage().inverse() : null;
    if (fromPage == null) {
      return new Figure(shape, ink, pen(width, shape), isCrisp());
    }
    Shape onPage = Geometry.transform(shape, place.toPage());
    BasicStroke pen = pen(width, onPage);
    return ink instanceof Solid
        ? new Figure(onPage, ink, pen, isCrisp()).transformed(fromPage)
        : new Figure(
            Geometry.transform(pen.createStrokedShape(onPage), fromPage), ink, null, isCrisp());
  }

  double width() {
    return place.pixels(style.get("stroke-width"), place.diagonal(), 1);
  }

  /**
   * Puts the parts in {@code paint-order}. An unpainted fill stays if it alone gives the bounds.
   */
  Mark inOrder(Mark fill, Mark stroke, Mark markers) {
    boolean needless =
        fill instanceof Figure figure && figure.ink().isClear() && !stroke.isNothing();
    String order = style.get("paint-order") + " fill stroke markers";
    var parts = new TreeMap<Integer, Mark>();
    parts.put(order.indexOf("fill"), needless ? Group.NOTHING : fill);
    parts.put(order.indexOf("stroke"), stroke);
    parts.put(order.indexOf("markers"), markers);
    parts.values().removeIf(Mark::isNothing);
    return Mark.of(Affine.IDENTITY, List.copyOf(parts.values()));
  }

  private boolean isCrisp() {
    String rendering = style.get("shape-rendering");
    return rendering.equals("crispedges") || rendering.equals("optimizespeed");
  }

  private BasicStroke pen(float width, Shape shape) {
    int cap = List.of("butt", "round", "square").indexOf(style.get("stroke-linecap"));
    int join = List.of("miter", "round", "bevel").indexOf(style.get("stroke-linejoin"));
    float miter = (float) Math.max(1, place.number("stroke-miterlimit"));
    String pattern = style.get("stroke-dasharray");
    double[] dashes =
        pattern.equals("none") ? new double[0] : place.lengths(pattern, place.diagonal());
    double period = Arrays.stream(dashes).sum() * (1 + dashes.length % 2);
    double length = period > 0 ? Geometry.lengthBound(shape) : 0;
    double declared = Lengths.number(place.attribute("pathLength"));
    PathMeasure outline = period > 0 && declared > 0 ? Outlines.measure(place.scope()) : null;
    double unit = outline == null ? 1 : outline.getTotalLength() / declared;
    // Like a browser, draws a solid line rather than millions of dashes.
    if (!((float) (period * unit) > length / 1e6)) {
      return new BasicStroke(width, cap, join, miter);
    }
    float[] scaled = new float[dashes.length * (1 + dashes.length % 2)];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = (float) (dashes[i % dashes.length] * unit);
    }
    double offset = place.pixels(style.get("stroke-dashoffset"), place.diagonal(), 0) % period;
    return new BasicStroke(
        width, cap, join, miter, scaled, (float) ((offset < 0 ? offset + period : offset) * unit));
  }
}
