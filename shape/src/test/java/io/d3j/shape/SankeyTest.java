package io.d3j.shape;

import static io.d3j.shape.Shapes.sankey;
import static io.d3j.shape.Shapes.sankeyLinkHorizontal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SankeyTest {
  private record Flow(String source, String target, double value) {}

  private static final List<String> NAMES = List.of("d", "a", "b", "c");

  @Test
  void laysOutAsD3SankeyDoes() {
    Expected.forEachCase(
        "sankey",
        c -> {
          var graph = layout(c).copy().apply(plain(c.get("stages")), plain(c.get("flows")));
          // V8's pow, which cools the relaxation, differs from StrictMath's in the last bit.
          c.get("nodes")
              .assertCloseTo(
                  graph.nodes().stream()
                      .map(
                          d ->
                              new double[] {
                                d.value(),
                                d.depth(),
                                d.height(),
                                d.layer(),
                                d.x0(),
                                d.x1(),
                                d.y0(),
                                d.y1()
                              })
                      .toList(),
                  1e-10);
          c.get("links")
              .assertCloseTo(
                  graph.links().stream()
                      .map(d -> new double[] {d.width(), d.y0(), d.y1()})
                      .toList(),
                  1e-10);
          c.get("path").assertCloseTo(sankeyLinkHorizontal().apply(graph.links().get(0)), 1e-10);
        });
  }

  @Test
  void namesTheNodesOfACycle() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> named(flow("a", "b"), flow("b", "c"), flow("c", "b"), flow("c", "d")))
        .withMessageContaining("links \"c\" -> \"b\" -> \"c\":");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> named(flow("a", "a")))
        .withMessageContaining("\"a\" -> \"a\"");
  }

  @Test
  void namesMissingAndDuplicateNodesAndBadValues() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> named(flow("a", "b"), flow("a", "z")))
        .withMessageContaining("\"z\", the target of link 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sankey().nodeId(d -> "same").apply(NAMES, List.of()))
        .withMessageContaining("Duplicate Sankey node \"same\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> named(new Flow("a", "b", -1)))
        .withMessageContaining("value -1");
  }

  @Test
  void placesNodesEvenWhenNothingFlows() {
    assertThat(named().nodes())
        .hasSize(4)
        .allMatch(d -> d.x0() == 0 && d.y0() == d.y1() && d.y0() > 0 && d.y0() < 100);
    assertThat(sankey().apply().nodes()).isEmpty();
  }

  @Test
  void toleratesAnEmptyColumn() {
    var graph =
        sankey()
            .size(124, 100)
            .nodeAlign((node, n) -> node.depth() == 0 ? 0 : n)
            .apply(NAMES, List.of(flow("a", "b"), flow("b", "c")));
    assertThat(graph.nodes()).extracting(SankeyNode::x0).containsExactly(0.0, 0.0, 100.0, 100.0);
  }

  @Test
  void updateBringsLinksAlongWithAMovedNode() {
    var graph = named(flow("a", "b"));
    var link = graph.links().get(0);
    double before = link.y0();
    link.source().moveBy(0, 7);
    sankey().update(graph);
    assertThat(link.y0()).isCloseTo(before + 7, within(1e-12));
  }

  @Test
  void aLongChainDoesNotOverflowTheStack() {
    List<Integer> nodes = IntStream.range(0, 20_000).boxed().toList();
    var graph =
        sankey()
            .nodes(nodes)
            .links(nodes.subList(1, nodes.size()))
            .linkSource(i -> i - 1)
            .linkTarget(i -> i)
            .linkValue(i -> 1)
            .iterations(1)
            .apply();
    assertThat(graph.nodes().get(0).height()).isEqualTo(19_999);
  }

  private static Flow flow(String source, String target) {
    return new Flow(source, target, 1);
  }

  private static SankeyGraph<String, Flow> named(Flow... flows) {
    return sankey().nodeId(d -> d).size(100, 100).apply(NAMES, List.of(flows));
  }

  private static List<Object> plain(Json items) {
    return items.list().stream().map(Recorded::plain).toList();
  }

  private static Sankey<Object, Object> layout(Json c) {
    SankeyAlign<Object> align = Accessors.retype(Recorded.constant(c.get("align"), Object.class));
    var layout =
        sankey()
            .extent(1, 5, 927, 595)
            .nodeWidth(15)
            .nodePadding(c.get("padding").number())
            .iterations(c.get("iterations").integer())
            .nodeAlign(align);
    switch (c.get("nodeSort").string()) {
      case "given" -> layout.nodeSort(null);
      case "value" -> layout.nodeSort((a, b) -> Double.compare(b.value(), a.value()));
      default -> {}
    }
    switch (c.get("linkSort").string()) {
      case "given" -> layout.linkSort(null);
      case "value" -> layout.linkSort((a, b) -> Double.compare(b.value(), a.value()));
      default -> {}
    }
    return layout;
  }
}
