package io.d3j.hierarchy;

import static io.d3j.array.ArrayOps.*;
import static io.d3j.data.Data.*;
import static io.d3j.hierarchy.Hierarchies.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.conformance.Datasets;
import io.d3j.conformance.Expected;
import io.d3j.data.Json;
import io.d3j.data.Row;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Call sites of well-known D3 examples, which must compile with no cast or type witness. */
class PortingTest {
  record Flare(int id, String name, @Nullable Integer parent, @Nullable Double size) {}

  record Folder(String name, double bytes, List<Folder> children) {}

  record Sale(String region, String shop, double amount) {}

  private static final Folder DISK =
      new Folder("disk", 0, List.of(new Folder("b", 1, List.of()), new Folder("a", 3, List.of())));
  private static final List<Sale> SALES =
      List.of(
          new Sale("N", "x", 1),
          new Sale("S", "y", 2),
          new Sale("N", "z", 4),
          new Sale("N", "x", 8));

  private static Node<Flare> flare() {
    return stratify()
        .parentId(Flare::parent)
        .apply(json(Datasets.path("flare.json")).list(Flare.class))
        .sum(d -> d.size())
        .sort((a, b) -> b.value() - a.value());
  }

  private static void assertEqualsChart(String chart, Object actual) {
    Expected.cases("flare").get(0).get(chart).assertEqualTo(actual);
  }

  @Test
  void treemapOfFlare() {
    var root = treemap().size(928, 500).padding(1).round(true).apply(flare());
    assertEqualsChart(
        "treemap",
        root.leaves().stream()
            .map(
                d ->
                    Arrays.<@Nullable Object>asList(
                        d.id(), d.data().name(), d.x0(), d.y0(), d.x1(), d.y1()))
            .toList());
  }

  @Test
  void sunburstOfFlareAsPlainJson() {
    var flare =
        stratify()
            .parentId((Json d) -> d.get("parent"))
            .apply(json(Datasets.path("flare.json")))
            .sum(d -> d.number("size"))
            .sort((a, b) -> descending(a.value(), b.value()));
    var root = partition().size(2 * Math.PI, 340).apply(flare);
    assertEqualsChart(
        "sunburst",
        root.descendants().stream().map(d -> List.of(d.x0(), d.y0(), d.x1(), d.y1())).toList());
  }

  @Test
  void packOfFlare() {
    var root = pack().size(700, 700).padding(3).apply(flare());
    assertEqualsChart(
        "pack", root.descendants().stream().map(d -> List.of(d.x(), d.y(), d.r())).toList());
  }

  @Test
  void radialTreeOfFlare() {
    var root =
        tree()
            .size(2 * Math.PI, 360)
            .separation((a, b) -> (a.parent() == b.parent() ? 1.0 : 2.0) / a.depth())
            .apply(flare());
    assertEqualsChart(
        "radialTree",
        root.links().stream()
            .map(d -> List.of(d.source().x(), d.source().y(), d.target().x(), d.target().y()))
            .toList());
  }

  @Test
  void layoutsAreConsumersOfRoots() {
    var root = flare();
    List.of(root).forEach(treemap().size(30, 20));
    assertThat(root.x1()).isEqualTo(30);
    List.of(root).forEach(partition().size(40, 20));
    assertThat(root.x1()).isEqualTo(40);
    List.of(root).forEach(pack().size(50, 50));
    assertThat(root.x()).isEqualTo(25);
    List.of(root).forEach(tree().size(1, 60));
    assertThat(root.descendants().stream().mapToDouble(d -> d.y()).max()).hasValue(60);
    List.of(root).forEach(cluster().size(1, 70));
    assertThat(root.leaves()).allMatch(d -> d.y() == 70);
  }

  @Test
  void nestedJsonAndRecordsNeedNoAccessor() {
    var json =
        Json.parse(
            "{\"name\": \"a\", \"children\": [{\"name\": \"b\", \"value\": 2}, {\"value\": 3, \"children\": []}]}");
    var root = hierarchy(json).sum(d -> d.get("value"));
    assertThat(root.descendants()).extracting(d -> d.value()).containsExactly(5.0, 2.0, 3.0);
    assertThat(root.leaves().get(0).data().string("name")).isEqualTo("b");
    assertThat(hierarchy(json, d -> d.get("children")).leaves()).hasSize(2);
    var disk =
        hierarchy(DISK)
            .sum(Folder::bytes)
            .sort((a, b) -> ascending(a.data().name(), b.data().name()));
    assertThat(disk.leaves()).extracting(d -> d.data().name()).containsExactly("a", "b");
  }

  @Test
  void groupsAndRollupsAreHierarchies() {
    var totals =
        hierarchy(rollup(SALES, v -> sum(v, Sale::amount), Sale::region, Sale::shop))
            .sum(d -> d.getValue());
    assertThat(totals.descendants())
        .extracting(d -> d.data().getKey() + "=" + d.value())
        .containsExactly("null=15.0", "N=13.0", "S=2.0", "x=9.0", "z=4.0", "y=2.0");
    assertThat(
            hierarchy(rollups(SALES, List::size, Sale::region, Sale::shop))
                .sum(Map.Entry::getValue)
                .value())
        .isEqualTo(4);
    var rows = hierarchy(group(SALES, Sale::region)).count();
    assertThat(rows.leaves())
        .extracting(d -> d.data().getValue())
        .containsExactly(SALES.get(0), SALES.get(2), SALES.get(3), SALES.get(1));
  }

  @Test
  void tablesAreStratifiedByIdOrPath() {
    var table = csvParse("id,parentId,size\nEve,,\nCain,Eve,2\nSeth,Eve,3");
    assertThat(stratify().apply(table).sum(d -> d.number("size")).value()).isEqualTo(5);
    var files =
        stratify()
            .path((Row d) -> d.string("name").replace('.', '/'))
            .apply(csvParse("name\na.b.c\na.d"));
    assertThat(files.descendants())
        .extracting(d -> d.id())
        .containsExactly("/a", "/a/d", "/a/b", "/a/b/c");
  }

  @Test
  void aZoomableTreemapTilesAtFullSizeAndRescales() {
    var root =
        treemap()
            .tile(
                (node, x0, y0, x1, y1) -> {
                  treemapBinary(node, 0, 0, 800, 600);
                  for (var child : Objects.requireNonNull(node.children())) {
                    child
                        .setX0(x0 + child.x0() / 800 * (x1 - x0))
                        .setX1(x0 + child.x1() / 800 * (x1 - x0));
                    child
                        .setY0(y0 + child.y0() / 600 * (y1 - y0))
                        .setY1(y0 + child.y1() / 600 * (y1 - y0));
                  }
                })
            .apply(hierarchy(DISK, Folder::children).sum(Folder::bytes));
    assertThat(root.leaves()).extracting(d -> d.x1()).containsExactly(0.25, 1.0);
  }

  @Test
  void aTypedAccessorNarrowsTheLayout() {
    var root =
        pack()
            .radius((Node<Folder> d) -> d.data().bytes())
            .padding(d -> d.data().bytes())
            .apply(hierarchy(DISK));
    assertThat(root.r()).isEqualTo(4);
    assertThat(packEnclose(packSiblings(root.leaves(), d -> d.data().bytes())))
        .isEqualTo(new PackCircle(0, 0, 4));
  }

  @Test
  void gettersAreUnambiguousMethodReferences() {
    var root = partition().size(8, 2).apply(hierarchy(DISK, Folder::children).sum(Folder::bytes));
    assertThat(map(root.leaves(), Node::x1)).containsExactly(2.0, 8.0);
    assertThat(extent(root.descendants(), Node::value)).containsExactly(1.0, 4.0);
  }

  @Test
  void stratifyTakesAccessorsWithTheRows() {
    var root =
        stratify()
            .apply(
                csvParse("name,boss\nEve,\nCain,Eve"),
                d -> d.string("name"),
                d -> d.string("boss"));
    assertThat(root.leaves().get(0).data().string("name")).isEqualTo("Cain");
  }
}
