package io.d3j.interaction;

import static java.util.Objects.requireNonNull;

import io.d3j.path.Bounds;
import io.d3j.selection.Selection;
import io.d3j.selection.Selections;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws a brush's overlay, selection and handles. */
final class BrushMarkup {
  private BrushMarkup() {}

  static void build(Selection<Object> group, BrushAxes axes, Bounds extent) {
    group
        .selectAll(".overlay")
        .data(List.of(BrushPart.OVERLAY.datum()))
        .enter()
        .append("rect")
        .attr("class", "overlay")
        .attr("pointer-events", "all")
        .attr("cursor", BrushPart.OVERLAY.cursor);
    place(group.selectAll(".overlay"), extent.x0(), extent.y0(), extent.width(), extent.height());
    group
        .selectAll(".selection")
        .data(List.of(BrushPart.SELECTION.datum()))
        .enter()
        .append("rect")
        .attr("class", "selection")
        .attr("cursor", BrushPart.SELECTION.cursor)
        .attr("fill", "#777")
        .attr("fill-opacity", 0.3)
        .attr("stroke", "#fff")
        .attr("shape-rendering", "crispEdges");
    List<Object> wanted =
        Arrays.stream(BrushPart.values())
            .filter(axes::hasHandle)
            .<Object>map(BrushPart::datum)
            .toList();
    var handles = group.selectAll(".handle").data(wanted, d -> String.valueOf(BrushPart.of(d)));
    handles.exit().remove();
    handles
        .enter()
        .append("rect")
        .attr("class", d -> "handle handle--" + requireNonNull(BrushPart.of(d)).type)
        .attr("cursor", d -> requireNonNull(BrushPart.of(d)).cursor);
    group.attr("fill", "none").attr("pointer-events", "all");
  }

  static void show(Selection<Object> group, @Nullable Bounds box, double handleSize) {
    Selection<Object> shapes = group.selectAll(".selection,.handle");
    if (box == null) {
      shapes
          .style("display", "none")
          .attr("x", null)
          .attr("y", null)
          .attr("width", null)
          .attr("height", null);
      return;
    }
    shapes.style("display", null);
    place(group.selectAll(".selection"), box.x0(), box.y0(), box.width(), box.height());
    group
        .selectAll(".handle")
        .each(
            (d, i, node) -> {
              BrushPart part = BrushPart.of(d);
              if (part != null) {
                place(
                    Selections.select(node),
                    (part.sideX > 0 ? box.x1() : box.x0()) - handleSize / 2,
                    (part.sideY > 0 ? box.y1() : box.y0()) - handleSize / 2,
                    part.sideX == 0 ? box.width() + handleSize : handleSize,
                    part.sideY == 0 ? box.height() + handleSize : handleSize);
              }
            });
  }

  /** During a gesture the overlay alone takes the pointer, so that one cursor shows throughout. */
  static void hold(Selection<Object> group, BrushPart part) {
    group.attr("pointer-events", "none").selectAll(".overlay").attr("cursor", part.cursor);
  }

  static void release(Selection<Object> group) {
    group
        .attr("pointer-events", "all")
        .selectAll(".overlay")
        .attr("cursor", BrushPart.OVERLAY.cursor);
  }

  private static void place(Selection<?> rect, double x, double y, double width, double height) {
    rect.attr("x", x).attr("y", y).attr("width", width).attr("height", height);
  }
}
