package io.d3j.hierarchy;

import static io.d3j.hierarchy.Hierarchies.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.d3j.path.Positioned;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GeometryPropertiesTest {
  private static double distance(Positioned a, Positioned b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  private static <T> void forSiblings(Node<T> root, BiConsumer<Node<T>, Node<T>> check) {
    for (Node<T> parent : root) {
      List<Node<T>> children = Objects.requireNonNullElse(parent.children(), List.of());
      for (int i = 0; i < children.size(); i++) {
        for (int j = 0; j < i; j++) {
          check.accept(children.get(j), children.get(i));
        }
      }
    }
  }

  @Property(seed = "1", tries = 60)
  void packedCirclesLieInsideTheirParentAndDoNotOverlap(@ForAll long seed) {
    Node<Integer> root =
        pack().size(500, 500).padding(seed % 2 == 0 ? 0 : 1).apply(Trees.random(seed));
    assertThat(root.r()).isCloseTo(250, within(1e-9));
    assertThat(root.links())
        .allMatch(l -> distance(l.source(), l.target()) + l.target().r() <= l.source().r() + 1e-5);
    forSiblings(root, (a, b) -> assertThat(distance(a, b)).isGreaterThan(a.r() + b.r() - 1e-5));
  }

  @Property(seed = "2", tries = 40)
  void treemapAreasFollowValuesAndDoNotOverlap(@ForAll long seed) {
    Node<Integer> root = Trees.random(seed);
    for (Tiling<Object> tiling :
        List.of(
            treemapBinary,
            treemapDice,
            treemapSlice,
            treemapSliceDice,
            treemapSquarify,
            treemapResquarify)) {
      treemap().size(40, 25).tile(tiling).apply(root);
      assertThat(root.descendants())
          .allMatch(
              d ->
                  Math.abs((d.x1() - d.x0()) * (d.y1() - d.y0()) - 1000 * d.value() / root.value())
                      < 1e-6);
      forSiblings(
          root,
          (a, b) -> {
            double across = Math.min(a.x1(), b.x1()) - Math.max(a.x0(), b.x0());
            double down = Math.min(a.y1(), b.y1()) - Math.max(a.y0(), b.y0());
            assertThat(Math.min(across, down)).isLessThan(1e-6);
          });
    }
  }

  @Property(seed = "3", tries = 60)
  void aTidyTreeKeepsEachRowInOrderAndApart(@ForAll long seed) {
    List<Node<Integer>> nodes = tree().nodeSize(1, 1).apply(Trees.random(seed)).descendants();
    for (int i = 1; i < nodes.size(); i++) {
      Node<Integer> left = nodes.get(i - 1);
      Node<Integer> right = nodes.get(i);
      if (left.depth() == right.depth()) {
        assertThat(right.x() - left.x())
            .isGreaterThan((left.parent() == right.parent() ? 1 : 2) - 1e-9);
      }
    }
  }

  @Property(seed = "4", tries = 200)
  void circlesOfWildlyDifferentSizesArePackedAndEnclosed(@ForAll long seed) {
    Random random = new Random(seed);
    List<Node<Double>> circles =
        packSiblings(
            random.doubles(3 + random.nextInt(20)).map(t -> Math.pow(10, 24 * t - 10)).toArray());
    PackCircle around = Objects.requireNonNull(packEnclose(circles));
    assertThat(circles)
        .allMatch(d -> distance(around, d) + d.r() <= around.r() * (1 + 1e-8) + 1e-8);
  }
}
