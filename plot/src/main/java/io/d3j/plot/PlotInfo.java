package io.d3j.plot;

import io.d3j.path.Bounds;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What was worked out in drawing a plot. It is the datum of the SVG, for drawing more on top. */
public final class PlotInfo {
  private final Map<ScaleName, FittedScale> scales;
  private final List<String> warnings;
  private final Bounds frame;

  PlotInfo(Scene scene) {
    scales = scene.scales();
    warnings = List.copyOf(scene.warnings);
    frame = scene.panel.frame();
  }

  /** Returns the likely mistakes that were found, each with its fix. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the area inside the margins; with facets, that of one facet before it is shifted. */
  public Bounds frame() {
    return frame;
  }

  /** Returns a scale's domain: numbers as Double, dates as Instant. */
  public List<@Nullable Object> domain(ScaleName scale) {
    return Collections.unmodifiableList(require(scale).domain());
  }

  /**
   * Returns the pixel, radius or opacity of a value (the start of its band, if it has one), or NaN.
   */
  public double number(ScaleName scale, Object value) {
    return Values.number(apply(scale, value));
  }

  /** Returns the width of a scale's bands, or zero. */
  public double bandwidth(ScaleName scale) {
    return require(scale).bandwidth();
  }

  /** Returns the colour of a value, or null if it has none. */
  public @Nullable String color(Object value) {
    Object color = apply(ScaleName.COLOR, value);
    return color == null ? null : color.toString();
  }

  private @Nullable Object apply(ScaleName name, Object value) {
    FittedScale scale = require(name);
    return scale.output(scale.options.input(Column.of(1, i -> value)), 0);
  }

  private FittedScale require(ScaleName name) {
    FittedScale scale = scales.get(name);
    if (scale == null) {
      throw new IllegalArgumentException(
          "The plot has no " + name + " scale: it has " + scales.keySet());
    }
    return scale;
  }
}
