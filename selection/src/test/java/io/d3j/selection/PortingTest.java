package io.d3j.selection;

import static io.d3j.selection.Selections.create;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.array.IndexedToDoubleFunction;
import java.util.*;
import java.util.function.*;
import org.junit.jupiter.api.Test;

/** Call sites of well-known D3 examples, which must compile with no cast or type witness. */
class PortingTest {
  record Row(String name, double v, List<Integer> kids) {}

  private static final List<Row> ROWS =
      List.of(new Row("a", 1, List.of(1, 2)), new Row("b", 2, List.of(3)));

  private final Selection<Object> svg = create("svg");
  private final Selection<Row> rows = svg.selectAll("g").data(ROWS, Row::name).join("g");

  private static List<String> values(Selection<?> selection, String name) {
    return selection.stream().map(node -> node.getAttribute(name)).toList();
  }

  @Test
  void aNestedJoinTakesItsDataFromTheParent() {
    var cells =
        rows.selectAll("rect")
            .data(d -> d.kids())
            .join(
                enter -> enter.append("rect"), update -> update.attr("x", 0), exit -> exit.remove())
            .attr("x", (d, i) -> d * 10 + i);
    assertThat(values(cells, "x")).containsExactly("10", "21", "30");
  }

  @Test
  void aMatrixOfNumbersBecomesATable() {
    int[][] matrix = {{1, 2}, {3, 4}};
    var table = create("table");
    table
        .selectAll("tr")
        .data(matrix)
        .join("tr")
        .selectAll("td")
        .data(d -> Arrays.stream(d).boxed().toList())
        .join("td")
        .text(d -> d * 2);
    assertThat(table.text()).isEqualTo("2468");
  }

  @Test
  void anExitFunctionMayReturnItsSelection() {
    rows.data(ROWS.subList(0, 1)).join(enter -> enter.append("g"), update -> update, exit -> exit);
    rows.data(ROWS.subList(0, 1)).join("g", update -> update, exit -> exit);
    assertThat(svg.selectAll("g").size()).isEqualTo(2);
    rows.data(ROWS.subList(0, 1)).join("g", null, null);
    assertThat(svg.selectAll("g").size()).isEqualTo(1);
  }

  @Test
  void selectingNullMakesAllTheDataEnter() {
    var added =
        svg.selectAll(null)
            .data(new long[] {5, 6})
            .enter()
            .append(() -> Objects.requireNonNull(create("svg:g").node()));
    assertThat(added.data()).containsExactly(5L, 6L);
    assertThat(svg.selectAll(null).data(new String[] {"a"}, (d, i) -> i).join("g").data())
        .containsExactly("a");
  }

  @Test
  void aConstantPrintsAsItDoesFromAFunction() {
    assertThat(svg.attr("a", 0.1f).attr("a")).isEqualTo("0.1");
    assertThat(svg.attr("a", 9007199254740993L).attr("a")).isEqualTo("9007199254740993");
    assertThat(svg.attr("a", 'c').attr("a")).isEqualTo("c");
    assertThat(svg.attr("a", 3.0).attr("a")).isEqualTo("3");
    assertThat(svg.attr("a", null).attr("a")).isNull();
  }

  @Test
  void aFunctionOfAnyKindIsCalledAndNotPrinted() {
    ToDoubleFunction<Row> value = Row::v;
    IndexedToDoubleFunction<Row> indexed = (d, i) -> d.v() + i;
    BiFunction<Row, Integer, String> boxed = (d, i) -> d.name() + i;
    DoubleSupplier random = () -> 0.5;
    var counter = List.of(7, 8).iterator();
    rows.attr("a", value)
        .attr("b", indexed)
        .attr("c", boxed)
        .attr("d", random)
        .attr("e", () -> counter.next())
        .style("order", () -> 1)
        .text(() -> "x");
    assertThat(values(rows, "a")).containsExactly("1", "2");
    assertThat(values(rows, "b")).containsExactly("1", "3");
    assertThat(values(rows, "c")).containsExactly("a0", "b1");
    assertThat(values(rows, "d")).containsExactly("0.5", "0.5");
    assertThat(values(rows, "e")).containsExactly("7", "8");
    assertThat(rows.style("order") + svg.text()).isEqualTo("1xx");
  }

  @Test
  void aListenerMayTakeNothingOrListenOnce() {
    List<String> heard = new ArrayList<>();
    rows.on("click", (event, d) -> heard.add(d.name()), Map.of("once", true))
        .on("click.each", () -> heard.add("-"));
    rows.dispatch("click").dispatch("click");
    assertThat(heard).containsExactly("a", "-", "b", "-", "-", "-");
    assertThatThrownBy(() -> rows.on("click", event -> {}, Map.of("onse", true)))
        .hasMessageContaining("onse");
  }

  @Test
  void aDispatchedEventTakesParameters() {
    List<String> heard = new ArrayList<>();
    svg.on("pick", event -> heard.add(String.valueOf(event.detail())));
    rows.dispatch("pick").dispatch("pick", Map.of("bubbles", true, "detail", 3));
    assertThat(heard).containsExactly("3", "3");
    assertThatThrownBy(() -> rows.dispatch("pick", Map.of("bubbles", 1)))
        .hasMessageContaining("true or false");
  }

  @Test
  void aReferenceToAnOverloadedMethodTakesTheDatumAlone() {
    var cells =
        rows.selectAll("text")
            .data(Row::kids)
            .join("text")
            .attr("x", Integer::toBinaryString)
            .attr("y", String::valueOf)
            .text(String::valueOf);
    assertThat(values(cells, "x")).containsExactly("1", "10", "11");
    assertThat(values(cells, "y")).containsExactly("1", "2", "3");
    assertThat(svg.text()).isEqualTo("123");
  }
}
