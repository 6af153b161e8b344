package io.d3j.plot;

import io.d3j.interaction.BrushSelection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The pixels that a brush covers, in one facet. */
record BrushRegion(Facet facet, BrushSelection selection) {
  IntPredicate covers(Layer layer) {
    IntToDoubleFunction x = layer.middle("x");
    IntToDoubleFunction y = layer.middle("y");
    return row -> selection.contains(x.applyAsDouble(row), y.applyAsDouble(row));
  }

  /** Returns the two bounds along a dimension, in the units of its scale. */
  List<@Nullable Object> bounds(Scene scene, ScaleName name) {
    double from = name == ScaleName.X ? selection.x0() : selection.y0();
    double to = name == ScaleName.X ? selection.x1() : selection.y1();
    List<@Nullable Object> values = new ArrayList<>(List.of(from, to));
    FittedScale fitted = scene.scale(name);
    if (fitted instanceof ContinuousFit scale) {
      values.replaceAll(pixel -> scale.invert(Values.number(pixel)));
      if (scale.options.percent) {
        values.replaceAll(value -> Values.number(value) / 100);
      }
      values.sort(Values::compare);
    } else if (fitted instanceof DiscreteFit scale) {
      int[] inside =
          Rows.filter(
              Rows.all(scale.domain().size()),
              i ->
                  scale.position(i) + scale.bandwidth() / 2 >= from
                      && scale.position(i) + scale.bandwidth() / 2 <= to);
      values.set(0, inside.length == 0 ? null : scale.domain().get(inside[0]));
      values.set(1, inside.length == 0 ? null : scale.domain().get(inside[inside.length - 1]));
    }
    return values;
  }
}
