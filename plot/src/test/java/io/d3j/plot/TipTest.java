package io.d3j.plot;

import static io.d3j.plot.Drawn.texts;
import static io.d3j.plot.Samples.COUNTRIES;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.dom.PointerEvent;
import io.d3j.geo.Geo;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;

class TipTest {
  record Sale(String shop, LocalDate day, double amount) {}

  private static final List<Sale> SALES =
      List.of(
          new Sale("a", LocalDate.of(2024, 1, 1), 1200.5),
          new Sale("b", LocalDate.of(2024, 1, 3), 40));

  @Test
  void staticTipsAreTitlesWithAFormatForEachChannel() {
    var dots = Plot.dot(SALES).x("day").y("amount").channel("Shop", Sale::shop);
    assertThat(texts(dots.tip(true).plot(), "title"))
        .containsExactly(
            "Shop: a\nday: 2024-01-01\namount: 1,200.5", "Shop: b\nday: 2024-01-03\namount: 40");
    assertThat(
            texts(
                dots.tip(
                        t ->
                            t.format("x", "%b %-d")
                                .format("Shop", String.class, s -> s + "!")
                                .hide("y"))
                    .plot(),
                "title"))
        .startsWith("Shop: a!\nday: Jan 1");
  }

  @Test
  void aBinShowsItsSpanAndAStackItsLength() {
    var svg =
        Plot.rectY(1, 2, 12)
            .fill(d -> d > 1 ? "big" : "small")
            .transform(Plot.binX().interval(10))
            .tip(true)
            .plot();
    assertThat(texts(svg, "title")).contains("x: 0–10\nFrequency: 1\nfill: big");
  }

  @Test
  void eachPointOfALineHasATitle() {
    assertThat(texts(Plot.lineY(3, 5).tip(t -> t.format("y", "$.2f")).plot(), "title"))
        .containsExactly("x: 0\ny: $3.00", "x: 1\ny: $5.00");
  }

  @Test
  void aLiveTipFollowsThePointerEvenUnderATitle() {
    var svg =
        Plot.dot(SALES)
            .x("day")
            .y("amount")
            .title("shop")
            .tip(true)
            .plot(p -> p.margin(50).title("Sales"));
    double bottom = svg.datum().frame().y1();
    double header = Double.parseDouble(svg.attr("height")) - bottom - 50;
    svg.dispatch(new PointerEvent("pointermove").client(55, 50 + header));
    assertThat(texts(svg, "[aria-label=tip] text")).containsExactly("a");
    assertThat(svg.selectAll("title").size()).isZero();
    svg.dispatch(new PointerEvent("pointermove").client(590, bottom + header + 39));
    assertThat(texts(svg, "[aria-label=tip] text")).containsExactly("b");
    svg.dispatch(new PointerEvent("pointermove").client(300, 200));
    assertThat(svg.select("[aria-label=tip]").empty()).isTrue();
    svg.dispatch(new PointerEvent("pointermove").client(55, 50 + header))
        .dispatch(new PointerEvent("pointerleave"));
    assertThat(svg.select("[aria-label=tip]").empty()).isTrue();
  }

  @Test
  void pointingAnywhereOnABarShowsItsTip() {
    var svg = Plot.barY(SALES).x("shop").y("amount").tip(true).plot();
    svg.dispatch(new PointerEvent("pointermove").client(100, 360));
    assertThat(texts(svg, "[aria-label=tip] tspan")).containsExactly("shop: a", "amount: 1,200.5");
  }

  @Test
  void aShapesTipIsAtItsCentroid() {
    var svg =
        Plot.geo(COUNTRIES)
            .title("name")
            .tip(true)
            .plot(p -> p.projection(Geo.geoEquirectangular()).margin(0));
    svg.dispatch(
        new PointerEvent("pointermove").client(320 + 35 * 640 / 360.0, 160 + 6 * 640 / 360.0));
    assertThat(texts(svg, "[aria-label=tip] text")).containsExactly("Tanzania");
  }

  @Test
  void writesDatesInTheZoneOfTheirScale() {
    var svg =
        Plot.dotX(List.of(Instant.parse("2024-01-01T12:00:00Z")))
            .tip(tip -> tip.format("x", "%H:%M"))
            .plot(p -> p.x(x -> x.zone(ZoneId.of("Asia/Tokyo"))));
    assertThat(svg.select("title").text()).isEqualTo("x: 21:00");
  }
}
