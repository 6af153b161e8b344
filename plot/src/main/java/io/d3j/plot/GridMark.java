package io.d3j.plot;

import io.d3j.path.Bounds;
import io.d3j.selection.Selection;
import java.util.List;
import java.util.Map;

/** Lines across the frame at the ticks of x or y. */
public final class GridMark extends TickedMark<GridMark> {
  GridMark(ScaleName name) {
    super(name);
  }

  @Override
  String kind() {
    return name.key() + "-grid";
  }

  @Override
  void draw(Layer layer, Scene scene) {
    Selection<Object> group =
        group(
            scene,
            kind(),
            Map.of("stroke", "currentColor", "strokeOpacity", 0.1, "ariaHidden", true));
    Bounds frame = scene.panel.frame();
    boolean upright = name.isHorizontal();
    List<FittedScale.Tick> marked = ticksOf(scene);
    for (Facet facet : scene.facets) {
      Selection<Object> target = scene.enter(group, facet);
      for (var tick : marked) {
        double at = tick.position();
        target
            .append("line")
            .attr("x1", upright ? at : frame.x0())
            .attr("x2", upright ? at : frame.x1())
            .attr("y1", upright ? frame.y0() : at)
            .attr("y2", upright ? frame.y1() : at);
      }
    }
  }
}
