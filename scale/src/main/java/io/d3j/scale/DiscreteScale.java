package io.d3j.scale;

import io.d3j.array.internal.Keys;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scale whose output is one of a list of values.
 *
 * @param <R> the output
 */
public abstract class DiscreteScale<R> {
  private List<R> range;
  private @Nullable Object unknown;

  DiscreteScale(List<?> range, @Nullable Object unknown) {
    this.range = Values.retyped(range);
    this.unknown = unknown;
  }

  /** Returns the range. */
  public final List<R> range() {
    return range;
  }

  /** Returns the range. */
  public final List<R> rangeValues() {
    return range;
  }

  final void setRange(Iterable<?> values) {
    range = Values.retyped(Values.copy(values));
    setUnknown(unknown);
  }

  final void setUnknown(@Nullable Object value) {
    unknown = Values.boxedLike(value, range);
  }

  final @Nullable Object unknownValue() {
    return unknown;
  }

  final @Nullable R unknownOutput() {
    return Values.retypedOrNull(unknown);
  }

  final @Nullable R output(int index) {
    return index < range.size() ? range.get(index) : null;
  }

  final int indexInRange(@Nullable Object value) {
    for (int i = 0; i < range.size(); i++) {
      if (Keys.same(range.get(i), value)) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the thresholds on both sides of a value of the range. */
  final double[] extentOf(@Nullable Object value, double low, double[] thresholds, double high) {
    int i = indexInRange(value);
    if (i < 0) {
      return new double[] {Double.NaN, Double.NaN};
    }
    return new double[] {
      i == 0 ? low : thresholds[i - 1], i == thresholds.length ? high : thresholds[i]
    };
  }

  final @Nullable R step(double value, double[] thresholds) {
    return Double.isNaN(value)
        ? unknownOutput()
        : output(Values.firstAbove(thresholds, value, 0, thresholds.length));
  }
}
