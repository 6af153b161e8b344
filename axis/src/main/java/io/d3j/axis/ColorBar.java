package io.d3j.axis;

import io.d3j.format.Formats;
import io.d3j.format.internal.ValueText;
import io.d3j.path.PathOps;
import io.d3j.scale.AxisScale;
import io.d3j.scale.RampScale;
import io.d3j.scale.Scales;
import io.d3j.scale.SequentialQuantileScale;
import io.d3j.scale.SteppedScale;
import io.d3j.selection.Selection;
import io.d3j.selection.Selections;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.w3c.dom.Document;

/** The legend of a continuous or stepped colour scale: a bar with an axis under it. */
final class ColorBar {
  private static final double HEIGHT = 10;
  private static final double PIXELS_PER_TICK = 64;

  /** A multiple of 2, 3, 4, 5 and 6, so that the corners of a piecewise scale fall on stops. */
  private static final int INTERVALS = 60;

  private ColorBar() {}

  static <D> void gradient(RampScale<D, ?> scale, Legend<D> legend, Selection<?> group) {
    DoubleFunction<?> ramp = scale.ramp();
    List<String> colors =
        IntStream.rangeClosed(0, INTERVALS)
            .mapToObj(i -> ValueText.of(ramp.apply((double) i / INTERVALS)))
            .toList();
    String id = freeId(Objects.requireNonNull(group.node()).getOwnerDocument(), colors);
    group
        .append("linearGradient")
        .attr("id", id)
        .selectAll()
        .data(colors)
        .join("stop")
        .attr("offset", (d, i) -> Pixels.round((double) i / INTERVALS))
        .attr("stop-color", d -> d);
    group
        .append("rect")
        .attr("width", legend.width())
        .attr("height", HEIGHT)
        .attr("fill", "url(#" + id + ")");

    AxisScale<D> along = scale.along(0, legend.width());
    double count = legend.count(Math.max(2, legend.width() / PIXELS_PER_TICK));
    boolean ranked = scale instanceof SequentialQuantileScale<?>;
    List<D> values =
        legend.values(
            along, ranked ? evenRanks(scale.domainValues(), count) : along.tickValues(count));
    Function<D, String> labels =
        ranked ? legend.exactLabels(plainLabels(values)) : legend.labels(along, count);
    drawAxis(Axes.axisBottom(along).tickValues(values).tickFormat(labels), group);
  }

  static <D> void blocks(SteppedScale<D, ?> scale, Legend<D> legend, Selection<?> group) {
    List<D> thresholds = scale.thresholdValues();
    List<?> range = scale.rangeValues();
    List<?> colors = range.subList(0, Math.min(range.size(), thresholds.size() + 1));
    double step = legend.width() / Math.max(1, colors.size());
    group
        .selectAll()
        .data(colors)
        .join("rect")
        .attr("x", (d, i) -> Pixels.round(i * step))
        .attr("width", Pixels.round(step))
        .attr("height", HEIGHT)
        .attr("shape-rendering", "crispEdges")
        .attr("fill", d -> d);

    List<D> labelled = legend.values(scale, thresholds);
    Function<D, String> labels = legend.exactLabels(plainLabels(thresholds));
    drawAxis(
        Axes.axisBottom(Scales.scaleLinear().domain(-1, 0).range(0, step))
            .tickValues(
                IntStream.range(0, thresholds.size())
                    .filter(i -> labelled.contains(thresholds.get(i)))
                    .boxed()
                    .toList())
            .tickFormat(i -> labels.apply(thresholds.get(i.intValue()))),
        group);
  }

  private static void drawAxis(Axis<?> axis, Selection<?> group) {
    Selection<?> ticks = group.append("g").attr("transform", PathOps.translate(0, HEIGHT));
    // The axis sets a font attribute, which the legend's own must win over while it measures.
    ticks.style("font", "inherit").call(axis.offset(0).tickSize(4).labelOverlap(LabelOverlap.THIN));
    ticks.attr("style", null).attr("font-size", null).attr("font-family", null);
    ticks.select(".domain").remove();
    ticks.selectAll("line").attr("y1", -HEIGHT).attr("stroke-opacity", 0.6);
  }

  /**
   * Names a gradient by its colours, so that charts inlined in one page cannot take each other's.
   */
  private static String freeId(Document document, List<String> colors) {
    var taken = new HashSet<String>();
    Selections.select(document)
        .selectAll("[id^=ramp-]")
        .forEach(node -> taken.add(node.getAttribute("id")));
    String base = "ramp-" + Integer.toHexString(colors.hashCode());
    String id = base;
    for (int n = 2; taken.contains(id); n++) {
      id = base + "-" + n;
    }
    return id;
  }

  private static <D> List<D> evenRanks(List<D> sorted, double count) {
    int steps = (int) Math.max(1, Math.min(sorted.size(), count) - 1);
    return IntStream.rangeClosed(0, sorted.isEmpty() ? -1 : steps)
        .mapToObj(i -> sorted.get((int) Math.rint((double) i / steps * (sorted.size() - 1))))
        .distinct()
        .toList();
  }

  /** Numbers get the fewest digits, from three, that tell them all apart. */
  private static <D> Function<D, String> plainLabels(List<D> values) {
    for (int digits = 3; ; digits++) {
      Function<Object, String> rounded = Formats.format(",." + digits + "~r");
      Function<Object, String> whole = Formats.format(",d");
      double large = Math.pow(10, digits - 1);
      Function<D, String> labels =
          d ->
              d instanceof Number n
                  ? (Math.abs(n.doubleValue()) >= large ? whole : rounded).apply(n)
                  : plain(d);
      if (digits == 17
          || values.stream().map(labels).distinct().count() == values.stream().distinct().count()) {
        return labels;
      }
    }
  }

  private static String plain(Object value) {
    return value instanceof Instant
        ? value.toString().replace("T00:00:00Z", "")
        : ValueText.of(value);
  }
}
