package io.d3j.array;

import io.d3j.array.internal.Numbers;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Draws columns of numbers from data, with NaN for what is missing. */
final class Columns {
  private Columns() {}

  static double[] of(Iterable<?> values) {
    return indexed(values, (value, i) -> value);
  }

  static <T extends @Nullable Object> double[] of(
      Iterable<T> data, Function<? super T, ?> accessor) {
    return indexed(data, (datum, i) -> accessor.apply(datum));
  }

  static <T extends @Nullable Object> double[] indexed(
      Iterable<T> data, IndexedFunction<? super T, ?> accessor) {
    double[] column = new double[data instanceof Collection<?> sized ? sized.size() : 16];
    int length = 0;
    for (T datum : data) {
      if (length == column.length) {
        column = Arrays.copyOf(column, 2 * length + 1);
      }
      column[length] = Numbers.of(accessor.apply(datum, length));
      length++;
    }
    return length == column.length ? column : Arrays.copyOf(column, length);
  }

  static double[] map(double[] values, DoubleUnaryOperator accessor) {
    double[] column = new double[values.length];
    Arrays.setAll(column, i -> accessor.applyAsDouble(values[i]));
    return column;
  }

  static double[] filter(double[] values, DoublePredicate test) {
    double[] kept = new double[values.length];
    int length = 0;
    for (double value : values) {
      if (test.test(value)) {
        kept[length++] = value;
      }
    }
    return length == kept.length ? kept : Arrays.copyOf(kept, length);
  }

  static double[] widen(int[] values) {
    double[] column = new double[values.length];
    Arrays.setAll(column, i -> values[i]);
    return column;
  }

  static List<Double> boxed(double[] values) {
    return Sequences.generate(values.length, i -> values[i]);
  }
}
