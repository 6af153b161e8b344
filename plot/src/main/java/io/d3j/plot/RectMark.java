package io.d3j.plot;

import io.d3j.selection.Selection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Rectangles. A rect spans values in both dimensions; a bar spans values in one and a band in the
 * other; a cell fills a band in both. A lone length is stacked.
 *
 * @param <D> the type of the data
 */
public final class RectMark<D> extends IntervalMark<D, RectMark<D>> {
  private final String kind;

  /** The dimension of the lengths, or of a cell's bare values; empty if there is none. */
  private final String along;

  private final Set<String> positions;

  RectMark(@Nullable Iterable<D> data, String kind, String along) {
    super(data);
    this.kind = kind;
    this.along = along;
    this.positions =
        switch (kind) {
          case "cell" -> Set.of("x", "y");
          case "bar" -> Set.of(other(along), along + "1", along + "2");
          default -> Set.of("x1", "x2", "y1", "y2");
        };
  }

  /** Rounds the corners. */
  public RectMark<D> rx(double pixels) {
    constant("rx", Checks.notNegative("corner radius", pixels));
    return this;
  }

  @Override
  String kind() {
    return kind;
  }

  @Override
  Set<String> positions() {
    return positions;
  }

  @Override
  boolean needsBand(Layer layer, ScaleName scale) {
    String key = scale.key();
    return positions.contains(key) || (layer.sheet.has(key + "1") && !layer.sheet.has(key + "2"));
  }

  @Override
  Map<String, Object> defaultStyle(Layer layer) {
    return solid(layer);
  }

  @Override
  void supplyDefaults(Dataset<D> source, Sheet sheet) {
    if (along.isEmpty()) {
      supplyPairs(source, sheet);
    } else if (!kind.equals("cell")) {
      supplyValues(source, sheet, along, true);
    } else {
      sheet.columns.putIfAbsent(along, source.indices());
      if (!constants.containsKey("fill") && !sheet.has("fill") && source.isPlain()) {
        sheet.put("fill", source.identity());
      }
    }
  }

  @Override
  void finish(Sheet sheet, Scene scene) {
    if (kind.equals("cell")) {
      return;
    }
    for (String dimension : List.of("x", "y")) {
      if (kind.equals("bar") ? dimension.equals(along) : !dimension.equals(along)) {
        applyInterval(sheet, dimension, along.isEmpty());
      }
    }
    if (!along.isEmpty()) {
      stackOrGround(sheet, along, scene);
    }
    for (String dimension : List.of("x", "y")) {
      if (kind.equals("rect") && !dimension.equals(along)) {
        if (sheet.has(dimension + "2") && !sheet.has(dimension + "1")) {
          ground(sheet, dimension);
        }
        sheet.fallBack(dimension + "1", dimension);
      }
    }
  }

  @Override
  void drawRows(Selection<Object> group, int[] rows, IntPredicate shown, Layer layer, Scene scene) {
    Extent x = extent(layer, scene, "x");
    Extent y = extent(layer, scene, "y");
    Selection<Integer> rects =
        append(group, "rect", rows)
            .attr("x", row -> x.start().applyAsDouble(row))
            .attr("y", row -> y.start().applyAsDouble(row))
            .attr("width", row -> x.length(row))
            .attr("height", row -> y.length(row));
    if (constants.containsKey("rx")) {
      rects.attr("rx", number("rx", 0));
    }
    applyChannels(rects, layer, scene);
  }
}
