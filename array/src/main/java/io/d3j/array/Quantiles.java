package io.d3j.array;

import io.d3j.array.internal.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Quantiles by linear interpolation between order statistics (Hyndman and Fan's type 7). */
final class Quantiles {
  private Quantiles() {}

  static double median(double[] values) {
    return quantile(values, 0.5);
  }

  static int medianIndex(double[] values) {
    return quantileIndex(values, 0.5);
  }

  static double quantile(double[] values, double p) {
    double[] numbers = Columns.filter(values, value -> !Double.isNaN(value));
    int last = numbers.length - 1;
    if (p <= 0 || p >= 1) {
      return p <= 0 ? Statistics.min(numbers) : Statistics.max(numbers);
    }
    int below = (int) (last * p);
    Quickselect.select(numbers, below, 0, last);
    for (int i = below + 2; i <= last; i++) {
      if (numbers[i] < numbers[below + 1]) {
        Quickselect.swap(numbers, i, below + 1);
      }
    }
    return quantileSorted(numbers, p);
  }

  static double quantileSorted(double[] values, double p) {
    return interpolate(values.length, p, i -> values[i]);
  }

  static <T extends @Nullable Object> double quantileSorted(
      Iterable<T> data, double p, IndexedFunction<? super T, ?> accessor) {
    List<T> list = Sequences.view(data);
    return interpolate(list.size(), p, i -> Numbers.of(accessor.apply(list.get(i), i)));
  }

  /** As in D3, missing values count here, ranked last. */
  static int quantileIndex(double[] values, double p) {
    if (p <= 0 || p >= 1) {
      return p <= 0 ? Statistics.minIndex(values) : Statistics.maxIndex(values);
    }
    if (values.length == 0 || Double.isNaN(p)) {
      return -1;
    }
    int rank = (int) ((values.length - 1) * p);
    double[] indexes = Quickselect.indexes(values.length);
    Quickselect.select(
        indexes,
        rank,
        0,
        values.length - 1,
        (a, b) -> NaturalOrder.compareNumbers(values[(int) a], values[(int) b]));
    int slot =
        Statistics.maxIndex(Columns.map(Arrays.copyOf(indexes, rank + 1), i -> values[(int) i]));
    return slot < 0 ? -1 : (int) indexes[slot];
  }

  private static double interpolate(int count, double p, IntToDoubleFunction sorted) {
    if (count == 0 || Double.isNaN(p)) {
      return Double.NaN;
    }
    if (p <= 0 || p >= 1 || count == 1) {
      return sorted.applyAsDouble(p <= 0 ? 0 : count - 1);
    }
    double position = (count - 1) * p;
    int below = (int) position;
    double low = sorted.applyAsDouble(below);
    return low + (sorted.applyAsDouble(below + 1) - low) * (position - below);
  }
}
