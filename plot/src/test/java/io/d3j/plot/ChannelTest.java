package io.d3j.plot;

import static io.d3j.plot.Drawn.attrs;
import static io.d3j.plot.Drawn.numbers;
import static io.d3j.plot.Drawn.texts;
import static io.d3j.plot.Samples.DAYS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.array.LimitExceededException;
import io.d3j.data.Data;
import io.d3j.data.Row;
import io.d3j.dom.Documents;
import io.d3j.scale.Scales;
import io.d3j.selection.Selections;
import io.d3j.shape.Shapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChannelTest {
  record Item(String name, double size, String color) {}

  private static final List<Item> ITEMS =
      List.of(new Item("a", 1, "red"), new Item("b", 4, "#00f"), new Item("c", 2, "red"));

  @Test
  void namesAccessorsArraysAndColumnsDrawTheSame() {
    double[] sizes = {1, 4, 2};
    List<Double> expected = List.of(20.0, 620.0, 220.0);
    for (Mark mark :
        List.of(
            Plot.dot(ITEMS).x("size"),
            Plot.dot(ITEMS).x(Item::size),
            Plot.dot(ITEMS).x(sizes),
            Plot.dot().x(sizes),
            Plot.dotX(sizes),
            Plot.dotX(List.of(1, 4L, 2f)),
            Plot.dot(ITEMS).x(Channel.of((d, i) -> sizes[i])),
            Plot.dot(ITEMS).x(Channel.of(List.of(1, 4, 2))),
            Plot.dot(Plot.columns().add("v", new int[] {1, 4, 2})).x("v"),
            Plot.dot(Plot.columns().add("v", sizes)).x(i -> sizes[i]))) {
      assertThat(numbers(mark.plot(), "circle", "cx")).isEqualTo(expected);
    }
  }

  @Test
  void coloursAreLiteralUnlessTheChannelNamesItsScale() {
    assertThat(attrs(Plot.dot(ITEMS).fill("color").plot(), "circle", "fill"))
        .containsExactly("red", "#00f", "red");
    List<String> scheme = Scales.schemeObservable10;
    assertThat(
            attrs(
                Plot.dot(ITEMS).fill(Channel.of("color").scale(ScaleName.COLOR)).plot(),
                "circle",
                "fill"))
        .containsExactly(scheme.get(1), scheme.get(0), scheme.get(1));
  }

  @Test
  void aChannelMayOptOutOfItsScale() {
    assertThat(numbers(Plot.dot(ITEMS).r(Channel.of("size").unscaled()).plot(), "circle", "r"))
        .containsExactly(4.0, 2.0, 1.0);
  }

  @Test
  void symbolsAreLiteral() {
    var svg = Plot.dot(List.of("star", "square")).symbol(d -> d).plot();
    var constant = Plot.dot(List.of(1)).symbol(Shapes.symbolSquare).plot();
    assertThat(attrs(svg, "path", "d").get(1)).isEqualTo(constant.select("path").attr("d"));
    assertThatThrownBy(() -> svg.datum().domain(ScaleName.SYMBOL))
        .hasMessageContaining("no SYMBOL scale");
  }

  @Test
  void aLongRangeOfNumbersIsSpreadOverTheDomain() {
    var info = Plot.dotX(0, 10).plot(p -> p.x(x -> x.range(0, 500, 600))).datum();
    assertThat(info.number(ScaleName.X, 5)).isEqualTo(500);
    assertThat(info.number(ScaleName.X, 7.5)).isEqualTo(550);
  }

  @Test
  void aDomainOfStopsStaysContinuous() {
    var info =
        Plot.cellX(0, 5, 100)
            .plot(p -> p.color(c -> c.domain(0, 10, 100).range("black", "rgb(200,0,0)", "white")))
            .datum();
    assertThat(info.color(5)).isEqualTo("rgb(100, 0, 0)");
  }

  @Test
  void categoriesWithNoValueComeLastInEitherOrder() {
    var table =
        Plot.columns().add("k", List.of("a", "b", "c")).add("v", new double[] {Double.NaN, 1, 2});
    assertThat(
            Plot.dot(table)
                .x("k")
                .y("v")
                .sort(ScaleName.X, "-y")
                .plot()
                .datum()
                .domain(ScaleName.X))
        .containsExactly("c", "b", "a");
    assertThat(
            Plot.dot(table).x("k").y("v").sort(ScaleName.X, "y").plot().datum().domain(ScaleName.X))
        .containsExactly("b", "c", "a");
    assertThat(
            Plot.barY(table)
                .x("k")
                .y("v")
                .sort(ScaleName.X, "height", o -> o.limit(-2))
                .plot()
                .datum()
                .domain(ScaleName.X))
        .containsExactly("b", "a");
  }

  @Test
  void missingValuesAreLeftOut() {
    assertThat(
            Plot.dotX(Arrays.asList(1.0, null, Double.NaN, Double.POSITIVE_INFINITY, 2.0))
                .plot()
                .selectAll("circle")
                .size())
        .isEqualTo(2);
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> Plot.dot(ITEMS).x("sise").plot())
        .hasMessage("No column \"sise\": the data has [color, name, size]");
    assertThatThrownBy(() -> Plot.dot(DAYS).x("day").plot()).hasMessageContaining("precipitation");
    assertThatThrownBy(() -> Plot.dot(ITEMS).x(new double[2]).plot())
        .hasMessageContaining("x has 2 values for 3 data");
    assertThatThrownBy(() -> Plot.columns().add("a", new int[1]).add("b", new int[2]))
        .hasMessageContaining("same length");
    assertThatThrownBy(() -> Plot.rectY(ITEMS).x("name").transform(Plot.binX()).plot())
        .hasMessageContaining("use group");
    assertThatThrownBy(() -> Plot.barY(1, 2).plot(p -> p.x(x -> x.type(ScaleType.LINEAR))))
        .hasMessageContaining("need BAND");
    assertThatThrownBy(() -> Plot.rectY(0, 1e12).transform(Plot.binX().interval(1)).plot())
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void numbersAndDatesHeldAsTextAreWarnedOfInThatPlotAlone() {
    List<Row> rows = Data.csvParse("day,size\n2020-01-01,3\n2020-01-02,10");
    List<String> heard = new ArrayList<>();
    var figure = Plot.plot().onWarning(heard::add);
    assertThat(figure.marks(Plot.dot(rows).x("day").y("size")).datum().warnings())
        .isEqualTo(heard)
        .hasSize(2);
    assertThat(heard.get(0)).contains("\"day\" holds dates as text", "d.instant(");
    assertThat(heard.get(1)).contains("\"size\" holds numbers as text", "d.number(");
    assertThat(
            figure
                .marks(Plot.dot(rows).x(d -> d.instant("day")).y(d -> d.number("size")))
                .datum()
                .warnings())
        .isEmpty();
    assertThat(
            figure
                .y(y -> y.type(ScaleType.ORDINAL))
                .marks(Plot.dot(rows).y("size"))
                .datum()
                .warnings())
        .isEmpty();
  }

  @Test
  void textStaysTextAndScriptsAreNotLinked() {
    String text = "</text><script>&]]>";
    var svg =
        Plot.text(List.of("https://example.org/", " java\tscript:x"))
            .text(d -> text)
            .href(d -> d)
            .plot(p -> p.onWarning(w -> {}));
    var reread = Selections.select(Documents.parseXml(svg.toSvg()));
    assertThat(texts(reread, "text")).containsExactly(text, text);
    assertThat(attrs(reread, "a", "href")).containsExactly("https://example.org/");
    assertThat(svg.datum().warnings()).hasSize(1);
  }

  @Test
  void ariaLabelsReachThePlotTheMarkAndEachElement() {
    var svg =
        Plot.dot(ITEMS)
            .ariaLabel("name")
            .ariaDescription("items")
            .plot(p -> p.title("Sizes").ariaDescription("Three dots"));
    assertThat(
            List.of(
                svg.attr("aria-label"),
                svg.attr("aria-description"),
                svg.select("[aria-label=dot]").attr("aria-description")))
        .containsExactly("Sizes", "Three dots", "items");
    assertThat(attrs(svg, "circle", "aria-label")).containsExactly("a", "b", "c");
  }
}
