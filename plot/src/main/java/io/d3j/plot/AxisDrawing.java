package io.d3j.plot;

import io.d3j.array.ArrayOps;
import io.d3j.format.Formats;
import io.d3j.path.Bounds;
import io.d3j.path.PathOps;
import io.d3j.path.Point;
import io.d3j.selection.Selection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Lays out one axis in the scene's present panel, to measure it or to draw it. */
final class AxisDrawing {
  private static final double EDGE = 3;
  private static final double STEEP = 10;

  /** Ticks nearer than this would merge into a band. */
  private static final double NEAREST_TICKS = 3;

  private final AxisMark axis;
  private final FittedScale scale;
  private final Scene scene;
  private final Panel panel;
  private final Anchor side;
  private final boolean horizontal;
  private final double tickSize;
  private final double fontSize;
  private final double edge;
  private final List<FittedScale.Tick> ticks;
  private final AxisLabels arrangement;
  private final List<Label> labels;

  AxisDrawing(AxisMark axis, FittedScale scale, Scene scene) {
    this.axis = axis;
    this.scale = scale;
    this.scene = scene;
    this.panel = axis.name.isFacet() ? scene.outer : scene.panel;
    this.side = axis.side(scene);
    this.horizontal = axis.name.isHorizontal();
    this.tickSize = option("tickSize", axis.name.isFacet() ? 0 : 6);
    this.fontSize = option("fontSize", scene.ruler.fontSize);
    this.ticks = axis.ticksOf(scene);
    this.edge = findEdge();
    this.arrangement = new AxisLabels(axis, scale, scene, fontSize, this::tickLabel);
    this.labels = arrangement.arrange(ticks, option("tickRotate", Double.NaN));
  }

  private double option(String name, double otherwise) {
    return axis.number(name, scale.options.axis.number(name, otherwise));
  }

  private Point at(FittedScale.Tick tick, double outward) {
    return horizontal
        ? new Point(tick.position(), edge + side.vertical * outward)
        : new Point(edge + side.horizontal * outward, tick.position());
  }

  /** Returns where the axis lies: for facets, along the outermost of them. */
  private double findEdge() {
    int direction = side.horizontal + side.vertical;
    if (axis.name.isFacet()
        && scene.scale(horizontal ? ScaleName.FY : ScaleName.FX) instanceof DiscreteFit other
        && !other.domain().isEmpty()) {
      return direction < 0
          ? other.position(0)
          : other.position(other.domain().size() - 1) + other.bandwidth();
    }
    return horizontal ? panel.y(direction) : panel.x(direction);
  }

  private Label tickLabel(FittedScale.Tick tick, double rotate) {
    double gap = Math.max(0, tickSize) + option("tickPadding", tickSize == 0 ? 9 : 3);
    Alignment along = Alignment.inside(-side.horizontal);
    Alignment across = Alignment.inside(-side.vertical);
    if (horizontal && Math.abs(rotate) >= STEEP) {
      gap += 4 * StrictMath.cos(Math.toRadians(rotate));
      along = rotate * side.vertical < 0 ? Alignment.END : Alignment.START;
      across = Alignment.MIDDLE;
    } else if (!horizontal && Math.abs(rotate) > 60) {
      gap += fontSize / 2;
      along = Alignment.MIDDLE;
    }
    Point point = at(tick, gap);
    return new Label(tick.label(), point.x(), point.y(), along, across, rotate);
  }

  private boolean isCentered() {
    return scale instanceof DiscreteFit
        || axis.centered
        || scale.options.axis.centered
        || (side == Anchor.TOP && Double.isNaN(scene.figure.margins.top) && hasAxisOnTheRight());
  }

  /** The label of such an axis takes the top right corner. */
  private boolean hasAxisOnTheRight() {
    return scene.layers.stream()
        .anyMatch(
            layer ->
                layer.mark instanceof AxisMark other
                    && other.name == ScaleName.Y
                    && other.side(scene) == Anchor.RIGHT);
  }

  /** The label, broken into lines that fit in the plot. */
  private String title() {
    Panel outer = scene.outer;
    double length = horizontal || !isCentered() ? outer.width() : outer.height();
    double middle = horizontal ? outer.x(0) : outer.y(0);
    double room = isCentered() ? 2 * Math.min(middle, length - middle) : length;
    return scene.ruler.fit(titleWithArrow(), room - 2 * EDGE, fontSize, axis.constants);
  }

  /** The label, with an arrow in the direction that a continuous scale grows. */
  private String titleWithArrow() {
    String text = axis.label != null ? axis.label : scale.label();
    if (text.isEmpty()
        || isCentered()
        || !(scale instanceof ContinuousFit continuous)
        || text.chars().anyMatch(c -> "←↑→↓".indexOf(c) >= 0)) {
      return text;
    }
    double[] stops = continuous.stops();
    double growth =
        continuous.position(ArrayOps.max(stops)) - continuous.position(ArrayOps.min(stops));
    if (!(Math.abs(growth) > 0)) {
      return text;
    }
    return horizontal
        ? (growth > 0 ? text + " →" : "← " + text)
        : growth < 0 ? (side == Anchor.RIGHT ? text + " ↑" : "↑ " + text) : "↓ " + text;
  }

  private Label titleLabel() {
    Panel outer = scene.outer;
    double edgeX = side == Anchor.LEFT ? EDGE : outer.width() - EDGE;
    double edgeY = side == Anchor.BOTTOM ? outer.height() - EDGE : EDGE;
    if (horizontal) {
      return new Label(
          title(),
          isCentered() ? outer.x(0) : edgeX,
          edgeY,
          isCentered() ? Alignment.MIDDLE : Alignment.END,
          Alignment.inside(side.vertical),
          0);
    }
    return isCentered()
        ? new Label(
            title(), edgeX, outer.y(0), Alignment.MIDDLE, Alignment.inside(side.horizontal), -90)
        : new Label(title(), edgeX, EDGE, Alignment.inside(side.horizontal), Alignment.START, 0);
  }

  void reserve(Margins margins) {
    double titleRoom = title().lines().count() * fontSize;
    double beyond =
        titleRoom == 0 ? 1 : horizontal ? titleRoom + 1.5 : isCentered() ? titleRoom + 2 * EDGE : 1;
    if (titleRoom > 0 && !horizontal && !isCentered()) {
      margins.atLeast(titleRoom + fontSize, 0, 0, 0);
    }
    if (side == Anchor.TOP && !labels.isEmpty() && labels.get(0).rotate() != 0) {
      // Turned labels would otherwise reach the line that the label of y is on.
      beyond = Math.max(beyond, fontSize + 2 * EDGE);
    }
    for (Label label : labels) {
      Bounds box = label.box(scene.ruler, fontSize, axis.constants);
      margins.enclose(
          new Bounds(
              axis.dx() + box.x0() - (side == Anchor.LEFT ? beyond : 1),
              axis.dy() + box.y0() - (side == Anchor.TOP ? beyond : 0),
              axis.dx() + box.x1() + (side == Anchor.RIGHT ? beyond : 1),
              axis.dy() + box.y1() + (side == Anchor.BOTTOM ? beyond : 0)),
          panel);
    }
  }

  void draw() {
    if (tickSize != 0 && !ticks.isEmpty()) {
      List<FittedScale.Tick> marked = markedTicks();
      String path = Formats.str("M0,0L", side.horizontal * tickSize, ",", side.vertical * tickSize);
      repeat(
          lines(" tick"),
          group ->
              marked.forEach(
                  tick ->
                      group
                          .append("path")
                          .attr("transform", PathOps.translate(at(tick, 0)))
                          .attr("d", path)));
    }
    if (axis.line || scale.options.axis.line) {
      String path =
          Formats.str(
              "M",
              panel.x(horizontal ? -1 : side.horizontal),
              ",",
              panel.y(horizontal ? side.vertical : -1),
              horizontal ? "H" : "V",
              horizontal ? panel.x(1) : panel.y(1));
      repeat(lines(" line"), group -> group.append("path").attr("d", path));
    }
    arrangement.warnIfNamesAreHidden(ticks, labels);
    if (!labels.isEmpty()) {
      Selection<Object> all =
          texts(" tick label", labels.get(0))
              .attr("font-variant", scale instanceof ContinuousFit ? "tabular-nums" : null);
      repeat(all, group -> labels.forEach(label -> label.write(group.append("text"))));
    }
    Label title = titleLabel();
    if (!title.text().isEmpty()) {
      title.write(texts(" label", title).append("text"));
    }
  }

  /** Returns every tick, or only those with a label where the others would merge. */
  private List<FittedScale.Tick> markedTicks() {
    double length = Math.abs(ticks.get(ticks.size() - 1).position() - ticks.get(0).position());
    if (labels.size() == ticks.size() || length >= NEAREST_TICKS * (ticks.size() - 1)) {
      return ticks;
    }
    Set<Double> labelled = new HashSet<>();
    labels.forEach(label -> labelled.add(horizontal ? label.x() : label.y()));
    return ticks.stream().filter(tick -> labelled.contains(tick.position())).toList();
  }

  private Selection<Object> lines(String part) {
    return axis.group(
            scene, axis.kind() + part, Map.of("stroke", "currentColor", "ariaHidden", true))
        .attr("fill", "none");
  }

  private Selection<Object> texts(String part, Label label) {
    return axis.group(
            scene,
            axis.kind() + part,
            fontSize == scene.ruler.fontSize ? Map.of() : Map.of("fontSize", fontSize))
        .attr("stroke", (Object) null)
        .attr("text-anchor", label.horizontal().key());
  }

  /**
   * Draws beside each facet that has no neighbour on the axis's side; a facet axis is drawn once.
   */
  private void repeat(Selection<Object> group, Consumer<Selection<Object>> drawing) {
    if (axis.name.isFacet()) {
      drawing.accept(group);
      return;
    }
    Set<List<Integer>> occupied = new HashSet<>();
    scene.facets.forEach(facet -> occupied.add(List.of(facet.column(), facet.row())));
    for (Facet facet : scene.facets) {
      if (!occupied.contains(
          List.of(facet.column() + side.horizontal, facet.row() + side.vertical))) {
        drawing.accept(scene.enter(group, facet));
      }
    }
  }
}
