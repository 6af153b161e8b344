package io.d3j.plot;

import io.d3j.axis.LabelOverlap;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The tick labels of one axis, wrapped, turned or thinned so that they do not collide. */
final class AxisLabels {
  private static final int MOST_WRAPPED_LINES = 4;
  private static final double WRAP_GAP = 6;

  private final AxisMark axis;
  private final FittedScale scale;
  private final Scene scene;
  private final double fontSize;

  /** Places a tick's label, turned by the given degrees. */
  private final BiFunction<FittedScale.Tick, Double, Label> placement;

  AxisLabels(
      AxisMark axis,
      FittedScale scale,
      Scene scene,
      double fontSize,
      BiFunction<FittedScale.Tick, Double, Label> placement) {
    this.axis = axis;
    this.scale = scale;
    this.scene = scene;
    this.fontSize = fontSize;
    this.placement = placement;
  }

  /** Returns the labels to draw; {@code rotate} is NaN unless the user chose it. */
  List<Label> arrange(List<FittedScale.Tick> ticks, double rotate) {
    List<Label> labels = place(ticks, Double.isNaN(rotate) ? 0 : rotate);
    LabelOverlap chosen = chosenRemedy();
    if (chosen == LabelOverlap.ALLOW || !crowding(labels).isCrowded()) {
      return labels;
    }
    // Numbers and dates can be told from their neighbours, but each name needs its own label.
    boolean mayTurn =
        chosen == null ? hasNames() && !hasFixedMargin() : chosen == LabelOverlap.ROTATE;
    if (mayTurn && axis.name.isHorizontal() && Double.isNaN(rotate)) {
      List<Label> wrapped = chosen == null ? place(wrapped(ticks), 0) : labels;
      if (!crowding(wrapped).isCrowded()
          && wrapped.stream().allMatch(l -> l.text().lines().count() <= MOST_WRAPPED_LINES)) {
        return wrapped;
      }
      labels = place(ticks, -45);
      if (crowding(labels).isCrowded()) {
        labels = place(ticks, -90);
      }
    }
    return thinned(ticks, labels);
  }

  /** Warns if names were left out and the user did not ask for that. */
  void warnIfNamesAreHidden(List<FittedScale.Tick> ticks, List<Label> shown) {
    if (chosenRemedy() == null
        && hasNames()
        && shown.size() < ticks.stream().filter(tick -> !tick.label().isEmpty()).count()) {
      String key = axis.name.key();
      scene.warn(
          "The "
              + key
              + " axis has room for "
              + shown.size()
              + " of its "
              + ticks.size()
              + " labels. Give the plot a greater "
              + (axis.name.isHorizontal() ? "width" : "height")
              + ", show fewer categories, or accept it with ."
              + key
              + "(s -> s.labelOverlap(LabelOverlap.THIN)).");
    }
  }

  private @Nullable LabelOverlap chosenRemedy() {
    return axis.overlap != null ? axis.overlap : scale.options.axis.overlap;
  }

  private boolean hasNames() {
    return scale instanceof DiscreteFit
        && Column.of(scale.domain().size(), scale.domain()::get).parsed().isCategorical();
  }

  /** Turned labels would be cut off by a margin that cannot grow. */
  private boolean hasFixedMargin() {
    Margins given = scene.figure.margins;
    return !Double.isNaN(axis.side(scene) == Anchor.TOP ? given.top : given.bottom);
  }

  private List<FittedScale.Tick> wrapped(List<FittedScale.Tick> ticks) {
    double room = Math.abs(ticks.get(1).position() - ticks.get(0).position()) - WRAP_GAP;
    return ticks.stream()
        .map(
            tick ->
                new FittedScale.Tick(
                    tick.value(),
                    tick.position(),
                    scene.ruler.wrap(tick.label(), room, fontSize, axis.constants)))
        .toList();
  }

  private List<Label> thinned(List<FittedScale.Tick> ticks, List<Label> labels) {
    int[] kept = crowding(labels).thinned();
    Column values = Column.of(kept.length, i -> ticks.get(kept[i]).value());
    if (!values.isTemporal()) {
      return Arrays.stream(kept).mapToObj(labels::get).toList();
    }
    // A date names its month or year only where that changes, so those that are left start afresh.
    return place(axis.ticksAt(scale, values), labels.get(0).rotate());
  }

  private List<Label> place(List<FittedScale.Tick> ticks, double rotate) {
    return ticks.stream().map(tick -> placement.apply(tick, rotate)).toList();
  }

  private Crowding crowding(List<Label> labels) {
    boolean horizontal = axis.name.isHorizontal();
    double step =
        !axis.name.isFacet()
                && scene.scale(horizontal ? ScaleName.FX : ScaleName.FY)
                    instanceof DiscreteFit facets
                && facets.domain().size() > 1
            ? facets.position(1) - facets.position(0)
            : 0;
    return new Crowding(
        labels, scene.ruler, fontSize, horizontal ? step : 0, horizontal ? 0 : step);
  }
}
