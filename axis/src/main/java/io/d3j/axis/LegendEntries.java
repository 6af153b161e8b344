package io.d3j.axis;

import io.d3j.dom.internal.font.TextFont;
import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.path.Path;
import io.d3j.path.PathOps;
import io.d3j.scale.Scale;
import io.d3j.selection.Selection;
import io.d3j.shape.Shapes;
import io.d3j.shape.SymbolType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.w3c.dom.Element;

/** Legends that are a mark and a label for each value, in a row or else in aligned columns. */
final class LegendEntries {
  // In ems.
  private static final double MARK = 1.2;
  private static final double LABEL_GAP = 0.5;
  private static final double COLUMN_GAP = 1.4;
  private static final double ROW_GAP = 0.4;
  private static final double SYMBOL_AREA = 0.56;

  private static final double CIRCLE_COUNT = 4;

  private LegendEntries() {}

  static <D> void swatches(Scale<D, ?> live, Legend<D> legend, Selection<?> group) {
    Scale<D, ?> scale = live.copy(); // Asking an ordinal scale about a key would add it.
    double side = MARK * font(group).size();
    draw(
        legend,
        group,
        legend.values(scale, scale.domainValues()),
        legend.labels(scale, 10),
        d -> side,
        entry ->
            entry
                .append("rect")
                .attr("x", -side / 2)
                .attr("y", -side / 2)
                .attr("width", side)
                .attr("height", side)
                .attr("fill", d -> scale.map(d)));
  }

  static <D> void symbols(
      Scale<D, ? extends SymbolType> live, Legend<D> legend, Selection<?> group) {
    Scale<D, ? extends SymbolType> scale = live.copy();
    double size = font(group).size();
    // The circle is in both of D3's sets, so it is drawn as the others are.
    boolean stroked =
        scale.rangeValues().stream()
            .anyMatch(
                type -> !Shapes.symbolsFill.contains(type) && Shapes.symbolsStroke.contains(type));
    draw(
        legend,
        group,
        legend.values(scale, scale.domainValues()),
        legend.labels(scale, 10),
        d -> MARK * size,
        entry ->
            entry
                .append("path")
                .attr("fill", "none")
                .attr(stroked ? "stroke" : "fill", d -> legend.colorOf(d))
                .attr(
                    "d",
                    d -> {
                      var path = new Path(3);
                      SymbolType type = scale.map(d);
                      if (type != null) {
                        type.draw(path, SYMBOL_AREA * size * size);
                      }
                      return path.toString();
                    }));
  }

  static <D> void circles(Scale<D, ? extends Number> live, Legend<D> legend, Selection<?> group) {
    Scale<D, ? extends Number> scale = live.copy();
    ToDoubleFunction<D> radius =
        d -> Objects.<Number>requireNonNullElse(scale.map(d), 0).doubleValue();
    double count = legend.count(CIRCLE_COUNT);
    List<D> values = new ArrayList<>(legend.values(scale, scale.tickValues(count)));
    Function<D, String> labels = legend.labels(scale, count);
    values.removeIf(d -> !(radius.applyAsDouble(d) > 0) || labels.apply(d).isEmpty());
    draw(
        legend,
        group,
        values,
        labels,
        d -> 2 * radius.applyAsDouble(d) + 1,
        entry ->
            entry
                .append("circle")
                .attr("r", d -> Pixels.round(radius.applyAsDouble(d)))
                .attr("fill", d -> legend.colorOf(d))
                .attr("fill-opacity", 0.15)
                .attr("stroke", d -> legend.colorOf(d)));
  }

  static TextFont font(Selection<?> selection) {
    Element node = Objects.requireNonNull(selection.node());
    return TextFont.of(ComputedStyle.of(node), node);
  }

  /** Each entry's origin is the centre of its mark. */
  private static <D> void draw(
      Legend<D> legend,
      Selection<?> group,
      List<D> values,
      Function<D, String> labels,
      ToDoubleFunction<D> markSize,
      Consumer<Selection<D>> mark) {
    TextFont font = font(group);
    double em = font.size();
    double[] marks = values.stream().mapToDouble(markSize).toArray();
    double[] texts = values.stream().map(labels).mapToDouble(font::width).toArray();
    double largest = Math.max(MARK * em, Arrays.stream(marks).max().orElse(0));
    double gaps = (LABEL_GAP + COLUMN_GAP) * em;
    double room = legend.width() + COLUMN_GAP * em;
    boolean oneRow =
        Arrays.stream(marks).sum() + Arrays.stream(texts).sum() + gaps * marks.length <= room;
    double columnWidth = Math.ceil(largest + Arrays.stream(texts).max().orElse(0) + gaps);
    int columns = oneRow ? marks.length : (int) Math.max(1, room / columnWidth);

    String[] places = new String[marks.length];
    double x = 0;
    for (int i = 0; i < marks.length; i++) {
      int row = i / columns;
      x =
          i % columns == 0
              ? 0
              : x + (oneRow ? Math.ceil(marks[i - 1] + texts[i - 1] + gaps) : columnWidth);
      double y = largest / 2 + row * Math.ceil(largest + ROW_GAP * em);
      places[i] =
          PathOps.translate(Pixels.round(x + (oneRow ? marks[i] : largest) / 2), Pixels.round(y));
    }
    Selection<D> entries = group.selectAll().<D>data(values).join("g");
    entries
        .attr("class", "entry")
        .attr("transform", (d, i) -> places[i])
        .call(mark)
        .append("text")
        .attr("x", (d, i) -> Pixels.round((oneRow ? marks[i] : largest) / 2 + LABEL_GAP * em))
        .attr("dy", "0.35em")
        .attr("fill", "currentColor")
        .text(labels);
  }
}
