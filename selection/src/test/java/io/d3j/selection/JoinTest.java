package io.d3j.selection;

import static io.d3j.selection.Selections.dataJoin;
import static io.d3j.selection.Selections.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;

@ParameterizedClass
@EnumSource(Dom.class)
class JoinTest {
  record Row(String name, List<Integer> kids) {}

  @Parameter Dom dom;
  Selection<Object> svg;

  @BeforeEach
  void createDocument() {
    svg = dom.svg();
  }

  @Test
  void runsAFunctionOnEachPartAndMergesInDataOrder() {
    svg.selectAll("g").data(List.of("a", "b", "c"), d -> d).join("g");
    var merged =
        svg.selectAll("g")
            .data(List.of("c", "d", "a"), d -> d)
            .join(
                enter -> enter.append("g").attr("class", "new"),
                update -> update.attr("class", "old"),
                exit -> exit.attr("class", "gone"));
    assertThat(merged.data()).containsExactly("c", "d", "a");
    assertThat(merged.stream().map(node -> node.getAttribute("class")))
        .containsExactly("old", "new", "old");
    assertThat(svg.selectAll(".gone").data()).containsExactly("b");
    assertThat(svg.selectAll(":not(.gone)").data()).containsExactly("c", "d", "a");
  }

  @Test
  void numberKeysMatchTheirTextWhateverTheirBox() {
    svg.selectAll("g").data(List.<Object>of(1, 2L, 2.5, "-7", "01", 3e9), d -> d).join("g");
    var update =
        svg.selectAll("g").data(List.<Object>of("1", 2.0, "2.5", -7, 1.5, "3000000000"), d -> d);
    assertThat(update.enter().data()).containsExactly(1.5);
    assertThat(update.exit().data()).containsExactly("01");
  }

  @Test
  void keysWithOneHashStillMatch() {
    List<String> keys =
        IntStream.range(0, 256)
            .mapToObj(i -> Integer.toBinaryString(256 + i).replace("0", "Aa").replace("1", "BB"))
            .toList();
    svg.selectAll("g").data(keys, d -> d).join("g");
    assertThat(svg.selectAll("g").data(keys, d -> d).size()).isEqualTo(256);
  }

  @Test
  void aKeyCanComeFromTheMarkupOfUnboundElements() {
    svg.append("g").attr("id", "b");
    var update =
        svg.selectAll("g")
            .data(List.of("a", "b"), (d, i, node) -> d != null ? d : node.getAttribute("id"));
    assertThat(update.data()).containsExactly("b");
  }

  @Test
  void aKeyThatFailsOnAStrayElementSaysSo() {
    svg.append("g");
    assertThatThrownBy(() -> svg.selectAll("g").data(List.of(new Row("a", List.of())), Row::name))
        .hasMessageContaining("<g> with no datum");
  }

  @Test
  void nestedDataComeFromTheParent() {
    var cells =
        svg.selectAll("g")
            .data(List.of(new Row("a", List.of(1, 2)), new Row("b", List.of(3))), Row::name)
            .join("g")
            .selectAll("rect")
            .data(Row::kids)
            .join("rect")
            .attr("x", (d, i) -> d * 10 + i);
    assertThat(cells.stream().map(node -> node.getAttribute("x")))
        .containsExactly("10", "21", "30");
  }

  @Test
  void bindsArraysAndMaps() {
    assertThat(svg.selectAll().data(new double[] {0.5}).join("g").text(d -> d * 2).text())
        .isEqualTo("1");
    assertThat(svg.selectAll().data(new int[] {4}).join("g").datum()).isEqualTo(4);
    assertThat(svg.selectAll().data(new String[] {"ab"}).join("g").text(String::length).text())
        .isEqualTo("2");
    assertThat(
            svg.selectAll()
                .data(Map.of("k", 1))
                .join("g")
                .text(d -> d.getKey() + d.getValue())
                .text())
        .isEqualTo("k1");
  }

  @Test
  void entersBeforeTheBranchThatHoldsTheNextUpdatingElement() {
    svg.append("g").append("rect").datum("b");
    svg.selectAll("rect").data(List.of("a", "b"), d -> d).join("rect");
    assertThat(svg.selectAll("rect").data()).containsExactly("a", "b");
  }

  @Test
  void enteringWithoutAParentIsExplained() {
    assertThatThrownBy(() -> select(svg.node()).data(List.of(1, 2)).join("g"))
        .hasMessageContaining("parent.selectAll");
  }

  @Test
  void aTypedSelectionChecksItsData() {
    svg.append("g").datum("text");
    assertThat(svg.selectAll("g", String.class).attr("x", String::length).attr("x")).isEqualTo("4");
    assertThatThrownBy(() -> svg.selectAll("g", Row.class))
        .hasMessageContaining("java.lang.String");
  }

  @Test
  void dataJoinTakesOnlyItsOwnChildrenAndExposesItsParts() {
    var join = dataJoin("g", "item").key(Row::name);
    svg.append("g").append("g").attr("class", "item");
    var a = new Row("a", List.of(1));
    var b = new Row("b", List.of(2, 3));
    var c = new Row("c", List.of());
    join.apply(svg, List.of(a, b));
    var joined = join.apply(svg, List.of(c, b));
    assertThat(joined.data()).containsExactly(c, b);
    assertThat(joined.enter().data()).containsExactly(c);
    assertThat(joined.exit().data()).containsExactly(a);
    assertThat(svg.selectChildren(".item").data()).containsExactly(c, b);
    assertThat(dataJoin("rect").apply(joined, d -> d.kids()).data()).containsExactly(2, 3);
  }

  @Test
  void removedElementsAndTheirDataCanBeCollected() throws InterruptedException {
    List<WeakReference<Object>> references = bindAndRemove();
    for (int i = 0; i < 50 && references.stream().anyMatch(r -> r.get() != null); i++) {
      System.gc();
      Thread.sleep(10);
      svg.append("g").datum(i).remove();
    }
    assertThat(references).as("%s", dom).allMatch(reference -> reference.get() == null);
  }

  private List<WeakReference<Object>> bindAndRemove() {
    List<Object> datum = new ArrayList<>();
    Element node =
        svg.selectAll("rect")
            .data(List.of(datum))
            .join("rect")
            .on("click", (event, d) -> d.clear())
            .node();
    if (dom != Dom.JDK) {
      // The JDK's nodes can carry nothing themselves, so there a datum that holds its own node
      // lasts as long as the document.
      datum.add(node);
    }
    svg.selectAll("rect").data(List.of()).join("rect");
    return List.of(new WeakReference<>(datum), new WeakReference<>(node));
  }
}
