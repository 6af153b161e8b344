package io.d3j.plot;

import java.util.List;
import java.util.function.IntPredicate;

/** A mark that shows the rows in one relation to a brush. */
final class BrushedMark extends Mark {
  enum Role {
    INACTIVE,
    CONTEXT,
    FOCUS
  }

  final BrushMark<?> brush;
  private final Mark mark;
  private final Role role;

  BrushedMark(BrushMark<?> brush, Mark mark, Role role) {
    this.brush = brush;
    this.mark = mark;
    this.role = role;
  }

  @Override
  String kind() {
    return mark.kind();
  }

  @Override
  List<Layer> layers(Scene scene) {
    List<Layer> layers = mark.layers(scene);
    layers.forEach(layer -> layer.brushed = this);
    return layers;
  }

  IntPredicate shows(Layer layer, Facet facet, Scene scene) {
    BrushRegion region = scene.brushes.get(brush);
    if (region == null || role == Role.INACTIVE) {
      return row -> region == null && role == Role.INACTIVE;
    }
    IntPredicate inside = region.facet().equals(facet) ? region.covers(layer) : row -> false;
    return role == Role.FOCUS ? inside : inside.negate();
  }
}
