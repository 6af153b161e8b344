package io.d3j.scale;

import static io.d3j.array.ArrayOps.*;
import static io.d3j.color.Colors.*;
import static io.d3j.format.Formats.format;
import static io.d3j.interpolate.Interpolators.*;
import static io.d3j.scale.Scales.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Call sites of well-known D3 examples, which must compile with no cast or type witness. */
class PortingTest {
  private record Row(String name, Instant date, double value, int count) {}

  private static final List<Row> ROWS =
      List.of(
          new Row("a", Instant.EPOCH, 2, 1), new Row("b", Instant.ofEpochSecond(86_400), 50, 3));
  private static final double[] X = {0, 100};

  @Test
  void barChart() {
    var x = scaleBand(ROWS.stream().map(d -> d.name()).toList(), X).padding(0);
    var y = scaleLinear(new double[] {0, max(ROWS, d -> d.value())}, List.of(100, 0)).nice();
    assertThat(x.apply("b") + x.bandwidth() / 2).isEqualTo(75);
    assertThat(y.apply(0) - y.apply(ROWS.get(0).value())).isEqualTo(4);
    BandScale<String> chained =
        scaleBand().range(0, 100).padding(0.1).domain(group(ROWS, Row::name).keySet());
    assertThat(chained.domain()).containsExactly("a", "b");
    assertThat(scalePoint(range(3), List.of(0, 10)).apply(1)).isEqualTo(5);
  }

  @Test
  void lineChart() {
    var x = scaleUtc(extent(ROWS, d -> d.date()), X);
    var y = scaleLog(extent(ROWS, d -> d.value()), X).nice();
    var r = scaleSqrt().domain(extent(ROWS, Row::count)).range(extent(ROWS, Row::value));
    double right = x.apply(ROWS.get(1).date());
    assertThat(right).isEqualTo(100);
    assertThat(y.domain()).containsExactly(1, 100);
    assertThat(y.tickFormat(2, format("$d")).apply(10)).isEqualTo("$10");
    assertThat(attr(3, r)).isEqualTo(50.0);
    assertThat(attr(Instant.EPOCH, x)).isEqualTo(0.0);
    assertThat(scaleLinear(List.of(0, 2.5), 0, 10).apply(1)).isEqualTo(4);
    assertThat(scaleLinear().interpolate(interpolateRound).range(0, 9).apply(0.5)).isEqualTo(5);
    assertThat(scaleLinear().interpolate((a, b) -> t -> a + b).apply(0.5)).isEqualTo(1);
  }

  @Test
  void aColourRangeRetypesInAnyOrder() {
    String expected = interpolateHcl("steelblue", "tomato").apply(0.5);
    List<String> colors =
        List.of(
            scaleLinear(X, List.of("steelblue", "tomato")).interpolate(interpolateHcl).apply(50),
            scaleLinear()
                .interpolate(interpolateHcl)
                .domain(0, 99)
                .nice()
                .range("steelblue", "tomato")
                .clamp(true)
                .apply(50),
            scaleLinear()
                .unknown("#ccc")
                .range(rgb("steelblue"), rgb("tomato"))
                .interpolate(interpolateHcl)
                .apply(0.5),
            scaleLog()
                .range("steelblue", "tomato")
                .base(2)
                .domain(1, 4)
                .interpolate(interpolateHcl)
                .apply(2),
            scalePow()
                .range(List.of("steelblue", "tomato"))
                .exponent(2)
                .domain(-1, 1)
                .interpolate(interpolateHcl)
                .apply(0),
            scaleUtc()
                .range("steelblue", "tomato")
                .zone(ZoneOffset.UTC)
                .domain(0, 2)
                .interpolate(interpolateHcl)
                .apply(Instant.ofEpochMilli(1)));
    assertThat(colors).containsOnly(expected);
    assertThat(scaleLinear(X, List.of(hsl("red"), rgb("blue"))).apply(0))
        .isEqualTo("rgb(255, 0, 0)");
    assertThat(scaleLinear().range("red", "blue").interpolate(interpolateRgb.gamma(2.2)).apply(1))
        .isEqualTo("rgb(0, 0, 255)");
    assertThat(
            scaleLinear().range("red", "blue").interpolate((a, b) -> t -> t < 0.5 ? a : b).apply(1))
        .isEqualTo("blue");
    assertThat(scaleLinear().range("0px", "10px").apply(0.5)).isEqualTo("5px");
  }

  @Test
  void categoricalColours() {
    var color = scaleOrdinal(schemeTableau10);
    assertThat(List.of(color.apply("x"), color.apply(3), attr(ROWS.get(0), color)))
        .isEqualTo(schemeTableau10.subList(0, 3));
    assertThat(scaleOrdinal(range(10), schemeTableau10).apply(13 % 10))
        .isEqualTo(schemeTableau10.get(3));
    String first = scaleOrdinal(List.of("a", "b"), quantize(interpolateSpectral, 2)).apply("a");
    assertThat(first).isEqualTo(interpolateSpectral(0));
    OrdinalScale<String, String> chained = scaleOrdinal().domain("a").range("red").unknown(null);
    assertThat(chained.apply("b")).isNull();
    double size = scaleOrdinal().domain("a", "b").range(1, 2.5).unknown(0).apply("c");
    assertThat(size).isZero();
  }

  @Test
  void choropleth() {
    Map<String, Double> rates = Map.of("a", 1.0, "b", 9.0);
    var color = scaleQuantile(rates.values(), schemeBlues.get(7)).unknown("#ccc");
    assertThat(color.apply(rates.get("c"))).isEqualTo("#ccc");
    assertThat(scaleQuantize(List.of(1, 10), schemeBlues.get(9)).apply(1)).isEqualTo("#f7fbff");
    var steps = scaleThreshold().domain(1, 2).range("a", "b", "c");
    assertThat(steps.apply(1.5) + steps.apply(rates.get("b")) + attr(0, steps)).isEqualTo("bca");
  }

  @Test
  void heatMap() {
    String low = scaleSequential(extent(ROWS, d -> d.value()), interpolateViridis).apply(2);
    assertThat(low).isEqualTo("#440154");
    assertThat(scaleSequential(extent(ROWS, Row::date), interpolateViridis).apply(Instant.EPOCH))
        .isEqualTo(low);
    assertThat(attr(0.0, scaleSequential(interpolateViridis).domain(0, 1))).isEqualTo(low);
    assertThat(scaleSequential().domain(0, 1).interpolator(t -> interpolateViridis(1 - t)).apply(1))
        .isEqualTo(low);
    assertThat(scaleSequential(X, t -> hsl(t * 360, 1, 0.5).toString()).apply(0))
        .isEqualTo("rgb(255, 0, 0)");
    assertThat(scaleDiverging(List.of(-1, 0, 9), List.of("red", "white", "blue")).apply(0))
        .isEqualTo("rgb(255, 255, 255)");
    assertThat(tickFormat(0, 1, 20, "%").apply(0.25)).isEqualTo("25%");
  }

  /** Takes a function as a selection's {@code attr} does. */
  private static <D> Object attr(D datum, Function<? super D, ?> value) {
    return value.apply(datum);
  }
}
