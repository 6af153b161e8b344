package io.d3j.scale;

import static io.d3j.scale.Scales.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DiscreteScaleTest {
  @Test
  void bandsAndPointsEqualD3() {
    Expected.forEachCase(
        "bands",
        c -> {
          double[] range = c.get("range").numbers();
          double outer = c.get("outer").number();
          SpacedScale<Object, ?> scale =
              c.get("point").bool()
                  ? scalePoint(values(c, "domain"), range).padding(outer).copy()
                  : scaleBand(values(c, "domain"), range)
                      .paddingInner(c.get("inner").number())
                      .paddingOuter(outer)
                      .copy();
          scale.align(c.get("align").number());
          scale.round(c.get("round").bool());
          c.get("outputs").assertEqualTo(values(c, "inputs").stream().map(scale).toList());
          c.get("keys").assertEqualTo(scale.domain());
          c.get("step").assertEqualTo(scale.step());
          c.get("bandwidth").assertEqualTo(scale.bandwidth());
        });
  }

  @Test
  void ordinalScalesEqualD3() {
    Expected.forEachCase(
        "ordinal",
        c -> {
          var scale =
              scaleOrdinal(values(c, "domain"), c.get("range").strings())
                  .unknown(c.get("implicit").bool() ? scaleImplicit : "?")
                  .copy();
          c.get("outputs").assertEqualTo(values(c, "inputs").stream().map(scale).toList());
          c.get("keys").assertEqualTo(scale.domain());
        });
  }

  @Test
  void steppedScalesEqualD3() {
    Expected.forEachCase(
        "stepped",
        c -> {
          double[] domain = c.get("domain").numbers();
          List<String> range = c.get("range").strings();
          switch (c.get("kind").string()) {
            case "Quantize" -> {
              var scale = scaleQuantize(domain, range).unknown("?");
              check(c, scale, scale.thresholds(), scale::invertExtent);
            }
            case "Quantile" -> {
              var scale = scaleQuantile(domain, range).unknown("?");
              check(c, scale, scale.quantiles(), scale::invertExtent);
            }
            default -> {
              var scale = scaleThreshold(domain, range).unknown("?");
              check(c, scale, scale.domain(), scale::invertExtent);
            }
          }
        });
  }

  @Test
  void sequentialQuantileScalesEqualD3() {
    Expected.forEachCase(
        "sequential-quantile",
        c -> {
          var scale = scaleSequentialQuantile(c.get("domain").numbers(), t -> t).copy();
          c.get("outputs")
              .assertEqualTo(
                  Arrays.stream(c.get("inputs").numbers()).mapToObj(scale::apply).toList());
          c.get("range").assertEqualTo(scale.range());
          c.get("quantiles").assertEqualTo(scale.quantiles(4));
        });
  }

  @Test
  void invertFindsTheNearestKeyWithinTheRange() {
    var band = scaleBand().domain("a", "b", "c").range(300, 0).padding(0.2);
    assertThat(Stream.of(-1.0, 0.0, 102.0, 104.0, 300.0, Double.NaN).map(band::invert))
        .containsExactly(null, "c", "c", "b", "a", null);
    assertThat(band.invert(200, 100)).containsExactly("b");
    var point = scalePoint().domain(1, 2, 3).range(0, 100);
    assertThat(Stream.of(24, 26, 100).map(point::invert)).containsExactly(1, 2, 3);
    assertThat(point.invert(0, 50)).containsExactly(1, 2);
    assertThat(scaleBand().invert(0.5)).isNull();
  }

  @Test
  void aNumberIsOneKeyWhateverItsBox() {
    var color = scaleOrdinal(new double[] {0, 1}, List.of("a", "b", "c"));
    assertThat(
            List.of(
                color.apply(1), color.apply(1L), color.apply(1.0), color.apply(7), color.apply(8L)))
        .containsExactly("b", "b", "b", "c", "a");
    assertThat(color.domain()).containsExactly(0.0, 1.0, 7.0, 8.0);
  }

  @Test
  void threadsMayGrowAnImplicitDomainTogether() {
    var index = scaleOrdinal(IntStream.range(0, 500).boxed().toList());
    Set<Integer> outputs = ConcurrentHashMap.newKeySet();
    IntStream.range(0, 20_000).parallel().forEach(i -> outputs.add(index.apply("key" + i % 500)));
    assertThat(outputs).hasSize(500);
    assertThat(index.domain().stream().map(index)).isEqualTo(index.range());
  }

  @Test
  void thresholdsMayBeTextOrTimes() {
    assertThat(scaleThreshold().domain("g", "p").range(1, 2, 3).apply("h")).isEqualTo(2);
    assertThat(
            scaleThreshold()
                .domain(Instant.EPOCH)
                .range("before", "after")
                .apply(LocalDate.of(1969, 1, 1)))
        .isEqualTo("before");
    assertThatThrownBy(() -> scaleThreshold().domain("g").apply(Instant.EPOCH))
        .hasMessageContaining("[g]");
  }

  @Test
  void aRetypingSetterCalledAsAStatementTakesEffect() {
    var color = scaleQuantize();
    color.range("a", "b", "c");
    assertThat(color.apply(0.5)).isEqualTo("b");
  }

  @Test
  void aNumericOrdinalScaleServesAnAxis() {
    AxisScale<String> axis = AxisScale.of(scaleOrdinal(List.of("a", "b"), List.of(10, 70)));
    assertThat(axis.tickValues(10).stream().map(axis::position)).containsExactly(10.0, 70.0);
    assertThat(axis.range()).containsExactly(10, 70);
  }

  private static void check(
      Json c,
      SteppedScale<Double, String> scale,
      Object thresholds,
      Function<String, Object> invertExtent) {
    c.get("thresholds").assertEqualTo(thresholds);
    c.get("outputs")
        .assertEqualTo(
            Arrays.stream(c.get("inputs").numbers()).mapToObj(scale.copy()::map).toList());
    c.get("extents")
        .assertEqualTo(
            Stream.concat(scale.rangeValues().stream(), Stream.of("?")).map(invertExtent).toList());
  }

  private static List<Object> values(Json c, String name) {
    return c.get(name).list().stream().map(Json::value).toList();
  }
}
