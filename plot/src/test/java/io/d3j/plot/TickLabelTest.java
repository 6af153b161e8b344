package io.d3j.plot;

import static io.d3j.plot.Drawn.attrs;
import static io.d3j.plot.Drawn.texts;
import static io.d3j.plot.LayoutTest.assertNothingIsCutOff;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.axis.LabelOverlap;
import io.d3j.format.Formats;
import io.d3j.selection.Selection;
import io.d3j.selection.Selections;
import io.d3j.time.Times;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TickLabelTest {
  private static final String X = "[aria-label='x-axis tick label'] text";
  private static final String Y = "[aria-label='y-axis tick label'] text";

  private static RectMark<String> bars(String prefix, int count) {
    return Plot.barY(IntStream.range(0, count).mapToObj(i -> prefix + i).toList()).x(d -> d).y(1);
  }

  /** Checks upright, centred labels by the DOM's own measure. */
  private static void assertApart(Selection<?> svg, String selector) {
    double end = Double.NEGATIVE_INFINITY;
    assertThat(svg.selectAll(selector).size()).isGreaterThan(1);
    for (var text : svg.selectAll(selector).nodes()) {
      double x = Double.parseDouble(text.getAttribute("transform").split("[(,]", -1)[1]);
      var box = Selections.select(text).getBBox();
      assertThat(x + box.x0()).isGreaterThan(end);
      end = x + box.x1();
    }
  }

  @Test
  void namesThatCollideAreWrappedAtSpaces() {
    var svg = bars("a rather long name for category ", 6).plot();
    assertThat(texts(svg, X)).hasSize(6);
    assertApart(svg, X);
    assertNothingIsCutOff(svg);
  }

  @Test
  void namesThatCannotWrapAreTurned() {
    var svg = bars("Unbreakable", 20).plot();
    assertThat(attrs(svg, X, "transform")).hasSize(20).allMatch(t -> t.endsWith("rotate(-45)"));
    assertNothingIsCutOff(svg);
  }

  @Test
  void tooManyNamesAreThinnedWithAWarningUnlessTheUserChose() {
    var many = bars("c", 1000);
    var svg = many.plot(p -> p.onWarning(w -> {}));
    assertThat(texts(svg, X)).hasSizeBetween(30, 64);
    assertThat(svg.selectAll("[aria-label='x-axis tick'] path").size())
        .isEqualTo(texts(svg, X).size());
    assertThat(svg.datum().warnings()).singleElement().asString().contains("of its 1000 labels");
    var thinned = many.plot(p -> p.x(x -> x.labelOverlap(LabelOverlap.THIN)));
    assertApart(thinned, X);
    assertThat(thinned.datum().warnings()).isEmpty();
    assertThat(texts(many.plot(p -> p.x(x -> x.labelOverlap(LabelOverlap.ALLOW))), X))
        .hasSize(1000);
  }

  @Test
  void wideNumbersAreThinnedOnAxesAndLegends() {
    double[] wide = {1e12, 9e14};
    var svg = Plot.dotX(wide).fill(wide).plot(p -> p.width(400).color(c -> c.legend(true)));
    assertApart(svg, X);
    assertApart(svg, "[aria-label='color legend'] g text");
  }

  @Test
  void thinnedDatesStillNameEachYear() {
    var svg =
        Plot.dotX(List.of(LocalDate.of(2020, 2, 1), LocalDate.of(2023, 12, 1)))
            .plot(p -> p.x(x -> x.ticks(Times.utcMonth)));
    assertApart(svg, X);
    assertThat(String.join(" ", texts(svg, X))).contains("2020", "2021", "2022", "2023");
  }

  @Test
  void aSingleValueIsWrittenPlainly() {
    assertThat(texts(Plot.dotY(-4).plot(), Y)).containsExactly("-4");
    assertThat(texts(Plot.dotY(List.of(LocalDate.of(2020, 1, 1))).plot(), Y))
        .containsExactly("2020-01-01");
  }

  @Test
  void differentNumbersGetDifferentLabels() {
    assertThat(texts(Plot.cell(List.of(1e-5, 2e-5)).x(d -> d).plot(), X))
        .containsExactly("0.00001", "0.00002");
    assertThat(texts(Plot.cell(List.of(1.0001, 1.0002)).x(d -> d).plot(), X))
        .containsExactly("1.0001", "1.0002");
    assertThat(texts(Plot.dotY(0, 1e-30).plot(), Y))
        .doesNotHaveDuplicates()
        .startsWith("0", "1e-31");
    assertThat(texts(Plot.dotY(1e15, 1e15 + 10).plot(), Y)).hasSize(11).doesNotHaveDuplicates();
  }

  @Test
  void aScaleTakesTheFormatsAndTicksThatItsAxisDoes() {
    var svg =
        Plot.dot()
            .x(new double[] {0, 1})
            .y(Channel.constant(LocalDate.of(2020, 3, 1)))
            .plot(
                p ->
                    p.x(x -> x.ticks(List.of(0.5)).tickFormat(Formats.format(".0%")))
                        .y(y -> y.ticks(1.5).tickFormat(Times.utcFormat("%B"))));
    assertThat(texts(svg, X)).containsExactly("50%");
    assertThat(texts(svg, Y)).containsExactly("March");
  }
}
