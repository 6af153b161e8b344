package io.d3j.hierarchy;

import static io.d3j.hierarchy.Hierarchies.stratify;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.data.internal.Fields;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class StratifyTest {
  record Row(String id, String parentId) {}

  private static Node<Row> of(String... pairs) {
    return stratify()
        .apply(
            Arrays.stream(pairs)
                .map(pair -> new Row(pair.substring(0, 1), pair.substring(1)))
                .toList());
  }

  private static void check(Stratify<Object> stratify, Json c) {
    List<?> rows = c.get("rows").list().stream().map(Json::value).toList();
    if (c.has("error")) {
      // A table may have several faults, and either may be reported first.
      assertThatThrownBy(() -> stratify.apply(rows))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageStartingWith("Cannot stratify");
      return;
    }
    c.get("nodes")
        .assertEqualTo(
            stratify.apply(rows).descendants().stream()
                .map(
                    d ->
                        Arrays.<@Nullable Object>asList(
                            d.id(),
                            Fields.get(d.data(), "row"),
                            d.parent() == null ? null : d.parent().id(),
                            d.depth(),
                            d.height()))
                .toList());
  }

  @Test
  void idsAreAcceptedAndRefusedAsInD3() {
    Expected.forEachCase("stratify-ids", c -> check(stratify().uniqueIds(false), c));
  }

  @Test
  void pathsAreAcceptedAndRefusedAsInD3() {
    Expected.forEachCase(
        "stratify-paths",
        c -> check(stratify().uniqueIds(false).path(d -> Fields.get(d, "path")).copy(), c));
  }

  @Test
  void errorsNameTheIds() {
    assertThatThrownBy(() -> of()).hasMessageContaining("no root");
    assertThatThrownBy(() -> of("a", "b")).hasMessageContaining("multiple roots, \"a\", \"b\"");
    assertThatThrownBy(() -> of("a", "bz")).hasMessageContaining("missing parent \"z\" of \"b\"");
    assertThatThrownBy(() -> of("a", "ba", "ba", "cb"))
        .hasMessageContaining("duplicate id \"b\" in rows 1 and 2");
    assertThatThrownBy(() -> of("a", "db", "bc", "cb"))
        .hasMessageContaining("cycle of parents \"b\" -> \"c\" -> \"b\"");
    assertThatThrownBy(() -> of("aa"))
        .hasMessageContaining("no root, and a cycle of parents \"a\" -> \"a\"");
  }

  @Test
  void aDeepTableNeedsNoRecursion() {
    List<Integer> rows = IntStream.range(0, 100_000).boxed().toList();
    assertThat(
            stratify()
                .id((d, i) -> i)
                .parentId((d, i) -> i == 99_999 ? null : i + 1)
                .apply(rows)
                .height())
        .isEqualTo(99_999);
  }

  @Test
  void leavesShareAnIdOnlyOnRequest() {
    var rows = List.of(new Row("a", ""), new Row("b", "a"), new Row("b", "a"));
    assertThatThrownBy(() -> stratify().apply(rows)).hasMessageContaining("duplicate id \"b\"");
    assertThatThrownBy(() -> stratify().path(Row::id).apply(rows))
        .hasMessageContaining("duplicate id \"/b\"");
    var lenient = stratify().uniqueIds(false);
    assertThat(lenient.apply(rows).leaves()).hasSize(2);
    assertThatThrownBy(
            () -> lenient.apply(List.of(rows.get(0), rows.get(1), rows.get(2), new Row("c", "b"))))
        .hasMessageContaining("ambiguous parent \"b\" of \"c\"");
  }
}
