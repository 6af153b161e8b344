package io.d3j.plot;

import io.d3j.path.Bounds;
import io.d3j.selection.Selection;
import java.util.Map;

/** A rectangle around the frame of each facet, or a line along one side of it. */
public final class FrameMark extends GuideMark<FrameMark> {
  private Anchor side = Anchor.MIDDLE;

  FrameMark() {}

  /** Draws one side alone. */
  public FrameMark anchor(Anchor side) {
    this.side = side.require("a frame", Anchor.TOP, Anchor.RIGHT, Anchor.BOTTOM, Anchor.LEFT);
    return this;
  }

  /** Shrinks the frame on every side. */
  public FrameMark inset(double pixels) {
    constant("inset", pixels);
    return this;
  }

  @Override
  String kind() {
    return "frame";
  }

  @Override
  void draw(Layer layer, Scene scene) {
    Selection<Object> group =
        group(
            scene,
            kind(),
            layer.isFilled() ? Map.of() : Map.of("fill", "none", "stroke", "currentColor"));
    double inset = number("inset", 0);
    Bounds frame = scene.panel.frame();
    double x0 = frame.x0() + inset;
    double x1 = Math.max(x0, frame.x1() - inset);
    double y0 = frame.y0() + inset;
    double y1 = Math.max(y0, frame.y1() - inset);
    for (Facet facet : scene.facets) {
      Selection<Object> target = scene.enter(group, facet);
      if (side == Anchor.MIDDLE) {
        target
            .append("rect")
            .attr("x", x0)
            .attr("y", y0)
            .attr("width", x1 - x0)
            .attr("height", y1 - y0);
      } else {
        target
            .append("line")
            .attr("x1", side == Anchor.RIGHT ? x1 : x0)
            .attr("x2", side == Anchor.LEFT ? x0 : x1)
            .attr("y1", side == Anchor.BOTTOM ? y1 : y0)
            .attr("y2", side == Anchor.TOP ? y0 : y1);
      }
    }
  }
}
