package io.d3j.data;

import static io.d3j.data.Data.csvFormat;
import static io.d3j.data.Data.csvParse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordBindingTest {
  private enum Sky {
    CLEAR,
    LIGHT_RAIN
  }

  private record Day(
      LocalDate date,
      double bodyMass,
      Integer count,
      Sky sky,
      boolean ok,
      String zip,
      @From("€") BigDecimal cost,
      Optional<String> note,
      @Nullable String other) {}

  private record Id(long id, int n) {
    Id {
      if (n < 0) {
        throw new IllegalArgumentException("n is negative");
      }
    }
  }

  @Test
  void forgivesCaseSpacesPunctuationAndUnits() {
    String text =
        "DATE,Body Mass (g),count,Sky,ok,ZIP,€,extra\n2024-01-31,3.5,,light rain,Yes,00501,1.10,x";
    assertThat(csvParse(text, Day.class))
        .containsExactly(
            new Day(
                LocalDate.of(2024, 1, 31),
                3.5,
                null,
                Sky.LIGHT_RAIN,
                true,
                "00501",
                new BigDecimal("1.10"),
                Optional.empty(),
                null));
  }

  @Test
  void keepsEveryDigitOfALong() {
    List<Id> ids = List.of(new Id(9007199254740993L, 12));
    assertThat(csvParse("id,n\n9007199254740993,12.0", Id.class)).isEqualTo(ids);
    assertThat(Json.parse("[{\"id\":9007199254740993,\"n\":12}]").list(Id.class)).isEqualTo(ids);
    assertThat(csvFormat(ids)).isEqualTo("id,n\n9007199254740993,12");
  }

  @ParameterizedTest
  @CsvSource({
    "1.5,not a whole number",
    "'',is missing",
    "3000000000,wider type",
    "many,not a number",
    "-1,n is negative"
  })
  void namesTheLineAndCauseOfABadValue(String value, String cause) {
    assertThatThrownBy(() -> csvParse("id,n\n1,1\n2," + value, Id.class))
        .hasMessageContainingAll("line 3", cause);
  }

  @Test
  void refusesMissingAndAmbiguousColumns() {
    assertThatThrownBy(() -> csvParse("id,m\n1,1", Id.class))
        .hasMessageContainingAll("Id.n", "\"id\", \"m\"", "@From");
    assertThatThrownBy(() -> csvParse("id,n (a),n (b)\n1,1,1", Id.class))
        .hasMessageContaining("\"n (a)\", \"n (b)\"");
  }

  private record Pair(double x, double y) {}

  private record Tree(
      String name,
      double size,
      List<Tree> children,
      Map<Integer, List<Sky>> skies,
      Instant at,
      Pair pair,
      Json rest) {}

  @Test
  void bindsNestedJson() {
    Tree tree =
        Json.parse(
                """
        {"Name": "a", "at": "2024-01-31T10:00Z", "skies": {"7": ["clear"]}, "pair": [1, 2], "rest": {"k": [1]},
         "children": [{"name": "b", "size": 2, "at": 1000}]}""")
            .as(Tree.class);
    assertThat(tree.size()).isNaN();
    assertThat(tree.at()).isEqualTo("2024-01-31T10:00:00Z");
    assertThat(tree.skies()).isEqualTo(Map.of(7, List.of(Sky.CLEAR)));
    assertThat(tree.pair()).isEqualTo(new Pair(1, 2));
    assertThat(tree.rest()).hasToString("{\"k\":[1]}");
    assertThat(tree.children())
        .containsExactly(
            new Tree(
                "b", 2, List.of(), Map.of(), Instant.ofEpochSecond(1), null, Json.parse("null")));
  }

  @Test
  void namesThePathOfJsonThatDoesNotFit() {
    assertThatThrownBy(() -> Json.parse("{\"children\":[{\"size\":\"big\"}]}").as(Tree.class))
        .hasMessageContainingAll("$.children[0].size", "not a number");
    assertThatThrownBy(() -> Json.parse("[{\"x\":1,\"why\":2}]").list(Pair.class))
        .hasMessageContainingAll("Pair.y", "\"x\", \"why\"");
    assertThatThrownBy(() -> Json.parse("[{\"x\":1}]").as(Pair.class))
        .hasMessageContaining("list(Pair.class)");
    assertThatThrownBy(() -> Json.parse("{\"id\":1}").as(Id.class))
        .hasMessageContainingAll("$.n", "boxed");
  }

  @Test
  void refusesKeysThatMatchNoComponent() {
    record Label(String text, Integer size) {}
    assertThatThrownBy(() -> Json.parse("[{\"a\":1}]").list(Label.class))
        .hasMessageContainingAll("Label", "\"a\"");
  }
}
