package io.d3j.hierarchy;

import static io.d3j.hierarchy.Hierarchies.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.array.Limit;
import io.d3j.array.LimitExceededException;
import io.d3j.array.Limits;
import io.d3j.conformance.Expected;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NodeTest {
  private static List<Object> measures(Node<Integer> root) {
    return Trees.columns(root, d -> List.of(d.data(), d.depth(), d.height(), d.value()));
  }

  private static List<Integer> visits(Consumer<ObjIntConsumer<Node<Integer>>> walk) {
    List<Integer> seen = new ArrayList<>();
    walk.accept((node, i) -> seen.addAll(List.of(node.data(), i)));
    return seen;
  }

  @Test
  void everyMethodAgreesWithD3() {
    Expected.forEachCase(
        "node",
        c -> {
          Node<Integer> root = Trees.recorded(c);
          Node<Integer> from = root.descendants().get(c.get("from").integer());
          Node<Integer> to = root.descendants().get(c.get("to").integer());
          c.get("measures").assertEqualTo(measures(root));
          c.get("each").assertEqualTo(visits(root::each));
          c.get("eachBefore").assertEqualTo(visits(root::eachBefore));
          c.get("eachAfter").assertEqualTo(visits(root::eachAfter));
          c.get("leaves").assertEqualTo(Trees.data(root.leaves()));
          c.get("ancestors").assertEqualTo(Trees.data(from.ancestors()));
          c.get("path").assertEqualTo(Trees.data(from.path(to)));
          c.get("links")
              .assertEqualTo(
                  root.links().stream()
                      .flatMap(l -> Stream.of(l.source().data(), l.target().data()))
                      .toList());
          Node<Integer> found = root.find(d -> d.data() % 7 == 4);
          c.get("found").assertEqualTo(found == null ? null : found.data());
          c.get("copy").assertEqualTo(measures(from.copy()));
          c.get("count").assertEqualTo(Trees.columns(root.count(), d -> List.of(d.value())));
        });
  }

  @Test
  void aChainAMillionDeepLaysOutWithoutRecursion() {
    int n = 1_000_000;
    Node<Integer> root =
        hierarchy(1, i -> i < n ? List.of(i + 1) : null)
            .count()
            .sort((a, b) -> a.data() - b.data());
    Node<Integer> leaf = root.leaves().get(0);
    assertThat(root.height()).isEqualTo(n - 1);
    assertThat(root.path(leaf)).hasSize(n);
    tree().size(2, n - 1).apply(root);
    assertThat(List.of(leaf.x(), leaf.y())).containsExactly(1.0, n - 1.0);
    cluster().size(4, 7).apply(root);
    assertThat(List.of(leaf.x(), leaf.y())).containsExactly(2.0, 7.0);
    pack().size(6, 6).apply(root);
    assertThat(leaf.r()).isEqualTo(3);
    partition().size(1, n).apply(root);
    assertThat(leaf.y0()).isEqualTo(n - 1);
    treemap().size(8, 9).apply(root);
    assertThat(List.of(leaf.x1(), leaf.y1())).containsExactly(8.0, 9.0);
  }

  @Test
  void aCycleOfAnyLengthIsNamed() {
    for (int length : new int[] {1, 2, 3, 1000}) {
      assertThatThrownBy(() -> hierarchy(-5, i -> List.of(i < 0 ? i + 1 : (i + 1) % length)))
          .hasMessageMatching("Cycle in the hierarchy: \"\\d+\" is .*");
    }
  }

  @Test
  void aDatumMayAppearInSeveralBranches() {
    Map<String, List<String>> diamond =
        Map.of(
            "a", List.of("b", "c", "d"), "b", List.of("d"), "c", List.of("b"), "d", List.of("e"));
    assertThat(Trees.data(hierarchy("a", diamond::get).leaves())).containsExactly("e", "e", "e");
  }

  @Test
  void endlessDataMeetsTheLimit() {
    Limits limits = Limits.DEFAULT.with(Limit.RANGE, 100);
    assertThatThrownBy(() -> hierarchy(0, i -> List.of(i + 1), limits))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void childrenCanBeHiddenAndRestoredButNotStolen() {
    Node<Integer> root = Trees.of(new double[] {-1, 0, 0, 1}, new double[4]);
    Node<Integer> branch = root.descendants().get(1);
    List<Node<Integer>> hidden = branch.children();
    assertThat(branch.setChildren(null).children()).isNull();
    assertThat(Trees.data(root.leaves())).containsExactly(1, 2);
    branch.setChildren(hidden);
    assertThat(Trees.data(root.leaves())).containsExactly(3, 2);
    assertThatThrownBy(() -> root.setChildren(hidden)).hasMessageContaining("is not a child");
  }

  @Test
  void aPathToAnotherHierarchyIsRefused() {
    assertThatThrownBy(() -> new Node<>(1).path(new Node<>(1)))
        .hasMessageContaining("different hierarchies");
  }

  @Test
  void sortingKeepsEveryNodeWhateverTheOrderSays() {
    Node<Integer> root =
        hierarchy(-1, i -> i < 0 ? IntStream.range(0, 500).boxed().toList() : null);
    Random random = new Random(1);
    root.sort(
        (a, b) ->
            random.nextInt(3) == 0 ? Double.NaN : random.nextGaussian() * (a.data() - b.data()));
    assertThat(Trees.data(root.leaves())).hasSize(500).doesNotHaveDuplicates();
    assertThat(Trees.data(root.sort(Comparator.comparing(Node::data)).leaves())).isSorted();
  }
}
