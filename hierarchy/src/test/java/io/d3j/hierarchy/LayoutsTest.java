package io.d3j.hierarchy;

import static io.d3j.hierarchy.Hierarchies.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.path.Size;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayoutsTest {
  private static double uneven(Node<Integer> a, Node<Integer> b) {
    return (1 + a.data() % 3 + (b.data() % 2) / 4.0) / (1 + a.depth());
  }

  private static List<Object> points(Node<Integer> root) {
    return Trees.columns(root, d -> List.of(d.x(), d.y()));
  }

  @Test
  void treeEqualsD3() {
    Expected.forEachCase(
        "tree",
        c -> {
          TreeLayout<Integer> layout = tree();
          layout =
              c.get("perNode").bool()
                  ? layout.nodeSize(Trees.width(c), Trees.height(c))
                  : layout.size(Trees.width(c), Trees.height(c));
          if (c.get("uneven").bool()) {
            layout.separation(LayoutsTest::uneven);
          }
          c.get("expected").assertEqualTo(points(layout.copy().apply(Trees.recorded(c))));
        });
  }

  @Test
  void clusterEqualsD3() {
    Expected.forEachCase(
        "cluster",
        c -> {
          ClusterLayout<Integer> layout = cluster();
          layout =
              c.get("perNode").bool()
                  ? layout.nodeSize(Trees.width(c), Trees.height(c))
                  : layout.size(Trees.width(c), Trees.height(c));
          if (c.get("uneven").bool()) {
            layout.separation(LayoutsTest::uneven);
          }
          c.get("expected").assertEqualTo(points(layout.copy().apply(Trees.recorded(c))));
        });
  }

  @Test
  void partitionEqualsD3() {
    Expected.forEachCase(
        "partition",
        c -> {
          var layout =
              partition()
                  .size(Trees.width(c), Trees.height(c))
                  .padding(c.get("padding").number())
                  .round(c.get("round").bool());
          c.get("expected").assertEqualTo(Trees.rectangles(layout.copy().apply(Trees.recorded(c))));
        });
  }

  private static Tiling<Object> tiling(Json c) {
    Tiling<Object> tiling =
        switch (c.get("tile").string()) {
          case "Binary" -> treemapBinary;
          case "Dice" -> treemapDice;
          case "Slice" -> treemapSlice;
          case "SliceDice" -> treemapSliceDice;
          case "Squarify" -> treemapSquarify;
          default -> treemapResquarify;
        };
    return c.get("ratio").isNull() ? tiling : ((RatioTiling) tiling).ratio(c.get("ratio").number());
  }

  @Test
  void treemapEqualsD3WithEveryTiling() {
    Expected.forEachCase(
        "treemap",
        c -> {
          double[] padding = c.get("padding").numbers();
          var layout =
              treemap()
                  .size(Trees.width(c), Trees.height(c))
                  .round(c.get("round").bool())
                  .tile(tiling(c))
                  .paddingInner(d -> padding[0] / (1 + d.depth()))
                  .paddingTop(padding[1])
                  .paddingRight(padding[2])
                  .paddingBottom(padding[3])
                  .paddingLeft(padding[4])
                  .copy();
          Node<Integer> root = Trees.recorded(c);
          c.get("expected").assertEqualTo(Trees.rectangles(layout.apply(root)));
          if (!c.get("again").isNull()) {
            root.sum(row -> row % 4).sort((a, b) -> a.value() - b.value());
            c.get("again").assertEqualTo(Trees.rectangles(layout.apply(root)));
          }
        });
  }

  @Test
  void packEqualsD3() {
    Expected.forEachCase(
        "pack",
        c -> {
          PackLayout<Integer> layout = pack();
          layout.size(Trees.width(c), Trees.height(c)).padding(c.get("padding").number());
          if (c.get("exact").bool()) {
            layout.radius(d -> 1 + d.data() % 5);
          }
          c.get("expected")
              .assertEqualTo(
                  Trees.columns(
                      layout.copy().apply(Trees.recorded(c)), d -> List.of(d.x(), d.y(), d.r())));
        });
  }

  @Test
  void packSiblingsAndPackEncloseEqualD3() {
    Expected.forEachCase(
        "circles",
        c -> {
          List<?> circles = c.get("circles").list().stream().map(Json::value).toList();
          c.get("around").assertEqualTo(packEnclose(circles));
          c.get("packed")
              .assertEqualTo(
                  packSiblings(circles).stream()
                      .flatMap(d -> List.of(d.x(), d.y()).stream())
                      .toList());
        });
  }

  @Test
  void aLayoutThatNeedsValuesSaysSo() {
    Node<Integer> root = hierarchy(0, i -> i == 0 ? List.of(1, 2) : null);
    assertThatThrownBy(() -> treemap().apply(root)).hasMessageContaining("call sum or count");
    assertThatThrownBy(() -> partition().apply(root)).hasMessageContaining("call sum or count");
    assertThatThrownBy(() -> pack().apply(root)).hasMessageContaining("call sum or count");
    assertThatThrownBy(() -> pack().apply(root.sum(d -> Double.POSITIVE_INFINITY)))
        .hasMessageContaining("must be finite");
    assertThatThrownBy(() -> packSiblings(1, Double.NaN))
        .hasMessageContaining("Invalid r NaN of circle 1");
  }

  @Test
  void aPackOfNothingButZerosIsAPointInTheMiddle() {
    Node<Integer> root =
        pack()
            .size(10, 20)
            .padding(1)
            .apply(Trees.of(new double[] {-1, 0, 0, 0, 0}, new double[5]));
    assertThat(root.descendants()).allMatch(d -> d.x() == 5 && d.y() == 10 && d.r() == 0);
  }

  @Test
  void aBranchIsLaidOutLikeItsCopy() {
    Node<Integer> branch =
        Trees.of(new double[] {-1, 0, 1, 1, 2}, new double[] {0, 0, 0, 3, 4}).descendants().get(1);
    var treemap = treemap().size(90, 50).padding(2);
    assertThat(Trees.rectangles(treemap.apply(branch)))
        .isEqualTo(Trees.rectangles(treemap.apply(branch.copy())));
    assertThat(Trees.rectangles(partition().apply(branch)))
        .isEqualTo(Trees.rectangles(partition().apply(branch.copy())));
  }

  @Test
  void sizeAndNodeSizeExcludeEachOther() {
    assertThat(tree().size()).isEqualTo(new Size(1, 1));
    assertThat(tree().nodeSize(2, 3).size()).isNull();
    assertThat(cluster().nodeSize(2, 3).size(4, 5).nodeSize()).isNull();
  }
}
