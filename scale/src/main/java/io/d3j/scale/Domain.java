package io.d3j.scale;

import io.d3j.array.Limits;
import io.d3j.format.FormatLocale;
import org.jspecify.annotations.Nullable;

/** The input side of a continuous scale. Immutable, so what is derived from one stays valid. */
final class Domain {
  final double[] values;
  final double[] transformed;
  final Transform transform;
  final boolean clamp;
  final boolean spread;

  Domain(Transform transform, double... values) {
    this(values.clone(), transform, false, false);
  }

  private Domain(double[] values, Transform transform, boolean clamp, boolean spread) {
    this.values = values;
    this.transform = transform.fittedTo(values);
    this.clamp = clamp;
    this.spread = spread;
    transformed = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      transformed[i] = this.transform.forward(values[i]);
    }
  }

  Domain withValues(double[] values) {
    return new Domain(values.clone(), transform, clamp, spread);
  }

  Domain withTransform(Transform transform) {
    return new Domain(values, transform, clamp, spread);
  }

  Domain withClamp(boolean clamp) {
    return new Domain(values, transform, clamp, spread);
  }

  Domain withSpread(boolean spread) {
    return new Domain(values, transform, clamp, spread);
  }

  double first() {
    return Values.at(values, 0);
  }

  double last() {
    return Values.at(values, values.length - 1);
  }

  double[] ticks(double count, Limits limits) {
    return transform.ticker().ticks(first(), last(), count, limits);
  }

  TickFormat tickFormat(double count, @Nullable String specifier, FormatLocale locale) {
    return transform.ticker().format(first(), last(), count, specifier, locale);
  }

  Domain nice(double count) {
    return withEnds(
        transform.ticker().nice(Math.min(first(), last()), Math.max(first(), last()), count));
  }

  /** Replaces the outer values by two ascending ones, keeping the direction. */
  Domain withEnds(double... ends) {
    if (values.length < 2 || Double.isNaN(first()) || Double.isNaN(last())) {
      return this;
    }
    boolean descending = last() < first();
    double[] changed = values.clone();
    changed[0] = ends[descending ? 1 : 0];
    changed[changed.length - 1] = ends[descending ? 0 : 1];
    return withValues(changed);
  }
}
