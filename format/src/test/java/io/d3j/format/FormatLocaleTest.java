package io.d3j.format;

import static io.d3j.format.Formats.format;
import static io.d3j.format.Formats.formatCompact;
import static io.d3j.format.Formats.formatDefaultLocale;
import static io.d3j.format.Formats.formatLocale;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FormatLocaleTest {

  @Test
  void javaLocalesGiveTheirSeparatorsCurrencyAndNumerals() {
    assertEquals("−1.234,50\u00a0€", formatLocale(Locale.GERMANY).format("$,.2f").apply(-1234.5));
    assertEquals("50\u00a0%", formatLocale(Locale.GERMANY).format(".0%").apply(0.5));
    assertEquals(
        "1,23,45,678", formatLocale(Locale.forLanguageTag("en-IN")).format(",d").apply(12345678));
    assertEquals("١٢٫٥", formatLocale(Locale.forLanguageTag("ar-EG")).format(".1f").apply(12.5));
  }

  @Test
  void compactMoneyCountsInBillionsAndHasNoSmallUnits() {
    assertEquals(
        List.of("$5B", "$1.5K", "$1M", "$0.05", "$0", "−$2000T"),
        List.of(5e9, 1500, 999_999.9, 0.05, 0, -2e15).stream().map(formatCompact("$")).toList());
    assertEquals(
        "0.5 bn",
        formatDefaultLocale().compact("k", " m", " bn").formatPrefix(".1", 1e9).apply(5e8));
  }

  @Test
  void aLocaleIsUnaffectedByItsDefinition() {
    var definition = new FormatLocaleDefinition().decimal(",");
    var locale = formatDefaultLocale(definition);
    definition.decimal("!");
    locale.definition().decimal("?");
    assertEquals("1,5", locale.format("").apply(1.5));
    assertEquals("1.5", format("").apply(1.5));
  }

  @Test
  void badDefinitionsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> formatLocale(Map.of("decimals", ",")));
    assertThrows(IllegalArgumentException.class, () -> formatLocale(Map.of("currency", "$")));
    assertThrows(IllegalArgumentException.class, () -> new FormatLocaleDefinition().grouping(0));
  }
}
