package io.d3j.data;

import static io.d3j.data.Data.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.array.Limit;
import io.d3j.array.LimitExceededException;
import io.d3j.array.Limits;
import io.d3j.conformance.Datasets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "barley",
        "countries-110m",
        "flare",
        "miserables",
        "penguins",
        "unemployment-across-industries",
        "volcano"
      })
  void readsAndRewritesEachDataset(String name) {
    Path file = Datasets.path(name + ".json");
    Json json = json(file);
    io.d3j.conformance.Json.read(file).assertEqualTo(json.value());
    assertThat((Object) Json.parse(json.toString())).isEqualTo(json).hasSameHashCodeAs(json);
  }

  @Test
  void treatsWhatIsAbsentAsUndefined() {
    Json json = Json.parse("{\"id\":7,\"children\":[{\"size\":null}]}");
    Json leaf = json.get("children").get(0);
    assertThat(json.string("id")).isEqualTo("7");
    assertThat(leaf.number("size")).isNaN();
    assertThat(leaf.string("id")).isNull();
    assertThat(leaf.get("children").list()).isEmpty();
    assertThat(List.of(leaf.has("size"), leaf.has("id"))).containsExactly(true, false);
  }

  @Test
  void namesASlipOrAWrongType() {
    Json json = Json.parse("{\"nodes\":[{\"x\":[]}]}");
    assertThatThrownBy(() -> json.get("nodez").list())
        .hasMessageContainingAll("nodez", "\"nodes\"");
    assertThatThrownBy(() -> json.get("nodes").get(0).number("x"))
        .hasMessageContainingAll("$.nodes[0].x", "an array");
    assertThatThrownBy(json::list).hasMessageContaining("expected an array");
  }

  @Test
  void comparesByContent() {
    assertThat((Object) Json.parse("{\"a\":1.0,\"b\":[2]}"))
        .isEqualTo(Json.parse("{\"b\":[2],\"a\":1}"))
        .isNotEqualTo(Json.parse("{\"a\":1,\"b\":[3]}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[1,\n2,]", "[1,\nNaN]", "[1]\n[2]", "{\n'a':1}", "[\n// note\n1]", "[\n{\"a\":1"})
  void givesTheLineOfASyntaxError(String text) {
    assertThatThrownBy(() -> Json.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("line 2, column")
        .hasMessageNotContainingAny("Feature", "REDACTED");
  }

  @Test
  void limitsNestingButNeverOverflowsTheStack() {
    String deep = "[".repeat(50_000) + "]".repeat(50_000);
    assertThatThrownBy(() -> Json.parse(deep))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("Limit.NESTING");
    Source roomy = Source.ofText(deep).limits(Limits.DEFAULT.with(Limit.NESTING, 50_000));
    Json json = json(roomy);
    assertThat(json.toString()).isEqualTo(deep);
    assertThat(json.equals(json(roomy))).isTrue();
    assertThat(json.value() instanceof List).isTrue();
  }
}
