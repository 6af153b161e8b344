package io.d3j.shape;

import static io.d3j.shape.Shapes.arc;
import static io.d3j.shape.Shapes.area;
import static io.d3j.shape.Shapes.chord;
import static io.d3j.shape.Shapes.curveBasis;
import static io.d3j.shape.Shapes.curveCatmullRom;
import static io.d3j.shape.Shapes.curveMonotoneX;
import static io.d3j.shape.Shapes.line;
import static io.d3j.shape.Shapes.linkHorizontal;
import static io.d3j.shape.Shapes.linkRadial;
import static io.d3j.shape.Shapes.linkVertical;
import static io.d3j.shape.Shapes.pie;
import static io.d3j.shape.Shapes.ribbon;
import static io.d3j.shape.Shapes.sankey;
import static io.d3j.shape.Shapes.sankeyJustify;
import static io.d3j.shape.Shapes.sankeyLinkHorizontal;
import static io.d3j.shape.Shapes.stack;
import static io.d3j.shape.Shapes.stackOffsetWiggle;
import static io.d3j.shape.Shapes.stackOrderInsideOut;
import static io.d3j.shape.Shapes.symbol;
import static io.d3j.shape.Shapes.symbolSquare;
import static io.d3j.shape.Shapes.symbolsFill;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.array.ArrayOps;
import io.d3j.array.IndexedFunction;
import io.d3j.data.Json;
import io.d3j.path.Linked;
import io.d3j.path.PathOps;
import io.d3j.path.Positioned;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Call sites from well-known D3 examples, which must compile with no cast or type witness. */
class PortingTest {
  private record Row(int day, String series, double value) {}

  private record Node<T>(T data, double x, double y, double x0, double x1) implements Positioned {}

  private record Link<N>(N source, N target) implements Linked<N> {}

  /** The typing of a selection's {@code attr}. */
  private record Bound<D>(List<D> data) {
    List<Object> attr(Function<? super D, ?> value) {
      return data.stream().<Object>map(value).toList();
    }

    List<Object> attr(IndexedFunction<? super D, ?> value) {
      return IntStream.range(0, data.size())
          .<Object>mapToObj(i -> value.apply(data.get(i), i))
          .toList();
    }
  }

  private static final List<Row> ROWS = List.of(new Row(0, "a", 1), new Row(1, "b", 3));
  private static final Node<String> ROOT = new Node<>("root", 0, 10, 0, Math.PI);
  private static final Node<String> LEAF = new Node<>("leaf", Math.PI, 30, 0, Math.PI / 2);

  @Test
  void lineChart() {
    var line = line((Row d) -> d.day(), d -> d.value()).curve(curveMonotoneX).digits(2);
    var bound = new Bound<>(List.of(ROWS));
    assertThat(
            List.of(
                bound.attr(line),
                bound.attr(d -> line.apply(d)),
                bound.attr(line(d -> d.day(), d -> d.value())),
                bound.attr(line(Row::day, Row::value)),
                bound.attr(line().x(Row::day).y(d -> d.value())),
                bound.attr(line().curve(curveCatmullRom.alpha(0.5)).x((d, i) -> i).y(Row::value)),
                bound.attr(
                    line()
                        .defined((Row d) -> !Double.isNaN(d.value()))
                        .x(d -> d.day())
                        .y(d -> d.value())),
                bound.attr(d -> line().apply(d, r -> r.day(), r -> r.value()))))
        .containsOnly(List.of("M0,1L1,3"));
    Line<Row> declared = line(d -> d.day(), d -> d.value());
    assertThat(declared.apply(ROWS.toArray(Row[]::new))).isEqualTo("M0,1L1,3");
  }

  @Test
  void areaChart() {
    assertThat(area().x((Row d) -> d.day()).y0(0).y1(d -> d.value()).apply(ROWS))
        .isEqualTo(area(Row::day, 0, Row::value).apply(ROWS))
        .isEqualTo("M0,1L1,3L1,0L0,0Z");
  }

  @Test
  void streamgraph() {
    Map<Integer, Map<String, Row>> index = Map.of(5, Map.of("a", ROWS.get(0), "b", ROWS.get(1)));
    var series =
        stack()
            .keys(List.of("a", "b"))
            .order(stackOrderInsideOut)
            .offset(stackOffsetWiggle)
            .apply(index, (d, key) -> d.getValue().getOrDefault(key, ROWS.get(0)).value());
    var typed =
        stack()
            .keys("a", "b")
            .value(
                (Map.Entry<Integer, Map<String, Row>> d, String key) ->
                    d.getValue().getOrDefault(key, ROWS.get(0)).value())
            .order(stackOrderInsideOut)
            .offset(stackOffsetWiggle)
            .apply(index);
    assertThat(typed).isEqualTo(series);

    var area =
        area(
                (SeriesPoint<Map.Entry<Integer, Map<String, Row>>> d) -> d.data().getKey(),
                d -> d.y0(),
                d -> d.y1())
            .curve(curveBasis);
    var bound = new Bound<>(series);
    assertThat(bound.attr(d -> d.key().length())).containsExactly(1, 1);
    assertThat(
            List.of(
                bound.attr(area),
                bound.attr(area(d -> d.data().getKey(), d -> d.get(0), d -> d.get(1))),
                bound.attr(
                    s ->
                        area()
                            .curve(curveBasis)
                            .apply(s, d -> d.data().getKey(), d -> d.y0(), d -> d.y1()))))
        .containsOnly(List.of("M5,1L5,0Z", "M5,4L5,1Z"));
  }

  @Test
  void scatterplotWithShapes() {
    Function<String, SymbolType> shape =
        name -> name.equals("a") ? symbolSquare : symbolsFill.get(3);
    var bound = new Bound<>(ROWS);
    assertThat(
            List.of(
                bound.attr(symbol(d -> shape.apply(d.series()), 16)),
                bound.attr(symbol().size(16).type(d -> shape.apply(d.series()))),
                bound.attr(symbol().type(symbolSquare).size(16)),
                bound.attr(symbol(symbolSquare, d -> 16 + 0 * d.value()))))
        .containsOnly(Collections.nCopies(2, "M-2,-2h4v4h-4Z"));
  }

  @Test
  void donut() {
    var entries = List.of(Map.entry("sun", 1), Map.entry("rain", 3));
    var arcs =
        pie().value((Map.Entry<String, Integer> d) -> d.getValue()).sort(null).apply(entries);
    assertThat(pie().sort(null).apply(entries, d -> d.getValue())).isEqualTo(arcs);
    var arc = arc().innerRadius(1).outerRadius(2).cornerRadius(0);
    var bound = new Bound<>(arcs);
    assertThat(bound.attr(arc).get(0)).isEqualTo("M0,-2A2,2,0,0,1,2,0L1,0A1,1,0,0,0,0,-1Z");
    assertThat(bound.attr(arc().innerRadius(1).outerRadius(d -> d.value() * 2)).get(0))
        .isEqualTo(arc.apply(arcs.get(0)));
    assertThat(bound.attr(d -> PathOps.translate(arc.centroid(d))).get(0))
        .asString()
        .startsWith("translate(1.06");
    assertThat(bound.attr((d, i) -> d.data().getKey() + i)).containsExactly("sun0", "rain1");
    assertThat(
            pie()
                .value(Row::value)
                .sort(Comparator.comparing(Row::series))
                .apply(ROWS)
                .get(0)
                .data()
                .series())
        .isEqualTo("a");
    assertThat(pie().apply(List.of(1, 3)).get(1).data() + 1).isEqualTo(4);
  }

  @Test
  void sunburst() {
    var arc =
        arc()
            .startAngle((Node<String> d) -> d.x0())
            .endAngle(d -> d.x1())
            .padAngle(0)
            .innerRadius(d -> 0)
            .outerRadius(d -> d.y() - 1);
    assertThat(new Bound<>(List.of(LEAF)).attr(arc))
        .containsExactly("M0,-29A29,29,0,0,1,29,0L0,0Z");
  }

  @Test
  void trees() {
    var bound = new Bound<>(List.of(new Link<>(ROOT, LEAF)));
    assertThat(bound.attr(linkRadial().angle(d -> d.x()).radius(d -> d.y())))
        .containsExactly("M0,-10C0,-20,0,20,0,30");
    assertThat(
            List.of(
                bound.attr(linkHorizontal().x(d -> d.y()).y(d -> d.x())),
                bound.attr(linkHorizontal().x((Node<String> d) -> d.y()).y(d -> d.x() + d.x0())),
                bound.attr(
                    linkHorizontal()
                        .source((Link<Node<String>> d) -> d.source())
                        .target(d -> d.target())
                        .x(d -> d.y())
                        .y(d -> d.x()))))
        .containsOnly(List.of("M10,0C20,0,20,3.142,30,3.142"));
  }

  @Test
  void linksBetweenAUsersOwnRecords() {
    var link = new Link<>(ROWS.get(0), ROWS.get(1));
    assertThat(linkVertical().x(Row::day).y(d -> d.value()).apply(link))
        .isEqualTo(linkVertical().x((Row d) -> d.day()).y(Row::value).apply(link))
        .isEqualTo("M0,1C0,2,1,2,1,3");
  }

  @Test
  void chordDiagram() {
    var chords =
        chord()
            .padAngle(0)
            .sortSubgroups(ArrayOps.descending)
            .apply(new double[][] {{0, 1}, {1, 0}});
    assertThat(new Bound<>(chords.groups()).attr(arc().innerRadius(0).outerRadius(2)).get(0))
        .isEqualTo("M0,-2A2,2,0,1,1,0,2L0,0Z");
    var bound = new Bound<>(chords);
    assertThat(bound.attr(d -> d.source().index())).containsExactly(0);
    assertThat(bound.attr(ribbon().radius(2).digits(0)))
        .isEqualTo(bound.attr(ribbon().digits(0).radius(d -> 2 * d.value())))
        .containsExactly("M0,-2A2,2,0,1,1,0,2Q0,0,0,2A2,2,0,1,1,0,-2Q0,0,0,-2Z");
  }

  @Test
  void sankeyDiagram() {
    var graph =
        sankey()
            .nodeId((Row d) -> d.series())
            .linkValue(d -> 5)
            .nodeAlign(sankeyJustify)
            .nodeWidth(10)
            .extent(0, 0, 100, 50)
            .apply(ROWS, List.of(new Link<>("a", "b")));
    assertThat(new Bound<>(graph.nodes()).attr(d -> d.data().day())).containsExactly(0, 1);
    assertThat(new Bound<>(graph.links()).attr(sankeyLinkHorizontal()))
        .containsExactly("M10,25C50,25,50,25,90,25");
  }

  @Test
  void comparatorsMaySubtract() {
    assertThat(
            pie()
                .value(Row::value)
                .sort((a, b) -> a.value() - b.value())
                .apply(ROWS)
                .get(0)
                .index())
        .isZero();
    assertThat(pie().sortValues((a, b) -> a - b).apply(0.1, 0.3).get(0).index()).isZero();
    var chords = chord().sortGroups((a, b) -> b - a).apply(new double[][] {{0, 0.1}, {0.2, 0}});
    assertThat(chords.groups().get(1).startAngle()).isZero();
  }

  @Test
  void aRollupByTwoKeysStacksWithNoAccessor() {
    var table = ArrayOps.rollup(ROWS, v -> ArrayOps.sum(v, Row::value), d -> 0, d -> d.series());
    assertThat(stack().keys("a", "b").apply(table).flat()).containsExactly(0, 1, 1, 4);
  }

  @Test
  void defaultAccessorsReadJsonAndBeans() {
    assertThat(line().apply(Json.parse("[[1,2],{\"x\":3,\"y\":4}]"))).isEqualTo("M1,2L3,4");
    assertThat(line().apply(List.of(new java.awt.geom.Point2D.Double(1, 2)))).isEqualTo("M1,2Z");
    var graph =
        sankey()
            .nodeWidth(0)
            .nodeSort((a, b) -> a.value() - b.value())
            .apply(Json.parse("[{},{}]"), Json.parse("[{\"source\":0,\"target\":1,\"value\":5}]"));
    assertThat(graph.nodes().get(1).value()).isEqualTo(5);
  }

  @Test
  void aSelectionMayHandALineAnArray() {
    // As attr(name, Object) does, which knows nothing of the generator's type.
    Function<Object, String> pairs = Accessors.retype(line());
    assertThat(pairs.apply(new double[][] {{1, 2}, {3, 4}})).isEqualTo("M1,2L3,4");
    Function<Object, String> numbers = Accessors.retype(line((Double d, int i) -> i, d -> d));
    assertThat(numbers.apply(new double[] {5, 6})).isEqualTo("M0,5L1,6");
    assertThatThrownBy(() -> pairs.apply(Map.entry("a", ROWS)))
        .hasMessageContaining("give an Iterable or an array");
  }
}
