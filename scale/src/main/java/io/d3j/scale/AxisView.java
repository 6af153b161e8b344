package io.d3j.scale;

import io.d3j.time.TimeInterval;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A scale with boxed numeric output, seen as positions. */
record AxisView<D>(Scale<D, ? extends Number> scale) implements AxisScale<D> {
  @Override
  public Double map(@Nullable D value) {
    return Values.number(scale.map(value));
  }

  @Override
  public List<D> domainValues() {
    return scale.domainValues();
  }

  @Override
  public double[] range() {
    return Values.numbers(scale.rangeValues());
  }

  @Override
  public AxisScale<D> copy() {
    return new AxisView<>(scale.copy());
  }

  @Override
  public List<D> tickValues(double count) {
    return scale.tickValues(count);
  }

  @Override
  public List<D> tickValues(TimeInterval interval) {
    return scale.tickValues(interval);
  }

  @Override
  public Function<D, String> tickLabels(double count, @Nullable String specifier) {
    return scale.tickLabels(count, specifier);
  }

  @Override
  public Function<D, String> tickLabelsBy(double count, Function<? super D, String> format) {
    return scale.tickLabelsBy(count, format);
  }
}
