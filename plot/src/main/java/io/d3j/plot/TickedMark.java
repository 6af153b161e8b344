package io.d3j.plot;

import io.d3j.array.ArrayOps;
import io.d3j.path.Bounds;
import io.d3j.time.TimeInterval;
import java.util.Collection;
import java.util.List;

/**
 * A guide that marks values of a scale. Options that are not set are those of the scale.
 *
 * @param <M> the type of the mark, which setters return
 */
public abstract class TickedMark<M extends TickedMark<M>> extends GuideMark<M> {
  final ScaleName name;
  final TickOptions ticks = new TickOptions();

  TickedMark(ScaleName name) {
    this.name = name;
  }

  /** Asks for about this many ticks. */
  public M ticks(double count) {
    ticks.count = Checks.notNegative("tick count", count);
    return self();
  }

  /** Puts a tick at each interval. */
  public M ticks(TimeInterval interval) {
    ticks.interval = Interval.of(interval);
    return self();
  }

  /** Puts a tick at each of the values. */
  public M ticks(Collection<?> values) {
    ticks.values = Column.of(values.size(), List.copyOf(values)::get);
    return self();
  }

  /** Puts a tick at each multiple of the step. */
  public M interval(double step) {
    ticks.interval = Interval.of(step);
    return self();
  }

  /** Asks for ticks about this far apart; 80 for x and 35 for y by default. */
  public M tickSpacing(double pixels) {
    ticks.spacing = Checks.positive("tick spacing", pixels);
    return self();
  }

  final List<FittedScale.Tick> ticksOf(Scene scene) {
    FittedScale scale = scene.scale(name);
    if (scale == null) {
      return List.of();
    }
    TickOptions merged = ticks.or(scale.options.axis.ticks);
    Bounds frame = (name.isFacet() ? scene.outer : scene.panel).frame();
    double length = name.isHorizontal() ? frame.width() : frame.height();
    if (scale instanceof ContinuousFit continuous) {
      length = ArrayOps.max(continuous.range()) - ArrayOps.min(continuous.range());
    }
    return scale.ticks(
        merged,
        length / (!Double.isNaN(merged.spacing) ? merged.spacing : name.isHorizontal() ? 80 : 35));
  }

  /** Returns ticks at the given values alone, in this guide's format. */
  final List<FittedScale.Tick> ticksAt(FittedScale scale, Column values) {
    TickOptions merged = ticks.or(scale.options.axis.ticks);
    merged.values = values;
    return scale.ticks(merged, values.size());
  }
}
