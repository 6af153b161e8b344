package io.d3j.scale;

import io.d3j.time.internal.Millis;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Copies and converts the values of domains and ranges. */
final class Values {
  private Values() {}

  /** Null is {@code NaN}; a time is its milliseconds, in UTC if it has no offset. */
  static double number(@Nullable Object value) {
    return number(value, ZoneOffset.UTC);
  }

  static double number(@Nullable Object value, ZoneId zone) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (value instanceof Temporal time) {
      return (double) Millis.of(time, zone);
    }
    if (value instanceof Date date) {
      return (double) date.getTime();
    }
    if (value == null) {
      return Double.NaN;
    }
    throw new IllegalArgumentException(
        "Invalid value \""
            + value
            + "\": expected a number or a time, not a "
            + value.getClass().getSimpleName()
            + "; parse it first, or use an ordinal scale");
  }

  static double[] numbers(Iterable<? extends @Nullable Object> values) {
    return numbers(values, ZoneOffset.UTC);
  }

  static double[] numbers(Iterable<? extends @Nullable Object> values, ZoneId zone) {
    double[] numbers = new double[values instanceof Collection<?> sized ? sized.size() : 16];
    int size = 0;
    for (Object value : values) {
      numbers = size < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * size + 1);
      numbers[size++] = number(value, zone);
    }
    return size == numbers.length ? numbers : Arrays.copyOf(numbers, size);
  }

  static List<Double> boxed(double... numbers) {
    Double[] boxes = new Double[numbers.length];
    Arrays.setAll(boxes, i -> numbers[i]);
    return List.of(boxes);
  }

  /** Unlike {@code List.copyOf}, this keeps nulls. */
  static <T> List<T> copy(Iterable<? extends T> values) {
    List<T> copy = new ArrayList<>();
    Objects.requireNonNull(
            values, "The values are null: a sized scheme has no list below 3 colours")
        .forEach(copy::add);
    return Collections.unmodifiableList(copy);
  }

  static double[] sortedWithoutNaN(double[] numbers) {
    double[] sorted = numbers.clone();
    Arrays.sort(sorted);
    int size = sorted.length;
    while (size > 0 && Double.isNaN(sorted[size - 1])) {
      size--;
    }
    return Arrays.copyOf(sorted, size);
  }

  static double[] evenlySpaced(double start, double stop, int count) {
    double[] spaced = new double[count];
    Arrays.setAll(spaced, i -> i == 0 ? start : mix(start, stop, i / (count - 1.0)));
    return spaced;
  }

  static double mix(double a, double b, double t) {
    return a * (1 - t) + b * t;
  }

  /** A missing value is {@code NaN}, as JavaScript's {@code undefined} is in arithmetic. */
  static double at(double[] values, int index) {
    return index >= 0 && index < values.length ? values[index] : Double.NaN;
  }

  /** Cuts the numbers to a length, or fills them up with {@code NaN}. */
  static double[] padded(double[] numbers, int length) {
    double[] padded = new double[length];
    Arrays.setAll(padded, i -> at(numbers, i));
    return padded;
  }

  static double[] reversed(double[] values) {
    double[] reversed = new double[values.length];
    Arrays.setAll(reversed, i -> values[values.length - 1 - i]);
    return reversed;
  }

  /** Returns the index of the first value above x, among the sorted values in [from, to). */
  static int firstAbove(double[] sorted, double x, int from, int to) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Boxes a number as the range's values are, so that it can stand in for them. */
  static @Nullable Object boxedLike(@Nullable Object value, List<?> range) {
    if (!(value instanceof Number number) || range.isEmpty()) {
      return value;
    }
    Object sample = range.get(0);
    if (sample instanceof Double) {
      return number.doubleValue();
    }
    if (sample instanceof Float) {
      return number.floatValue();
    }
    if (sample instanceof Integer && number.intValue() == number.doubleValue()) {
      return number.intValue();
    }
    if (sample instanceof Long && (double) number.longValue() == number.doubleValue()) {
      return number.longValue();
    }
    return value;
  }

  /** The one cast behind the setters that change a scale's type in place. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T> T retyped(Object value) {
    return (T) value;
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T> @Nullable T retypedOrNull(@Nullable Object value) {
    return (T) value;
  }
}
