package io.d3j.export.internal.scene;

import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.css.StyleSheet;
import io.d3j.dom.internal.measure.References;
import io.d3j.dom.internal.style.Lengths;
import io.d3j.export.internal.scene.Ink.Solid;
import io.d3j.export.internal.scene.Mark.Filtered;
import io.d3j.export.internal.scene.Mark.Group;
import io.d3j.format.internal.NumberText;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.w3c.dom.Element;

/** Copies filter primitives in a form that JSVG reads, and reports those that it lacks. */
final class Filters {
  private static final Set<String> SUPPORTED =
      Set.of(
          "feBlend",
          "feColorMatrix",
          "feComponentTransfer",
          "feFuncR",
          "feFuncG",
          "feFuncB",
          "feFuncA",
          "feComposite",
          "feDiffuseLighting",
          "feDistantLight",
          "fePointLight",
          "feSpotLight",
          "feDisplacementMap",
          "feDropShadow",
          "feFlood",
          "feGaussianBlur",
          "feMerge",
          "feMergeNode",
          "feOffset",
          "feTurbulence");

  /** A Gaussian blur fades out within this many standard deviations. */
  private static final double BLUR_REACH = 3;

  /** Further octaves of noise are too faint to see, and browsers stop here too. */
  private static final int MAX_OCTAVES = 9;

  private final SceneBuilder builder;
  private final StringBuilder out = new StringBuilder();
  private final Set<String> inputs = new HashSet<>(Set.of("SourceGraphic", "SourceAlpha"));
  private double reach;

  private Filters(SceneBuilder builder) {
    this.builder = builder;
  }

  static Mark apply(SceneBuilder builder, Place place, Mark bare) {
    Mark mark = bare;
    for (String filter : StyleSheet.split(place.style().get("filter"), ' ')) {
      Element element = builder.links.find(Links.address(filter));
      if (element != null) {
        mark = referenced(builder, builder.definition(place, element), mark);
      } else if (filter.endsWith(")") && !filter.startsWith("url(")) {
        mark = function(builder, place, filter, mark);
      }
    }
    return mark;
  }

  private static Mark referenced(SceneBuilder builder, Place filter, Mark content) {
    if (filter.attribute("primitiveUnits").equals("objectBoundingBox")
        || !References.href(filter.element()).isEmpty()) {
      builder.surroundings.warn(
          "A <filter> with href or with primitiveUnits=\"objectBoundingBox\" is not supported, and is ignored");
      return content;
    }

    for (Element e = Elements.firstChild(filter.element());
        e != null;
        e = Elements.following(e, filter.element())) {
      String tag = Elements.localName(e);
      if (tag.startsWith("fe") && !SUPPORTED.contains(tag)) {
        builder.surroundings.warn("<" + tag + "> is not supported, and its filter is ignored");
        return content;
      }
    }
    var copy = new Filters(builder);
    copy.copyChildren(filter, 2);
    Rectangle2D region = Effects.region(filter, "filterUnits", Geometry.objectBounds(content));
    return region.isEmpty() || copy.out.isEmpty()
        ? Group.NOTHING
        : new Filtered(content, copy.out.toString(), region, copy.reach);
  }

  private void copyChildren(Place parent, int levels) {
    for (Element element : SceneBuilder.children(parent.element())) {
      Place child = builder.child(parent, element);
      if (!SUPPORTED.contains(child.tag())) {
        builder.warnOfElement(child.tag());
      } else if (levels > 0) {
        Map<String, String> attributes = new TreeMap<>();
        for (int i = 0; i < Attributes.count(element); i++) {
          attributes.put(Attributes.name(element, i).name(), Attributes.value(element, i));
        }
        attributes
            .keySet()
            .removeIf(
                name ->
                    name.equals("style")
                        || name.startsWith("xml")
                        || !name.matches("[a-zA-Z]\\w*"));
        tame(child, attributes);
        Solid flood =
            builder
                .inks
                .color(child.style().get("flood-color"))
                .faded(child.number("flood-opacity"));
        attributes.put("flood-color", flood.hex());
        attributes.put("flood-opacity", NumberText.of(flood.opacity()));
        attributes.put(
            "lighting-color", builder.inks.color(child.style().get("lighting-color")).hex());
        attributes.put(
            "color-interpolation-filters",
            child.style().get("color-interpolation-filters").equals("srgb") ? "sRGB" : "linearRGB");
        out.append('<').append(child.tag());

        attributes.forEach(
            (name, value) ->
                out.append(' ').append(name).append("='").append(safe(value)).append('\''));
        out.append('>');
        copyChildren(child, levels - 1);
        inputs.add(child.attribute("result"));
        out.append("</").append(child.tag()).append('>');
        if (child.tag().equals("feGaussianBlur")) {
          out.append(restoreAlpha(attributes.getOrDefault("result", "_blurred")));
        }
      }
    }
  }

  /** JSVG rounds down in each of a blur's six passes, which would leave solid areas translucent. */
  private static String restoreAlpha(String result) {
    return "<feComponentTransfer color-interpolation-filters='sRGB' result='"
        + safe(result)
        + "'><feFuncA type='linear' slope='"
        + 255.0 / 249
        + "'/></feComponentTransfer>";
  }

  /** No primitive takes other characters, so nothing needs escaping. */
  private static String safe(String value) {
    return value.replaceAll("[^\\w\\s.,+#%-]", "_");
  }

  /** Deals with values that a browser forgives, but that would stop or stall JSVG. */
  private void tame(Place primitive, Map<String, String> attributes) {
    for (String input : List.of("in", "in2")) {
      String name = primitive.attribute(input);
      if (name.isEmpty() || !inputs.contains(name)) {
        attributes.remove(input);
        if (!name.isEmpty()) {
          builder.surroundings.warn(
              "The filter input " + name + " is unknown, so the previous result is used");
        }
      }
    }
    if (Lengths.number(primitive.attribute("numOctaves")) > MAX_OCTAVES) {
      attributes.put("numOctaves", String.valueOf(MAX_OCTAVES));
    }
    for (String name : List.of("stdDeviation", "dx", "dy", "scale")) {
      double largest =
          Arrays.stream(primitive.lengths(primitive.attribute(name), 0))
              .map(Math::abs)
              .max()
              .orElse(0);
      reach += name.equals("stdDeviation") ? BLUR_REACH * largest : largest;
    }
  }

  private static Mark function(SceneBuilder builder, Place place, String filter, Mark content) {
    String name = filter.substring(0, Math.max(0, filter.indexOf('(')));
    if (!name.equals("blur") && !name.equals("drop-shadow")) {
      builder.surroundings.warn("The filter " + name + "() is not supported, and is ignored");
      return content;
    }
    Solid color = builder.inks.color(place.style().get("color"));
    double[] lengths = new double[3];
    int count = name.equals("blur") ? 2 : 0;
    for (String word :
        StyleSheet.split(filter.substring(name.length() + 1, filter.length() - 1), ' ')) {
      double pixels = place.pixels(word, 0, Double.NaN);
      if (Double.isNaN(pixels)) {
        color = word.equalsIgnoreCase("currentColor") ? color : builder.inks.color(word);
      } else if (count < lengths.length) {
        lengths[count++] = pixels;
      }
    }
    String primitive =
        name.equals("blur")
            ? "<feGaussianBlur"
            : "<feDropShadow dx='"
                + lengths[0]
                + "' dy='"
                + lengths[1]
                + "' flood-color='"
                + color.hex()
                + "' flood-opacity='"
                + color.opacity()
                + "'";
    double reach = Math.abs(lengths[0]) + Math.abs(lengths[1]) + BLUR_REACH * Math.abs(lengths[2]);
    Rectangle2D box = Geometry.paintedBounds(content);
    var region =
        new Rectangle2D.Double(
            box.getX() - reach,
            box.getY() - reach,
            box.getWidth() + 2 * reach,
            box.getHeight() + 2 * reach);
    return new Filtered(
        content,
        primitive
            + " stdDeviation='"
            + Math.abs(lengths[2])
            + "' color-interpolation-filters='sRGB'/>"
            + (name.equals("blur") ? restoreAlpha("_blurred") : ""),
        region,
        reach);
  }
}
