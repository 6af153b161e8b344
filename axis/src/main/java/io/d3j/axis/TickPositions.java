package io.d3j.axis;

import io.d3j.array.internal.JsMath;
import io.d3j.scale.AxisScale;
import org.jspecify.annotations.Nullable;

/** Where a scale, as it stood when an axis was drawn, puts ticks. */
final class TickPositions<D> {
  private final AxisScale<D> scale;
  private final double intoBand;

  TickPositions(AxisScale<D> scale, double offset) {
    this.scale = scale.copy();
    double half = Math.max(0, scale.bandwidth() - offset * 2) / 2;
    intoBand = scale.round() ? JsMath.round(half) : half;
  }

  /** Returns the position of a value, or {@code NaN} if it has none. */
  @SuppressWarnings("unchecked")
  double of(@Nullable Object value) {
    try {
      return scale.position((D) value) + intoBand;
    } catch (ClassCastException e) {
      // A tick left by, or meant for, an axis of another kind of scale on the same element.
      return Double.NaN;
    }
  }
}
