package io.d3j.scale;

import static io.d3j.scale.Scales.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.d3j.array.LimitExceededException;
import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.time.Times;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ContinuousScaleTest {
  /** For results that pass through {@code pow}, where V8 and fdlibm may differ in the last bit. */
  private static final double LAST_BITS = 1e-12;

  @Test
  void everyKindMapsInvertsAndTicksAsD3() {
    Expected.forEachCase(
        "continuous",
        c -> {
          QuantitativeScale<?, ?> scale = configured(c);
          double tolerance = c.get("settings").has("exponent") ? LAST_BITS : 0;
          double count = c.get("count").number();
          String specifier = c.get("specifier").isNull() ? null : c.get("specifier").string();
          c.get("outputs")
              .assertCloseTo(
                  Arrays.stream(c.get("inputs").numbers()).mapToObj(scale.copy()::map).toList(),
                  tolerance);
          c.get("inverses")
              .assertCloseTo(
                  Arrays.stream(c.get("positions").numbers()).map(y -> invert(scale, y)).toArray(),
                  tolerance);
          c.get("ticks").assertEqualTo(scale.ticks(count));
          c.get("labels")
              .assertEqualTo(
                  scale.tickValues(count).stream()
                      .map(scale.tickLabels(count, specifier))
                      .toList());
          c.get("nice").assertEqualTo(scale.nice(count).domainValues());
        });
  }

  @Test
  void decimalEndsAreMadeNiceAsInD3() {
    Expected.forEachCase(
        "nice",
        c ->
            c.get("nice")
                .assertEqualTo(
                    scaleLinear()
                        .domain(c.get("domain").numbers())
                        .nice(c.get("count").number())
                        .domain()));
  }

  @Test
  void aRetypingSetterTakesEffectForEveryHolderOrFailsClearly() {
    var held = scaleLinear();
    var text = held.range("red", "blue");
    held.domain(0, 10);
    assertThat(text.apply(5)).isEqualTo("rgb(128, 0, 128)");
    assertThatThrownBy(() -> held.apply(5))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("[red, blue]");
    assertThatThrownBy(() -> held.apply(Double.NaN)).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(held::range).isInstanceOf(IllegalStateException.class);
    text.range(0, 100);
    assertThat(held.apply(5)).isEqualTo(50);

    var sequential = scaleSequential();
    sequential.interpolator(interpolateViridis);
    assertThat(sequential.apply(0)).isEqualTo("#440154");
  }

  @Test
  void copiesAndArraysAreIndependent() {
    double[] domain = {0, 10};
    var x = scaleLinear(domain, domain);
    var copy = x.copy().domain(0, 5).clamp(true);
    domain[1] = 1;
    x.domain()[1] = 2;
    x.range()[1] = 3;
    assertThat(x.apply(20)).isEqualTo(20);
    assertThat(copy.apply(20)).isEqualTo(10);
  }

  @Test
  void aLongerRangeIsSpreadOnlyOnRequest() {
    var color = scaleLog().domain(1, 100).range("red", "white", "blue");
    assertThat(color.apply(100)).isEqualTo("rgb(255, 255, 255)");
    assertThat(Stream.of(1, 10, 100).map(color.spread(true)))
        .containsExactly("rgb(255, 0, 0)", "rgb(255, 255, 255)", "rgb(0, 0, 255)");
    assertThat(scaleLinear().range(0, 10, 100).spread(true).clamp(true).invert(55)).isEqualTo(0.75);
    assertThat(scaleSequential().range("red", "white", "blue").spread(true).apply(1))
        .isEqualTo("rgb(0, 0, 255)");
  }

  @Test
  void extraValuesOfADescendingScaleAreIgnored() {
    assertThat(scaleLinear().domain(2, 1, 0).range(0, 10, 20, 99).apply(0)).isEqualTo(20);
  }

  @Test
  void aLogTickBetweenTwoPowersIsANumber() {
    assertThat(scaleLog().domain(138, 635).ticks(0.5))
        .containsExactly(new double[] {Math.sqrt(1e5)}, within(1e-9));
  }

  @Test
  void symlogTicksAreAtPowersOfTenOnRequest() {
    var x = scaleSymlog().domain(-100, 1e4).logTicks(true);
    assertThat(x.tickValues(10).stream().map(x.tickFormat()))
        .containsExactly("−100", "−10", "−1", "0", "1", "10", "100", "1k", "10k");
    assertThat(x.domain(1e12, 0).ticks(4)).containsExactly(1e12, 1e8, 1e4, 0);
    assertThat(x.domain(-1e3, 1e3).ticks(7)).containsExactly(-1e3, -100, -10, 0, 10, 100, 1e3);
    assertThat(x.domain(0, 50).ticks()).containsExactly(0, 1, 2, 5, 10, 20, 50);
    assertThat(x.domain(0, 3).ticks(3)).containsExactly(0, 1, 2, 3);
    assertThat(x.domain(-30, 4200).nice().domain()).containsExactly(-100, 1e4);
    assertThat(x.domain(0.5, 4200).nice().domain()).containsExactly(0, 1e4);
    assertThat(x.domain(42, 4200).nice().domain()).containsExactly(10, 1e4);
  }

  @Test
  void aRampLinesUpWithItsAxis() {
    List<RampScale<Double, String>> scales =
        List.of(
            scaleLinear().domain(0, 1, 100).range("red", "white", "blue"),
            scaleSqrt().domain(0, 100).range("red", "white", "blue").spread(true),
            scaleSequentialLog(List.of(1, 100), interpolateViridis),
            scaleDiverging(List.of(0, 10, 100), interpolateRdBu),
            scaleSequentialQuantile(List.of(1, 7, 30, 100), interpolateBlues));
    for (var scale : scales) {
      for (double value : new double[] {1, 7, 30, 100}) {
        assertThat(scale.ramp().apply(scale.along(0, 256).position(value) / 256))
            .isEqualTo(scale.map(value));
      }
    }
  }

  @Test
  void badInputIsNamed() {
    assertThatThrownBy(() -> scaleLinear().domain(List.of("a", "b"))).hasMessageContaining("\"a\"");
    assertThatThrownBy(() -> scaleLog().base(1)).hasMessageContaining("base 1");
    assertThatThrownBy(() -> scaleSequential().base(2)).hasMessageContaining("log form");
    assertThatThrownBy(() -> scaleDiverging().domain(0, 1)).hasMessageContaining("3 values");
    assertThatThrownBy(() -> scaleLinear().tickValues(Times.utcDay))
        .hasMessageContaining("time scale");
    assertThatThrownBy(() -> scaleLinear().ticks(1e9)).isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> scaleLog().base(1e12).ticks())
        .isInstanceOf(LimitExceededException.class);
    assertThat(scaleLog().domain(0, 1).ticks(Double.POSITIVE_INFINITY)).isEmpty();
  }

  @Test
  void numericScalesAllocateNothing() {
    var threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    for (DoubleUnaryOperator scale :
        List.<DoubleUnaryOperator>of(
            scaleLinear().domain(0, 1, 5).range(0, 9, 10),
            scaleSqrt().rangeRound(0, 9),
            scaleLog(),
            scaleSymlog(),
            scaleRadial())) {
      double sum = scale.applyAsDouble(1);
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 1; i <= 20_000; i++) {
        sum += scale.applyAsDouble(i);
      }
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(20_000);
      assertThat(sum).isPositive();
    }
  }

  @Property(seed = "11", tries = 200)
  void invertUndoesApply(@ForAll @DoubleRange(min = 1, max = 1000) double value) {
    for (NumericScale<?, ?> scale :
        List.<NumericScale<?, ?>>of(
            scaleLinear(), scalePow().exponent(3), scaleLog(), scaleSymlog())) {
      scale.domain(1000, 1);
      assertThat(scale.invert(scale.apply(value))).isCloseTo(value, within(1e-6));
    }
  }

  private static double invert(Object scale, double y) {
    if (scale instanceof RadialScale radial) {
      return radial.invert(y);
    }
    return scale instanceof IdentityScale identity
        ? identity.invert(y)
        : ((NumericScale<?, ?>) scale).invert(y);
  }

  private static QuantitativeScale<?, ?> configured(Json c) {
    QuantitativeScale<?, ?> scale =
        withRange(create(c.get("kind").string()), c.get("range"), c.get("round").bool());
    scale.domain(c.get("domain").numbers());
    c.get("settings")
        .members()
        .forEach(
            (name, value) -> {
              try {
                scale
                    .getClass()
                    .getMethod(name, name.equals("clamp") ? boolean.class : double.class)
                    .invoke(scale, value.value());
              } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(name, e);
              }
            });
    return scale;
  }

  private static Object create(String kind) {
    try {
      return Scales.class.getMethod("scale" + kind).invoke(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(kind, e);
    }
  }

  private static QuantitativeScale<?, ?> withRange(Object scale, Json range, boolean round) {
    boolean text = range.get(0).value() instanceof String;
    try {
      Object values = text ? range.strings().toArray(String[]::new) : range.numbers();
      return (QuantitativeScale<?, ?>)
          scale
              .getClass()
              .getMethod(round ? "rangeRound" : "range", values.getClass())
              .invoke(scale, values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
