package io.d3j.plot;

import static io.d3j.plot.Drawn.numbers;
import static io.d3j.plot.Drawn.texts;
import static io.d3j.plot.Samples.ROWS;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.geo.Polygon;
import io.d3j.geo.Positions;
import io.d3j.path.Bounds;
import io.d3j.selection.Selection;
import io.d3j.selection.Selections;
import io.d3j.time.Times;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LayoutTest {
  /** Fails if anything drawn lies outside the view box, as the DOM measures it. */
  static void assertNothingIsCutOff(Selection<PlotInfo> svg) {
    double[] view =
        Arrays.stream(svg.attr("viewBox").split("[ ,]", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    Bounds drawn = svg.getBBox();
    // A text's box includes line spacing that its letters do not ink.
    double leading = 2;
    assertThat(drawn.x0()).isGreaterThanOrEqualTo(view[0] - leading);
    assertThat(drawn.x1()).isLessThanOrEqualTo(view[0] + view[2] + leading);
    assertThat(drawn.y0()).isGreaterThanOrEqualTo(view[1] - leading);
    assertThat(drawn.y1()).isLessThanOrEqualTo(view[1] + view[3] + leading);
  }

  @Property(seed = "10", tries = 40)
  void marginsHoldAnyLabels(@ForAll long seed) {
    var random = new Random(seed);
    List<String> names =
        IntStream.range(0, 1 + random.nextInt(6))
            .mapToObj(i -> i + "Wide label".repeat(random.nextInt(5)))
            .toList();
    double size = Math.pow(10, random.nextInt(14) - 2);
    RectMark<String> bars =
        random.nextBoolean()
            ? Plot.barX(names).y(Channel.identity().label("name")).x(d -> d.length() * size)
            : Plot.barY(names).x(Channel.identity().label("name")).y(d -> -d.length() * size);
    if (random.nextBoolean()) {
      bars.fy(d -> "facet " + d.length() % 2);
    }
    assertNothingIsCutOff(
        bars.fill(d -> d)
            .plot(
                p ->
                    p.onWarning(w -> {})
                        .x(x -> x.tickRotate(45 * (random.nextInt(5) - 2)))
                        .color(c -> c.legend(true))));
  }

  @Test
  void marginsAreThoseOfPlotWhereLabelsFitAndAsGivenWhereSet() {
    assertThat(PlotCharts.dots().plot().datum().frame()).isEqualTo(new Bounds(40, 20, 620, 370));
    assertThat(Plot.dotY(0, 1e12).plot().datum().frame().x0()).isGreaterThan(80);
    assertThat(Plot.dotY(0, 1e12).plot(p -> p.marginLeft(5)).datum().frame().x0()).isEqualTo(5);
  }

  @Test
  void aPlotWidensForItsLabelsOrSaysThatItCannot() {
    var mark = Plot.dotY(List.of("long ".repeat(50)));
    assertNothingIsCutOff(mark.plot());
    assertThat(mark.plot(p -> p.width(300).onWarning(w -> {})).datum().warnings())
        .singleElement()
        .asString()
        .contains("do not fit");
  }

  @Test
  void treesTitlesAndLegendsAreInside() {
    assertNothingIsCutOff(
        Plot.tree(List.of("The root of it all/a leaf with a long name", "The root of it all/b"))
            .plot());
    var svg =
        PlotCharts.dots()
            .fill("b")
            .r("e")
            .symbol("c")
            .opacity("i")
            .plot(
                p ->
                    p.inset(10)
                        .title("word ".repeat(40))
                        .subtitle("sub")
                        .caption("caption")
                        .color(s -> s.legend(true))
                        .r(s -> s.legend(true))
                        .symbol(s -> s.legend(true))
                        .opacity(s -> s.legend(true)));
    assertNothingIsCutOff(svg);
    assertThat(texts(svg, "[aria-label='symbol legend'] text")).containsExactly("p", "q", "r", "s");
    assertThat(texts(svg, "[aria-label='color legend'] text"))
        .containsExactly("b", "200", "400", "600", "800");
  }

  @Test
  void aTreeCanGrowFromTheRightAndBeSortedByItsData() {
    List<Map<String, Object>> rows =
        List.of(
            Map.of("p", "r::a/b", "v", 1),
            Map.of("p", "r::c", "v", 3),
            Map.of("p", "r::d", "v", 2));
    var svg =
        Plot.tree(rows).path("p").delimiter("::").treeSort("-v").treeAnchor(Anchor.RIGHT).plot();
    assertThat(texts(svg, "circle title")).containsExactly("/r", "/r/c", "/r/d", "/r/a\\/b");
    assertThat(svg.selectAll("text").stream().map(text -> text.getFirstChild().getNodeValue()))
        .containsExactly("c", "d", "a/b", "r");
    assertThat(numbers(svg, "circle", "cx").get(0)).isEqualTo(svg.datum().frame().x1());
    var compared =
        Plot.tree(rows)
            .path("p")
            .delimiter("::")
            .treeSort((a, b) -> b.id().compareTo(a.id()))
            .plot();
    assertThat(texts(compared, "circle title")).startsWith("/r", "/r/d", "/r/c");
  }

  @Test
  void anIntervalFillsTheGapsOfAnOrdinalScale() {
    var info =
        Plot.barY(List.of(LocalDate.of(2024, 1, 15), LocalDate.of(2024, 4, 2)))
            .x(d -> d)
            .y(1)
            .plot(p -> p.x(x -> x.interval(Times.utcMonth)))
            .datum();
    assertThat(info.domain(ScaleName.X))
        .hasSize(4)
        .startsWith(Instant.parse("2024-01-01T00:00:00Z"));
  }

  @Test
  void shapesUseThePositionScalesWhenThereIsNoProjection() {
    var triangle = new Polygon(List.of(Positions.of(0, 0, 0, 2, 4, 0, 0, 0)));
    assertThat(Plot.geo(triangle).plot().select("[aria-label=geo] path").attr("d"))
        .isEqualTo("M40,370L40,20L620,370Z");
  }

  @Test
  void emptyAndDegenerateDataDrawWithoutNaN() {
    for (double[] values :
        List.of(
            new double[0],
            new double[] {Double.NaN},
            new double[] {5},
            new double[] {5, 5, 5},
            new double[] {0, 0},
            new double[] {1, Double.POSITIVE_INFINITY})) {
      for (Mark mark :
          List.of(
              Plot.dotX(values).r(values).fill(values),
              Plot.barY(values),
              Plot.lineY(values),
              Plot.areaY(values),
              Plot.boxX(values),
              Plot.cellX(values),
              Plot.tickX(values),
              Plot.rectY(values).transform(Plot.binX()),
              Plot.dotX(values).transform(Plot.dodgeY()),
              Plot.dot().x(values).y(values).transform(Plot.hexbin()),
              Plot.lineY(values).transform(Plot.normalizeY()),
              Plot.dotX(values).fx(values),
              Plot.linearRegressionY(Arrays.stream(values).boxed().toList()),
              Plot.tree(List.<String>of()),
              Plot.text(List.of()))) {
        assertThat(mark.plot(p -> p.color(c -> c.legend(true)).r(r -> r.legend(true))).toSvg())
            .as("%s of %s", mark.kind(), Arrays.toString(values))
            .startsWith("<svg")
            .doesNotContain("NaN")
            .doesNotContainPattern("=\"[^\"]*Infinity");
      }
    }
  }

  @Test
  void aMarkDrawsTheSameAgainAndFromSeveralThreads() {
    var mark = Plot.rectY(ROWS).x("a").fill("c").fy("d").transform(Plot.binX());
    assertThat(IntStream.range(0, 8).parallel().mapToObj(i -> mark.plot().toSvg()).distinct())
        .hasSize(1);
  }

  @Test
  void longLabelsOfAxesAndLegendsAreBrokenIntoLines() {
    for (String text : List.of("word ".repeat(50), "w".repeat(150))) {
      var figure =
          Plot.plot()
              .width(300)
              .height(300)
              .title(text)
              .x(x -> x.label(text))
              .y(y -> y.label(text))
              .color(c -> c.legend(true).label(text));
      assertNothingIsCutOff(
          figure.marks(
              Plot.dot(List.of(text, "b")).x(String::length).y(String::length).fill(d -> d)));
      assertNothingIsCutOff(figure.marks(Plot.cell(List.of("a", "b")).x(d -> d).y(d -> d)));
    }
  }

  @Test
  void marginsHoldLargeDots() {
    assertNothingIsCutOff(Plot.dot().x(new double[] {0, 1}).y(new double[] {0, 1}).r(50).plot());
  }

  @Test
  void aBeeswarmGetsTheHeightItNeedsOrAWarning() {
    for (Anchor anchor : List.of(Anchor.TOP, Anchor.MIDDLE, Anchor.BOTTOM)) {
      var swarm =
          Plot.dotX(IntStream.range(0, 90).mapToDouble(i -> i % 3).toArray())
              .transform(Plot.dodgeY().anchor(anchor));
      var svg = swarm.plot();
      assertNothingIsCutOff(svg);
      assertThat(svg.datum().warnings()).isEmpty();
      assertThat(swarm.plot(p -> p.height(100).onWarning(w -> {})).datum().warnings())
          .singleElement()
          .asString()
          .contains("greater height");
    }
  }

  @Test
  void labelsOfAxesOnTheTopAndRightKeepApart() {
    var svg =
        Plot.plot()
            .marks(
                Plot.axisX().anchor(Anchor.TOP),
                Plot.axisY().anchor(Anchor.RIGHT),
                PlotCharts.dots());
    assertThat(svg.select("[aria-label='x-axis label']").getBBox().x1())
        .isLessThan(svg.select("[aria-label='y-axis label']").getBBox().x0());
  }

  @Test
  void leavesMayShareAPath() {
    assertThat(texts(Plot.tree(List.of("a/b", "a/b")).plot(), "circle title"))
        .containsExactly("/a", "/a/b", "/a/b");
  }

  @Test
  void plotsOnOnePageShareAnIdOnlyForTheSameDefinition() {
    Map<String, String> definitions = new HashMap<>();
    for (int i = 0; i < 8; i++) {
      int width = 300 + i % 4;
      String end = i < 4 ? "red" : "blue";
      var svg =
          PlotCharts.dots()
              .fill("b")
              .clip(true)
              .plot(p -> p.width(width).color(c -> c.range("white", end).legend(true)));
      for (var element : svg.selectAll("[id]").nodes()) {
        String markup = Selections.select(element).toHtml();
        assertThat(definitions.computeIfAbsent(element.getAttribute("id"), id -> markup))
            .isEqualTo(markup);
      }
    }
    assertThat(definitions).hasSize(4 + 2);
  }
}
