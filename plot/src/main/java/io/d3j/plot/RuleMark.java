package io.d3j.plot;

import io.d3j.selection.Selection;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Straight lines at values of one dimension. A rule crosses the frame or a span of the other; a
 * tick crosses a band.
 *
 * @param <D> the type of the data
 */
public final class RuleMark<D> extends IntervalMark<D, RuleMark<D>> {
  private final boolean tick;
  private final String at;
  private final String across;

  RuleMark(@Nullable Iterable<D> data, boolean tick, String at) {
    super(data);
    this.tick = tick;
    this.at = at;
    this.across = other(at);
  }

  @Override
  String kind() {
    return tick ? "tick" : "rule";
  }

  @Override
  Set<String> positions() {
    return tick ? Set.of("x", "y") : Set.of(at, across + "1", across + "2");
  }

  @Override
  boolean needsBand(Layer layer, ScaleName scale) {
    return tick && scale.key().equals(across);
  }

  @Override
  Map<String, Object> defaultStyle(Layer layer) {
    return layer.sheet.has("stroke") ? Map.of() : Map.of("stroke", "currentColor");
  }

  @Override
  void supplyDefaults(Dataset<D> source, Sheet sheet) {
    supplyValues(source, sheet, at, false);
  }

  @Override
  void finish(Sheet sheet, Scene scene) {
    if (!tick) {
      applyInterval(sheet, across, false);
      ground(sheet, across);
    }
  }

  @Override
  void drawRows(Selection<Object> group, int[] rows, IntPredicate shown, Layer layer, Scene scene) {
    IntToDoubleFunction position =
        layer.centerOr(at, at.equals("x") ? scene.panel.x(0) : scene.panel.y(0));
    Extent extent = extent(layer, scene, across);
    applyChannels(
        append(group, "line", rows)
            .attr(at + "1", row -> position.applyAsDouble(row))
            .attr(at + "2", row -> position.applyAsDouble(row))
            .attr(across + "1", row -> extent.start().applyAsDouble(row))
            .attr(across + "2", row -> extent.end().applyAsDouble(row)),
        layer,
        scene);
  }
}
