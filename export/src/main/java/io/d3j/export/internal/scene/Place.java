package io.d3j.export.internal.scene;

import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.css.StyleSheet;
import io.d3j.dom.internal.measure.Scope;
import io.d3j.dom.internal.measure.Transforms;
import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.dom.internal.style.Lengths;
import io.d3j.path.Size;
import io.d3j.path.internal.Affine;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * An element, with its style and what it takes from where it is shown.
 *
 * @param toPage the map from its user space to CSS pixels
 * @param viewport what percentages refer to
 * @param context the style that {@code context-fill} and {@code context-stroke} refer to
 */
record Place(
    Element element,
    ComputedStyle style,
    Affine toPage,
    Size viewport,
    @Nullable ComputedStyle context) {
  String tag() {
    return Elements.localName(element);
  }

  Place under(Affine transform) {
    return new Place(element, style, toPage.times(transform), viewport, context);
  }

  Place within(Size size) {
    return new Place(element, style, toPage, size, context);
  }

  Place withContext(ComputedStyle source) {
    return new Place(element, style, toPage, viewport, source);
  }

  Place moveTo(Element other, ComputedStyle otherStyle) {
    return new Place(other, otherStyle, toPage, viewport, context);
  }

  /** Returns the element as measuring sees it. */
  Scope scope() {
    return new Scope(element, style, viewport);
  }

  /** Returns the element's own transform, given its reference box. */
  Affine transform(Rectangle2D box, Surroundings surroundings) {
    return Transforms.aboutOrigin(element, style, Geometry.fromAwt(box), surroundings::warn);
  }

  String attribute(String name) {
    return element.getAttribute(name).strip();
  }

  double number(String property) {
    return Lengths.number(style.get(property));
  }

  double across(String name, double fallback) {
    return length(name, viewport.width(), fallback);
  }

  double down(String name, double fallback) {
    return length(name, viewport.height(), fallback);
  }

  /** What a percentage with no direction refers to. */
  double diagonal() {
    return Math.sqrt(
        (viewport.width() * viewport.width() + viewport.height() * viewport.height()) / 2);
  }

  /** Returns a length that CSS or else an attribute gives. */
  double length(String name, double whole, double fallback) {
    double styled = style.declares(name) ? style.pixels(style.get(name), whole) : Double.NaN;
    return Double.isNaN(styled) ? pixels(element.getAttribute(name), whole, fallback) : styled;
  }

  double pixels(String length, double whole, double fallback) {
    double pixels = style.pixels(length, whole);
    return Math.abs(pixels) <= Float.MAX_VALUE ? pixels : fallback;
  }

  /** Returns a list of lengths, which is empty if any is invalid. */
  double[] lengths(String list, double whole) {
    double[] values =
        StyleSheet.split(list.replaceAll("[,\\s]", " "), ' ').stream()
            .mapToDouble(length -> pixels(length, whole, Double.NaN))
            .toArray();
    return Arrays.stream(values).anyMatch(Double::isNaN) ? new double[0] : values;
  }
}
