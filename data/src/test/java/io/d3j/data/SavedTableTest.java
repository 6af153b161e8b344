package io.d3j.data;

import static io.d3j.data.Data.csv;
import static io.d3j.data.Data.csvParse;
import static io.d3j.data.Data.dsv;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavedTableTest {
  private static final String CLEAN = "name,value\nZoë,1\nBob,2\n";

  private static Table<Row> load(String text) {
    return csv(Source.ofText(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,value\r\nZoë,1\rBob,2",
        "name;value\nZoë;1\nBob;2\n",
        "name\tvalue\nZoë\t1\nBob\t2\n",
        "name|value\nZoë|1\nBob|2\n",
        "\"name\";\"value\"\n\"Zoë\";\"1\"\n\"Bob\";\"2\"\n",
        "sep=;\r\nname;value\r\nZoë;1\r\nBob;2\r\n",
        "\"sep=^\"\nname^value\nZoë^1\nBob^2\n",
        "Sales\nname,value\nZoë,1\nBob,2\n",
        "Sales,\n,\nname,value\nZoë,1\nBob,2\n",
        "Sales, by name, 2024\n\nname,value\nZoë,1\nBob,2\n",
        "Sales, by name, 2024\nname,value\nZoë,1\nBob,2\n",
        "Sales, 2024\n\nname,value\nZoë,1\nBob,2\n",
        "Sales, 2024\nname;value\nZoë;1\nBob;2\n",
        "\"Big\" sales\n# made 2024-01-01\nname,value\nZoë,1\nBob,2\n",
        "\n\nname,value\n\nZoë,1\n  \n,\nBob,2\n,,\n\n",
        " name ,value\u00a0\nZoë,1\nBob,2\n",
        "name, value\nZoë, \"1\"\nBob, 2\n",
        "name,value,,\nZoë,1,,\nBob,2,\n",
        "name,value\nZoë,1,\nBob,2,\n",
        "```csv\nname,value\nZoë,1\nBob,2\n```\n"
      })
  void givesTheRowsOfTheCleanFile(String saved) {
    assertThat(load(saved).columns()).containsExactly("name", "value");
    assertThat(load(saved)).isEqualTo(csvParse(CLEAN));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",value\na,1\nb,2\n",
        ",2019,2020\na,1,2\n",
        ",a\nx,y\nz,1\n",
        "tags\na;b;c\nd;e;f\n",
        "id,tags\n1,a;b;c\n2,d;e;f\n",
        "id,\"p;q\"\n1,\"a;b\"\n",
        "a,b,c\nx,y\nz,1\n",
        "a,b\nx,NA\ny,2\n",
        "a,b\nx,pending\ny,2\nz,3\n",
        "#,name\n1, indented \n",
        "size,name\n5\",nail\n",
        "only\n",
        ""
      })
  void readsACleanFileAsD3Does(String text) {
    assertThat(load(text).columns()).isEqualTo(csvParse(text).columns());
    assertThat(load(text)).isEqualTo(csvParse(text));
  }

  @Test
  void findsAHeaderOfYearsBelowNotes() {
    String text =
        "\"Source\",\"Survey\",\n\n\"Updated\",\"2024-01-01\",\n\nCountry,Code,2019,2020,\nChad,TD,1,2,\n";
    assertThat(load(text).columns()).containsExactly("Country", "Code", "2019", "2020");
  }

  @Test
  void prefersSemicolonsWhenTheCommasAreDecimal() {
    assertThat(load("item;price, net\ntea;1,5\n").get(0).number("price, net")).isEqualTo(1.5);
    assertThat(load("a;b\n1,5;2,5\n3,5;4,5\n").get(1).number("b")).isEqualTo(4.5);
  }

  @Test
  void numbersDuplicateHeaders() {
    assertThat(load("a,a,a_2,a\n1,2,3,4").get(0))
        .isEqualTo(Map.of("a", "1", "a_3", "2", "a_2", "3", "a_4", "4"));
  }

  @Test
  void takesWhatItWouldDetectAsSettings() {
    Source source = Source.ofText("x:y\na;b:c\n1;2:3\n");
    assertThat(csv(source.delimiter(':').headerLine(2)))
        .isEqualTo(List.of(Map.of("a;b", "1;2", "c", "3")));
    assertThat(dsv(":", source).columns()).containsExactly("x", "y");
    assertThatThrownBy(() -> csv(source.headerLine(9))).hasMessageContaining("before line 9");
  }

  @Test
  void keepsQuotesThatOpenButDoNotEncloseAField() {
    assertThat(load("name,n\n\"Buzz\" Aldrin,2\n").get(0).string("name"))
        .isEqualTo("\"Buzz\" Aldrin");
  }

  @Test
  void refusesWhatWouldLoseData() {
    assertThatThrownBy(() -> load("a,b\n\"x\ny\",1\n1,2,3\n4,5"))
        .hasMessageContainingAll("line 4", "3 fields", "Source.delimiter");
    assertThatThrownBy(() -> load("a,b\n1,2\n\"3,4\n5,6\n"))
        .hasMessageContainingAll("line 3", "not closed");
    assertThatThrownBy(() -> load("value\n1,5\n2,5\n")).hasMessageContaining("line 2");
  }
}
