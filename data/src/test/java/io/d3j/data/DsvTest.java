package io.d3j.data;

import static io.d3j.data.Data.autoType;
import static io.d3j.data.Data.csv;
import static io.d3j.data.Data.csvFormat;
import static io.d3j.data.Data.csvFormatRow;
import static io.d3j.data.Data.csvParse;
import static io.d3j.data.Data.dsvFormat;
import static io.d3j.data.Data.tsv;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.conformance.Datasets;
import io.d3j.conformance.Expected;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class DsvTest {
  @Test
  void parsesAsD3DoesEvenWhenMalformed() {
    Expected.forEachCase(
        "parse",
        c -> {
          Dsv dsv = dsvFormat(c.get("delimiter").string());
          String text = c.get("text").string();
          c.get("rows").assertEqualTo(dsv.parseRows(text));
          c.get("columns").assertEqualTo(dsv.parse(text).columns());
          c.get("objects").assertEqualTo(dsv.parse(text));
        });
  }

  @Test
  void infersTypesAsD3DoesInTheSystemZone() {
    TimeZone before = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone(ZoneId.of("America/New_York")));
    try {
      Expected.forEachCase(
          "auto-type",
          c -> {
            String text = c.get("text").string();
            String csv = "a,b\n" + csvFormatRow(text, "x");
            Object value = csvParse(csv, autoType).get(0).get("a");
            c.get("value").assertEqualTo(value);
            assertThat(value instanceof Instant).isEqualTo(c.get("isDate").bool());
            assertThat(autoType(csvParse(csv).get(0)).get("a")).isEqualTo(value);
            assertThat(autoType(List.of(text))).containsExactly(value);
          });
    } finally {
      TimeZone.setDefault(before);
    }
  }

  @Test
  void formatsAsD3Does() {
    Expected.forEachCase(
        "format",
        c -> {
          Dsv dsv = dsvFormat(c.get("delimiter").string());
          List<Map<String, Object>> rows = new ArrayList<>();
          for (var object : c.get("objects").list()) {
            Map<String, Object> row = new LinkedHashMap<>();
            object
                .members()
                .forEach(
                    (key, v) ->
                        row.put(
                            key, v.value() instanceof Map ? v.get("date").instant() : v.value()));
            rows.add(row);
          }
          c.get("format").assertEqualTo(dsv.format(rows));
          c.get("body").assertEqualTo(dsv.formatBody(rows));
          c.get("chosen").assertEqualTo(dsv.format(rows, "b", "z", "a"));
          c.get("rows").assertEqualTo(dsv.formatRows(rows.stream().map(Map::values).toList()));
        });
  }

  @Test
  void loadsTheDatasetsAsD3Does() {
    Expected.forEachCase(
        "datasets",
        c -> {
          Path file = Datasets.path(c.get("name").string());
          Table<Row> rows =
              file.toString().endsWith("tsv") ? tsv(file, autoType) : csv(file, autoType);
          assertThat(rows.size()).isEqualTo(c.get("length").integer());
          c.get("everyFiftieth")
              .assertEqualTo(
                  IntStream.range(0, rows.size())
                      .filter(i -> i % 50 == 0)
                      .mapToObj(rows::get)
                      .toList());
        });
  }

  @Test
  void dropsAByteOrderMark() {
    assertThat(csvParse("\uFEFF\"a\",b\n1,2").columns()).containsExactly("a", "b");
  }

  @Test
  void keepsDuplicateColumnsReachableByPosition() {
    Row row = csvParse("a,a\n1,2").get(0);
    assertThat(List.of(row.string("a"), row.string(0), row.string(1)))
        .containsExactly("2", "1", "2");
  }

  @Test
  void guardsAgainstFormulasOnlyWhenAsked() {
    List<Object> row = List.of("=1+1", " @x", "-2+3", "+A1", "\tx", -2.5, "-7", "a;=b", "ok");
    assertThat(dsvFormat(',').escapeFormulas(true).formatRow(row))
        .isEqualTo("'=1+1,' @x,'-2+3,'+A1,\"'\tx\",-2.5,-7,\"a;=b\",ok");
    assertThat(csvFormatRow(row)).startsWith("=1+1, @x,");
    assertThat(dsvFormat(',').escapeFormulas(true).format(List.of(Map.of("=h", 1))))
        .isEqualTo("'=h\n1");
  }

  @Test
  void refusesDelimitersAndRowsThatCannotWork() {
    assertThatThrownBy(() -> dsvFormat("||")).hasMessageContaining("one character");
    assertThatThrownBy(() -> dsvFormat('"')).hasMessageContaining("double quote");
    assertThatThrownBy(() -> csvFormat(List.of("x"))).hasMessageContaining("formatRows");
  }

  @Provide
  Arbitrary<List<String>> awkwardTexts() {
    return Arbitraries.strings()
        .withChars("a1 ,;\t|\"\r\n'é")
        .ofMaxLength(6)
        .list()
        .ofMinSize(1)
        .ofMaxSize(6);
  }

  @Property(seed = "3", tries = 300)
  void whatIsFormattedParsesAndLoadsAsTheSameText(@ForAll("awkwardTexts") List<String> texts) {
    List<Map<String, String>> rows =
        texts.stream().map(t -> Map.of("id", "x", "text", t, "note", t + t)).toList();
    String text = csvFormat(rows, "id", "text", "note");
    assertThat(csvParse(text)).isEqualTo(rows);
    assertThat(csv(Source.ofText(text))).isEqualTo(rows);
  }
}
