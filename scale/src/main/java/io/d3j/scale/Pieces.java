package io.d3j.scale;

import io.d3j.interpolate.Interpolator;
import io.d3j.interpolate.InterpolatorFactory;
import io.d3j.interpolate.Interpolators;
import io.d3j.interpolate.NumberInterpolator;
import io.d3j.interpolate.NumberInterpolatorFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A domain and a range paired stop by stop, with an interpolator for each piece. Immutable. */
final class Pieces {
  private final Domain domain;
  private final List<?> range;
  private final Stops inputs;
  private final double low;
  private final double high;
  private final List<Interpolator<?>> interpolators;

  /** The rest serves numeric ranges; null for any other. */
  private final @Nullable Numeric numeric;

  /**
   * @param plain whether to interpolate in place rather than through the interpolators
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Numeric(
      double[] range, double[] pairedRange, boolean plain, Stops outputs, double[] pairedDomain) {}

  Pieces(Domain domain, List<?> range, @Nullable InterpolatorFactory<?, ?> factory) {
    this.domain = domain;
    this.range = range;
    boolean spread = domain.spread && domain.values.length == 2 && range.size() > 2;
    double[] stops =
        spread
            ? Values.evenlySpaced(domain.transformed[0], domain.transformed[1], range.size())
            : domain.transformed;
    int count = Math.max(2, Math.min(stops.length, range.size()));
    inputs = new Stops(stops, count);
    double last = Values.at(domain.values, spread ? 1 : count - 1);
    low = Math.min(domain.first(), last);
    high = Math.max(domain.first(), last);

    boolean numbers =
        allNumbers(range) && (factory == null || factory instanceof NumberInterpolatorFactory);
    numeric = numbers ? numeric(Values.numbers(range), stops, inputs, factory == null) : null;
    interpolators =
        numbers && factory == null
            ? List.of()
            : interpolators(
                numeric == null ? range : Values.boxed(Values.padded(numeric.range, count)),
                inputs,
                factory);
  }

  private static boolean allNumbers(List<?> range) {
    for (Object value : range) {
      if (value != null && !(value instanceof Number)) {
        return false;
      }
    }
    return true;
  }

  private static Numeric numeric(double[] range, double[] stops, Stops inputs, boolean plain) {
    var outputs = new Stops(range, inputs.count());
    return new Numeric(range, inputs.paired(range), plain, outputs, outputs.paired(stops));
  }

  private static List<Interpolator<?>> interpolators(
      List<?> range, Stops inputs, @Nullable InterpolatorFactory<?, ?> factory) {
    if (range.size() < 2) {
      throw new IllegalStateException(
          "Invalid range " + range + ": a continuous scale needs at least two values");
    }
    InterpolatorFactory<Object, ?> between =
        Values.retyped(factory != null ? factory : Interpolators.interpolate);
    List<?> ends = new ArrayList<>(range.subList(0, inputs.count()));
    if (inputs.reversed) {
      Collections.reverse(ends);
    }
    List<Interpolator<?>> interpolators = new ArrayList<>();
    for (int i = 1; i < ends.size(); i++) {
      interpolators.add(between.apply(ends.get(i - 1), ends.get(i)));
    }
    return List.copyOf(interpolators);
  }

  @SuppressWarnings("ReferenceEquality") // Every change makes a new domain.
  boolean isFor(Domain current) {
    return domain == current;
  }

  int count() {
    return inputs.count();
  }

  void requireNumeric() {
    numeric();
  }

  double[] rangeNumbers() {
    return numeric().range;
  }

  double number(double x) {
    Numeric numbers = numeric();
    double input = domain.transform.forward(clamped(x));
    if (numbers.plain) {
      return inputs.interpolate(input, numbers.pairedRange);
    }
    int piece = inputs.segment(input);
    return ((NumberInterpolator) interpolators.get(piece))
        .applyAsDouble(inputs.fraction(piece, input));
  }

  Object value(double x) {
    if (numeric != null) {
      return number(x);
    }
    double input = domain.transform.forward(clamped(x));
    int piece = inputs.segment(input);
    return interpolators.get(piece).apply(inputs.fraction(piece, input));
  }

  double invert(double y) {
    Numeric numbers = numeric();
    return clamped(domain.transform.inverse(numbers.outputs.interpolate(y, numbers.pairedDomain)));
  }

  private double clamped(double x) {
    return domain.clamp ? Math.max(low, Math.min(high, x)) : x;
  }

  private Numeric numeric() {
    if (numeric == null) {
      throw new IllegalStateException(
          "This scale no longer gives numbers (its range is "
              + range
              + "): use the scale that range(...) or interpolate(...) returned, which has the new type");
    }
    return numeric;
  }
}
