package io.d3j.data;

import static io.d3j.data.Data.autoType;
import static io.d3j.data.Data.csv;
import static io.d3j.data.Data.csvParse;
import static io.d3j.data.Data.tsv;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RowTest {
  private static Source column(String... values) {
    return Source.ofText("id\tv\nx\t" + String.join("\nx\t", values));
  }

  private static List<Double> numbers(Source source) {
    return tsv(source, row -> row.number("v"));
  }

  private static List<String> instants(Source source) {
    return tsv(source, row -> String.valueOf(row.instant("v")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1.234|1.234", "12,5|12.5", "0,125|0.125", "1,234.5|1234.5", "1.234,5|1234.5",
            "1,234,567|1234567",
        "1.234.567|1234567", "1\u202f234,5|1234.5", "1'234.5|1234.5", "12,34,567|1234567", "−7|-7",
            "7-|-7",
        "($1,200.50)|-1200.5", "-€3|-3", "3,5 €|3.5", "１２．５|12.5", "1,5E+03|1500",
            "1234,567|1234.567",
        "-inf|-Infinity", "n/a|NaN", "#DIV/0!|NaN", "unknown|NaN", "\" \"|NaN", "\"\"|NaN"
      })
  void readsANumberThatIsPlainOnItsOwn(String text, double expected) {
    assertThat(numbers(column(text))).containsExactly(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"12%", "about 12", "1,23,4", "65+", "(5", "--5", "2024-01-01", "1.2.3", "5 kg"})
  void refusesDigitsThatAreNoNumber(String text) {
    assertThatThrownBy(() -> numbers(column("1", text)))
        .hasMessageContainingAll("line 3", "column \"v\"", text);
  }

  @Test
  void letsTheColumnSettleTheDecimalMark() {
    assertThat(numbers(column("1,234", "2.5"))).containsExactly(1234.0, 2.5);
    assertThat(numbers(column("1,234", "2,5"))).containsExactly(1.234, 2.5);
    assertThat(numbers(column("1.234", "2,5"))).containsExactly(1234.0, 2.5);
    assertThat(numbers(column("1,234", "1,000,000"))).containsExactly(1234.0, 1e6);
  }

  @Test
  void refusesToGuessTheDecimalMark() {
    assertThatThrownBy(() -> numbers(column("1,234", "5")))
        .hasMessageContainingAll("1234 or 1.234", "Source.decimal");
    assertThatThrownBy(() -> numbers(column("1.234", "2,5", "2.5")))
        .hasMessageContaining("Source.decimal");
    assertThatThrownBy(() -> csv(Source.ofText("a;b\n1.234;2,5")).get(0).number("a"))
        .hasMessageContaining("Source.decimal");
    assertThat(numbers(column("1,234").decimal('.'))).containsExactly(1234.0);
    assertThat(numbers(column("1,234", "1.234").decimal(','))).containsExactly(1.234, 1234.0);
    assertThatThrownBy(() -> numbers(column("2.5").decimal(',')))
        .hasMessageContaining("decimal mark");
  }

  @Test
  void typesTheDecimalCommasOfASemicolonFile() {
    assertThat(csv(Source.ofText("a;b\n1.234;x\n2,5;y\n"), autoType))
        .extracting(row -> row.get("a"))
        .containsExactly(1234.0, 2.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-01-31",
        "2024/1/31",
        "20240131",
        "31/01/2024",
        "1/31/2024",
        "31.01.2024",
        "1/31/24",
        "31 Jan 2024",
        "31-Jan-24",
        "January 31st, 2024",
        "Wed, 31 Jan 2024 00:00:00 GMT",
        "31. Januar 2024",
        "2024年1月31日",
        "2024-01-31 00:00:00",
        "2024-01-31T01:00:00.000+01:00",
        "1/31/2024 12:00 AM",
        "2024-01-30 19:00-05",
        "Wed Jan 31 2024 01:00:00 GMT+0100 (Central European Standard Time)",
        "31JAN2024"
      })
  void readsTheCommonSpellingsOfADate(String text) {
    assertThat(instants(column(text))).containsExactly("2024-01-31T00:00:00Z");
  }

  @Test
  void readsPartialAndMissingDates() {
    assertThat(instants(column("2024", "2024-02", "Mar 2024", "04/2024", "", "n/a")))
        .containsExactly(
            "2024-01-01T00:00:00Z",
            "2024-02-01T00:00:00Z",
            "2024-03-01T00:00:00Z",
            "2024-04-01T00:00:00Z",
            "null",
            "null");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-02-30",
        "45322",
        "soon",
        "13/13/2024",
        "2024-01-31 25:00",
        "12:30",
        "2024.5",
        "2024-01-31 10:00 PST",
        "Jan 24",
        "1 2"
      })
  void refusesWhatIsNoDate(String text) {
    assertThatThrownBy(() -> instants(column(text)))
        .hasMessageContainingAll("line 2", "is not a date");
  }

  @Test
  void letsTheColumnOrASettingSettleTheOrderOfDayAndMonth() {
    assertThat(instants(column("01/02/2024", "13/02/2024"))).startsWith("2024-02-01T00:00:00Z");
    assertThat(instants(column("01/02/2024", "02/13/2024"))).startsWith("2024-01-02T00:00:00Z");
    assertThat(instants(column("01/02/03").dateOrder(DateOrder.YMD)))
        .startsWith("2001-02-03T00:00:00Z");
    assertThatThrownBy(() -> instants(column("01/02/2024", "01/03/2024")))
        .hasMessageContainingAll("2024-01-02", "2024-02-01", "Source.dateOrder");
    assertThatThrownBy(() -> instants(column("01/02/2024", "13/02/2024", "02/13/2024")))
        .hasMessageContaining("Source.dateOrder");
    assertThatThrownBy(() -> instants(column("13/02/2024").dateOrder(DateOrder.MDY)))
        .hasMessageContaining("MDY");
  }

  @Test
  void appliesTheZoneOnlyWhereTheTextHasNone() {
    assertThat(
            instants(
                column("2024-07-01 3:30 pm", "2024-07-01T15:30Z").zone(ZoneId.of("Europe/Paris"))))
        .containsExactly("2024-07-01T13:30:00Z", "2024-07-01T15:30:00Z");
  }

  @Test
  void keepsAPostcodesZerosAsAString() {
    Row row = csvParse("zip\n00501", autoType).get(0);
    assertThat(row.string("zip")).isEqualTo("00501");
    assertThat(row.get("zip")).isEqualTo(501.0);
  }

  @Test
  void listsTheColumnsWhenOneIsUnknown() {
    assertThatThrownBy(() -> csvParse("a,b c\n1,2").get(0).number("z"))
        .hasMessage("No column \"z\" in the text; its columns are \"a\", \"b c\"");
  }
}
