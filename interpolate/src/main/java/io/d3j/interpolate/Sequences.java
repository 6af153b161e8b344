package io.d3j.interpolate;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** Turns sequences of values into interpolators, and back. */
final class Sequences {
  private Sequences() {}

  static <T> Interpolator<T> discrete(Iterable<? extends T> values) {
    List<T> steps = Values.listOf(values);
    int count = requireSome(steps.size());
    return t -> steps.get(index(t * count, count));
  }

  static <A, T> Interpolator<T> piecewise(
      InterpolatorFactory<? super A, T> factory, Iterable<A> values) {
    List<A> stops = Values.listOf(values);
    int last = requireSome(stops.size()) - 1;
    int count = Math.max(1, last);
    List<Interpolator<T>> pieces = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      pieces.add(factory.apply(stops.get(i), stops.get(Math.min(last, i + 1))));
    }
    return t -> {
      int i = index(t * count, count);
      return pieces.get(i).apply(t * count - i);
    };
  }

  static NumberInterpolator polyline(double[] values) {
    double[] stops = values.clone();
    int count = requireSome(stops.length) - 1;
    if (count == 0) {
      return t -> stops[0];
    }
    return t -> {
      int i = index(t * count, count);
      return Numbers.mix(stops[i], stops[i + 1], t * count - i);
    };
  }

  static <T> List<T> samples(DoubleFunction<? extends T> interpolator, int count, Limits limits) {
    if (count < 0) {
      throw new IllegalArgumentException(
          "Invalid number of samples " + count + ": it must not be negative");
    }
    limits.check(Limit.RANGE, count, "The number of samples");
    List<T> samples = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      samples.add(interpolator.apply((double) i / Math.max(1, count - 1)));
    }
    return samples;
  }

  static int requireSome(int count) {
    if (count == 0) {
      throw new IllegalArgumentException("There are no values to interpolate: give at least one");
    }
    return count;
  }

  private static int index(double position, int count) {
    return Math.max(0, Math.min(count - 1, (int) position));
  }
}
