package io.d3j.axis;

import io.d3j.array.IndexedFunction;
import io.d3j.dom.internal.NodeKey;
import io.d3j.format.internal.ValueText;
import io.d3j.selection.Selection;
import io.d3j.selection.SelectionOrTransition;
import io.d3j.selection.Transition;
import io.d3j.selection.UpdateSelection;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Draws an axis once, updating whatever an earlier drawing left in the same elements. */
final class AxisRenderer<D> {
  /** Entering ticks slide in from where the previous drawing would have put them. */
  private static final NodeKey<TickPositions<?>> LAST_DRAWN = new NodeKey<>();

  private static final double FADED = 1e-6;
  private static final List<Boolean> ONE_DOMAIN = List.of(true);

  private final Axis<D> axis;
  private final Orientation side;
  private final TickPositions<D> positions;
  private final Selection<?> container;
  private final @Nullable Transition<?> timing;

  AxisRenderer(Axis<D> axis, Orientation side, SelectionOrTransition<?, ?> context) {
    this.axis = axis;
    this.side = side;
    positions = new TickPositions<>(axis.scale(), axis.offset());
    container = context.selection();
    timing = context instanceof Transition<?> transition ? transition : null;
  }

  void draw(List<D> values, IndexedFunction<? super D, ?> labels) {
    var domain = container.selectAll(".domain").data(ONE_DOMAIN);
    var ticks = container.selectAll(".tick").data(values, (Object d) -> positions.of(d));
    ticks.order();
    var entered = ticks.enter().append("g").attr("class", "tick");
    drawDomain(domain);
    drawTicks(ticks, entered, labels);
    container
        .filter((d, i, node) -> LAST_DRAWN.get(node) == null)
        .attr("fill", "none")
        .attr("font-size", 10)
        .attr("font-family", "sans-serif")
        .attr("text-anchor", side.labelAnchor);
    container.each((d, i, node) -> LAST_DRAWN.set(node, positions));
    ticks.select("text").forEach(label -> TickLabels.reset(label, side));
    if (axis.labelOverlap() != LabelOverlap.ALLOW) {
      separateLabels(ticks.merge(entered).select("text"), labels);
    }
  }

  private void separateLabels(Selection<D> texts, IndexedFunction<? super D, ?> labels) {
    var byAxis = new IdentityHashMap<Node, TickLabels>();
    texts.each(
        (d, i, node) -> {
          Object label = labels.apply(d, i);
          byAxis
              .computeIfAbsent(node.getParentNode().getParentNode(), group -> new TickLabels(side))
              .add(node, label == null ? "" : ValueText.of(label), positions.of(d));
        });
    byAxis.values().forEach(drawn -> drawn.separate(axis.labelOverlap(), labelDistance()));
  }

  private double labelDistance() {
    return side.sign * (Math.max(axis.tickSizeInner(), 0) + axis.tickPadding());
  }

  private void drawDomain(UpdateSelection<Boolean> domain) {
    var entered =
        domain
            .enter()
            .insert("path", ".tick")
            .attr("class", "domain")
            .attr("stroke", "currentColor");
    double[] range = axis.scale().range();
    double offset = axis.offset();
    double start = range.length == 0 ? Double.NaN : range[0];
    double end = range.length == 0 ? Double.NaN : range[range.length - 1];
    timed(domain.merge(entered))
        .attr("d", side.domainPath(start + offset, end + offset, offset, axis.tickSizeOuter()));
  }

  private void drawTicks(
      UpdateSelection<D> ticks, Selection<D> entered, IndexedFunction<? super D, ?> labels) {
    String lineEnd = side.vertical ? "x2" : "y2";
    String labelPlace = side.vertical ? "x" : "y";
    double lineLength = side.sign * axis.tickSizeInner();
    double labelDistance = labelDistance();
    var newLines = entered.append("line").attr("stroke", "currentColor").attr(lineEnd, lineLength);
    var newLabels =
        entered
            .append("text")
            .attr("fill", "currentColor")
            .attr(labelPlace, labelDistance)
            .attr("dy", side.labelShift);

    if (timing == null) {
      ticks.exit().remove();
    } else {
      ticks
          .exit()
          .transition(timing)
          .attr("opacity", FADED)
          .attr("transform", (d, i, node) -> exitTransform(d, node))
          .remove();
      entered.attr("opacity", FADED).attr("transform", (d, i, node) -> entryTransform(d, node));
    }
    timed(ticks.merge(entered))
        .attr("opacity", 1)
        .attr("transform", d -> transform(positions.of(d)));
    // Without a transition the new ones have their places already.
    var lines = ticks.select("line");
    var texts = ticks.select("text");
    timed(timing == null ? lines : lines.merge(newLines)).attr(lineEnd, lineLength);
    if (timing == null) {
      texts.attr(labelPlace, labelDistance).merge(newLabels).text(labels);
    } else {
      timed(texts.merge(newLabels)).attr(labelPlace, labelDistance).text(labels);
    }
  }

  private String exitTransform(D value, Element tick) {
    double position = positions.of(value);
    return Double.isFinite(position) ? transform(position) : tick.getAttribute("transform");
  }

  private String entryTransform(D value, Element tick) {
    TickPositions<?> before = LAST_DRAWN.get(tick.getParentNode());
    double position = before == null ? Double.NaN : before.of(value);
    return transform(Double.isFinite(position) ? position : positions.of(value));
  }

  private String transform(double position) {
    return side.translate(position + axis.offset());
  }

  private <E> SelectionOrTransition<E, ?> timed(Selection<E> selection) {
    return timing == null ? selection : selection.transition(timing);
  }
}
