package io.d3j.plot;

import io.d3j.dom.Event;
import io.d3j.interaction.Interactions;
import io.d3j.path.Bounds;
import io.d3j.path.Point;
import io.d3j.selection.Selection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Tips as {@code <title>} elements, which give way to one box once a pointer moves over a live
 * plot.
 */
final class Tips {
  private static final double PADDING = 6;
  private static final double OFFSET = 8;
  private static final double TARGET_RADIUS = 5;

  private final Scene scene;
  private final List<Layer> layers;
  private @Nullable Selection<Object> box;
  private @Nullable Hit shown;

  private record Hit(Layer layer, int row, double x, double y) {}

  private Tips(Scene scene, List<Layer> layers) {
    this.scene = scene;
    this.layers = layers;
  }

  static void addTitles(Selection<Integer> elements, TipText text) {
    elements.append("title").text(row -> text.of(row));
  }

  /** A line is one element, so each of its points gets an unseen disc to carry a title. */
  static void addTargets(Selection<Object> group, int[] rows, Layer layer, TipText text) {
    IntToDoubleFunction x = layer.middle("x");
    IntToDoubleFunction y = layer.middle("y");
    Selection<Object> targets =
        group
            .append("g")
            .attr("class", "tip-targets")
            .attr("fill", "none")
            .attr("stroke", "none")
            .attr("pointer-events", "all");
    addTitles(
        DataMark.append(targets, "circle", rows)
            .attr("cx", row -> x.applyAsDouble(row))
            .attr("cy", row -> y.applyAsDouble(row))
            .attr("r", TARGET_RADIUS),
        text);
  }

  static void follow(Scene scene) {
    List<Layer> layers =
        scene.layers.stream().filter(layer -> layer.mark.tipOptions() != null).toList();
    if (!layers.isEmpty()) {
      var tips = new Tips(scene, layers);
      scene
          .svg
          .on("pointermove.tip pointerdown.tip", event -> tips.point(event))
          .on("pointerleave.tip", event -> tips.show(null));
    }
  }

  private void point(Event event) {
    if (!scene.pointerSeen) {
      scene.pointerSeen = true;
      for (Layer layer : layers) {
        layer.groups.values().forEach(group -> group.selectAll("title, .tip-targets").remove());
      }
    }
    show(nearest(Interactions.pointer(event, scene.svg.node())));
  }

  private @Nullable Hit nearest(Point pointer) {
    Hit best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Layer layer : layers) {
      TipOptions options = Objects.requireNonNull(layer.mark.tipOptions());
      IntToDoubleFunction x = layer.middle("x");
      IntToDoubleFunction y = layer.middle("y");
      IntToDoubleFunction halfWidth = layer.halfSpan("x");
      IntToDoubleFunction halfHeight = layer.halfSpan("y");
      for (Facet facet : scene.facets) {
        for (int row : layer.drawn.getOrDefault(facet, new int[0])) {
          double px = x.applyAsDouble(row) + facet.dx() + layer.number("dx", 0);
          double py = y.applyAsDouble(row) + facet.dy() + layer.number("dy", 0);
          // Anywhere on a bar counts as pointing at it.
          double dx =
              Math.max(0, Math.abs(px - pointer.x()) - halfWidth.applyAsDouble(row))
                  * options.weightX;
          double dy =
              Math.max(0, Math.abs(py - pointer.y()) - halfHeight.applyAsDouble(row))
                  * options.weightY;
          double distance = dx * dx + dy * dy;
          if (distance <= least && distance <= options.maxRadius * options.maxRadius) {
            least = distance;
            best = new Hit(layer, row, px, py);
          }
        }
      }
    }
    return best;
  }

  private void show(@Nullable Hit hit) {
    if (Objects.equals(hit, shown)) {
      return;
    }
    shown = hit;
    if (box != null) {
      box.remove();
      box = null;
    }
    String text =
        hit == null
            ? ""
            : new TipText(hit.layer, Objects.requireNonNull(hit.layer.mark.tipOptions()))
                .of(hit.row);
    if (hit == null || text.isEmpty()) {
      return;
    }
    Bounds size =
        new Label(text, 0, 0, Alignment.START, Alignment.START, 0)
            .box(scene.ruler, scene.ruler.fontSize, Map.of());
    double width = size.width() + 2 * PADDING;
    double height = size.height() + 2 * PADDING;
    double x = beside(hit.x, width, scene.outer.width());
    double y = beside(hit.y, height, scene.outer.height());
    box =
        scene
            .svg
            .append("g")
            .attr("aria-label", "tip")
            .attr("pointer-events", "none")
            .attr("text-anchor", "start");
    box.append("circle").attr("cx", hit.x).attr("cy", hit.y).attr("r", 2);
    box.append("rect")
        .attr("x", x)
        .attr("y", y)
        .attr("width", width)
        .attr("height", height)
        .attr("fill", "white")
        .attr("stroke", "currentColor");
    new Label(text, x + PADDING, y + PADDING + 1, Alignment.START, Alignment.START, 0)
        .write(box.append("text"));
  }

  /** Returns where a box starts: after the point if it fits there, and else before it. */
  private static double beside(double point, double size, double limit) {
    return point + OFFSET + size <= limit ? point + OFFSET : Math.max(0, point - OFFSET - size);
  }
}
