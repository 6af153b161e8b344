package io.d3j.scale;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scale whose output is a position, so that an axis can be drawn for it.
 *
 * @param <D> the input: {@code Double}, {@code Instant} or a key
 */
public interface AxisScale<D> extends Scale<D, Double> {
  /** Views any scale with numeric output, such as an ordinal or quantize one, as positions. */
  static <D> AxisScale<D> of(Scale<D, ? extends Number> scale) {
    return new AxisView<>(scale);
  }

  /** Returns the position of a value, or of the start of its band; {@code NaN} if it has none. */
  default double position(@Nullable D value) {
    return Values.number(map(value));
  }

  /** Returns the range. */
  double[] range();

  /** Returns the width of a band; 0 unless this is a band scale. */
  default double bandwidth() {
    return 0;
  }

  /** Returns whether this is a band, point or radial scale that rounds. */
  default boolean round() {
    return false;
  }

  @Override
  default List<Double> rangeValues() {
    return Values.boxed(range());
  }

  @Override
  AxisScale<D> copy();
}
