package io.d3j.plot;

import io.d3j.path.PathOps;
import io.d3j.selection.Selection;
import java.util.List;
import java.util.Map;

/**
 * The options that every drawn mark has.
 *
 * @param <M> the type of the mark, which setters return
 */
public abstract class StyledMark<M extends StyledMark<M>> extends Mark {
  private static final List<String> PRESENTATION =
      List.of(
          "fill",
          "fillOpacity",
          "stroke",
          "strokeWidth",
          "strokeOpacity",
          "strokeLinejoin",
          "strokeLinecap",
          "strokeDasharray",
          "opacity",
          "paintOrder",
          "fontSize",
          "fontFamily",
          "fontWeight",
          "fontStyle");

  StyledMark() {}

  /** Shifts the mark to the right. */
  public M dx(double pixels) {
    constant("dx", pixels);
    return self();
  }

  /** Shifts the mark down. */
  public M dy(double pixels) {
    constant("dy", pixels);
    return self();
  }

  /** Sets the lengths of dashes and gaps, such as {@code "4,2"}. */
  public M strokeDasharray(String dashes) {
    constant("strokeDasharray", dashes);
    return self();
  }

  /** Sets SVG's {@code stroke-linecap}. */
  public M strokeLinecap(String cap) {
    constant("strokeLinecap", cap);
    return self();
  }

  /** Sets SVG's {@code stroke-linejoin}. */
  public M strokeLinejoin(String join) {
    constant("strokeLinejoin", join);
    return self();
  }

  /** Sets CSS's {@code mix-blend-mode}, such as {@code "multiply"}. */
  public M mixBlendMode(String mode) {
    constant("mixBlendMode", mode);
    return self();
  }

  /** Sets the class of the mark's group. */
  public M className(String className) {
    constant("className", className);
    return self();
  }

  /** Describes the mark for assistive technology. */
  public M ariaDescription(String description) {
    constant("ariaDescription", description);
    return self();
  }

  /** Sets whether assistive technology skips the mark. */
  public M ariaHidden(boolean hidden) {
    constant("ariaHidden", hidden);
    return self();
  }

  @SuppressWarnings("unchecked") // Each subclass names itself as M.
  final M self() {
    return (M) this;
  }

  M constant(String name, Object value) {
    constants.put(name, value);
    return self();
  }

  /** Returns the presentation attributes that the mark has unless they are set. */
  Map<String, Object> defaultStyle(Layer layer) {
    return Map.of();
  }

  /** Appends a group with the mark's constant style over the given defaults. */
  final Selection<Object> group(Scene scene, String label, Map<String, Object> defaults) {
    Selection<Object> group =
        scene
            .svg
            .append("g")
            .attr("aria-label", label)
            .attr("aria-description", constants.get("ariaDescription"))
            .attr("aria-hidden", constants.getOrDefault("ariaHidden", defaults.get("ariaHidden")))
            .attr("class", constants.get("className"));
    for (String name : PRESENTATION) {
      group.attr(attribute(name), constants.getOrDefault(name, defaults.get(name)));
    }
    if (dx() != 0 || dy() != 0) {
      group.attr("transform", PathOps.translate(dx(), dy()));
    }
    return group;
  }

  final double dx() {
    return number("dx", 0);
  }

  final double dy() {
    return number("dy", 0);
  }

  final double number(String name, double otherwise) {
    return constants.get(name) instanceof Double value ? value : otherwise;
  }

  static String attribute(String option) {
    var name = new StringBuilder();
    option
        .chars()
        .forEach(
            c ->
                name.append(Character.isUpperCase(c) ? "-" : "")
                    .appendCodePoint(Character.toLowerCase(c)));
    return name.toString();
  }
}
