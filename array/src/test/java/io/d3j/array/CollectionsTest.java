package io.d3j.array;

import static io.d3j.array.ArrayOps.cross;
import static io.d3j.array.ArrayOps.difference;
import static io.d3j.array.ArrayOps.disjoint;
import static io.d3j.array.ArrayOps.extent;
import static io.d3j.array.ArrayOps.flatGroup;
import static io.d3j.array.ArrayOps.flatRollup;
import static io.d3j.array.ArrayOps.greatest;
import static io.d3j.array.ArrayOps.group;
import static io.d3j.array.ArrayOps.groupSort;
import static io.d3j.array.ArrayOps.groups;
import static io.d3j.array.ArrayOps.index;
import static io.d3j.array.ArrayOps.indexes;
import static io.d3j.array.ArrayOps.intersection;
import static io.d3j.array.ArrayOps.least;
import static io.d3j.array.ArrayOps.map;
import static io.d3j.array.ArrayOps.merge;
import static io.d3j.array.ArrayOps.mode;
import static io.d3j.array.ArrayOps.pairs;
import static io.d3j.array.ArrayOps.rank;
import static io.d3j.array.ArrayOps.reverse;
import static io.d3j.array.ArrayOps.rollup;
import static io.d3j.array.ArrayOps.rollups;
import static io.d3j.array.ArrayOps.sort;
import static io.d3j.array.ArrayOps.subset;
import static io.d3j.array.ArrayOps.superset;
import static io.d3j.array.ArrayOps.union;
import static io.d3j.array.ArrayOps.zip;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.d3j.conformance.Expected;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class CollectionsTest {
  private static final Function<String, String> FIRST = letter(0);
  private static final Function<String, String> SECOND = letter(1);
  private static final Function<String, String> THIRD = letter(2);

  private static Function<String, String> letter(int index) {
    return word -> word.substring(index, index + 1);
  }

  @Test
  void groupingsEqualD3s() {
    Expected.forEachCase(
        "collections",
        c -> {
          List<String> a = c.get("a").strings();
          c.get("groups")
              .assertEqualTo(
                  List.of(
                      group(a, FIRST), group(a, FIRST, SECOND), group(a, FIRST, SECOND, THIRD)));
          c.get("groups")
              .assertEqualTo(
                  List.of(
                      groups(a, FIRST), groups(a, FIRST, SECOND), groups(a, FIRST, SECOND, THIRD)));
          c.get("rollups")
              .assertEqualTo(
                  List.of(
                      rollup(a, List::size, FIRST),
                      rollup(a, List::size, FIRST, SECOND),
                      rollup(a, List::size, FIRST, SECOND, THIRD)));
          c.get("rollups")
              .assertEqualTo(
                  List.of(
                      rollups(a, List::size, FIRST),
                      rollups(a, List::size, FIRST, SECOND),
                      rollups(a, List::size, FIRST, SECOND, THIRD)));
          c.get("flatGroup")
              .assertEqualTo(
                  List.of(
                      flatGroup(a, FIRST),
                      map(flatGroup(a, FIRST, SECOND), e -> List.of(e.key1(), e.key2(), e.value())),
                      map(
                          flatGroup(a, FIRST, SECOND, THIRD),
                          e -> List.of(e.key1(), e.key2(), e.key3(), e.value()))));
          c.get("flatRollup")
              .assertEqualTo(
                  List.of(
                      flatRollup(a, v -> v.size(), FIRST),
                      map(
                          flatRollup(a, v -> v.size(), FIRST, SECOND),
                          e -> List.of(e.key1(), e.key2(), e.value())),
                      map(
                          flatRollup(a, v -> v.size(), FIRST, SECOND, THIRD),
                          e -> List.of(e.key1(), e.key2(), e.key3(), e.value()))));

          c.get("indexes").assertEqualTo(indexes(union(a), FIRST, SECOND, THIRD));
          c.get("groupSort")
              .assertEqualTo(
                  List.of(
                      groupSort(a, g -> g.size(), FIRST),
                      groupSort(a, (x, y) -> y.size() - x.size(), FIRST)));
        });
  }

  @Test
  void setsShapesAndOrdersEqualD3s() {
    Expected.forEachCase(
        "collections",
        c -> {
          List<String> a = c.get("a").strings();
          List<String> b = c.get("b").strings();
          c.get("sets")
              .assertEqualTo(
                  List.of(
                      union(a, b),
                      intersection(a, b),
                      difference(a, b),
                      superset(a, b),
                      subset(a, b),
                      disjoint(a, b)));
          c.get("shapes")
              .assertEqualTo(
                  List.of(cross(a, b), zip(a, b), merge(List.of(a, b)), pairs(a), reverse(a)));
          c.get("orders")
              .assertEqualTo(
                  Arrays.asList(
                      sort(a),
                      sort(a, THIRD, SECOND),
                      rank(a),
                      extent(a),
                      least(a, SECOND),
                      greatest(a, SECOND),
                      mode(a, FIRST)));
        });
  }

  @Test
  void anIndexNamesItsDuplicateKey() {
    var error =
        assertThrows(IllegalArgumentException.class, () -> index(List.of("abc", "acb"), FIRST));
    assertTrue(String.valueOf(error.getMessage()).startsWith("Duplicate key \"a\""));
  }

  @Test
  void groupsWithEqualValuesAndUnorderedKeysKeepTheirPlaces() {
    assertEquals(
        List.of(List.of(2), List.of(1)), groupSort(List.of(2, 1), g -> g.size(), d -> List.of(d)));
  }
}
