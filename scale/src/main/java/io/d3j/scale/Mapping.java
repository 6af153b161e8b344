package io.d3j.scale;

import io.d3j.array.internal.JsMath;
import io.d3j.color.Color;
import io.d3j.interpolate.InterpolatorFactory;
import io.d3j.interpolate.Interpolators;
import io.d3j.time.internal.Millis;
import java.time.Instant;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** The output side of a continuous scale. The numeric and the typed view of one scale share it. */
final class Mapping {
  final Settings settings;
  private List<?> range = Values.boxed(0, 1);

  /** Null for the default, which goes by the type of the range. */
  private @Nullable InterpolatorFactory<?, ?> factory;

  private @Nullable Object unknown;

  /** Made on first use, as setters pass through states that make no sense. A race is harmless. */
  private @Nullable Pieces pieces;

  Mapping(Settings settings) {
    this.settings = settings;
  }

  /** Colours are listed as the text that they interpolate to. */
  <R> List<R> typedRange() {
    return Values.retyped(
        range.stream().map(value -> value instanceof Color ? value.toString() : value).toList());
  }

  void range(Iterable<?> values) {
    range = Values.copy(values);
    pieces = null;
  }

  void range(double[] values) {
    range(Values.boxed(values));
  }

  void rangeRound(double[] values) {
    range(values);
    factory(Interpolators.interpolateRound);
  }

  InterpolatorFactory<?, ?> factory() {
    return factory != null ? factory : Interpolators.interpolate;
  }

  void factory(InterpolatorFactory<?, ?> factory) {
    this.factory = factory;
    pieces = null;
  }

  @Nullable Object unknown() {
    return unknown;
  }

  void unknown(@Nullable Object unknown) {
    this.unknown = unknown;
  }

  double number(double x) {
    return Double.isNaN(x) ? unknownNumber() : pieces().number(x);
  }

  double unknownNumber() {
    pieces().requireNumeric();
    return Values.number(unknown);
  }

  double[] rangeNumbers() {
    return pieces().rangeNumbers().clone();
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // The view that calls knows the type.
  <R> @Nullable R value(double x) {
    return Values.retypedOrNull(Double.isNaN(x) ? unknown : pieces().value(x));
  }

  double invert(double y) {
    return pieces().invert(y);
  }

  Instant invertTime(double y) {
    return Millis.instant(JsMath.round(invert(y)));
  }

  /** The range, evenly spaced from 0 to 1. */
  <R> DoubleFunction<R> ramp() {
    var even = new Domain(Transform.Power.LINEAR, Values.evenlySpaced(0, 1, pieces().count()));
    var ramp = new Pieces(even, range, factory);
    return t -> Values.retyped(ramp.value(t));
  }

  /** The same domain, with its stops evenly spaced between two positions. */
  Mapping along(double start, double stop) {
    var along = new Mapping(settings.copy());
    along.range(Values.evenlySpaced(start, stop, pieces().count()));
    return along;
  }

  Mapping copy() {
    var copy = new Mapping(settings.copy());
    copy.range = range;
    copy.factory = factory;
    copy.unknown = unknown;
    return copy;
  }

  private Pieces pieces() {
    Pieces current = pieces;
    if (current == null || !current.isFor(settings.domain)) {
      current = new Pieces(settings.domain, range, factory);
      pieces = current;
    }
    return current;
  }
}
