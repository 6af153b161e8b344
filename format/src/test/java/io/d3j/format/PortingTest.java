package io.d3j.format;

import static io.d3j.format.Formats.format;
import static io.d3j.format.Formats.formatPrefix;
import static io.d3j.format.Formats.formatSpecifier;
import static io.d3j.format.Formats.precisionFixed;
import static io.d3j.format.Formats.precisionPrefix;
import static io.d3j.format.Formats.str;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Call sites from D3's examples, which must compile with no cast or type witness. */
class PortingTest {

  @Test
  void aFormatTakesAnyKindOfNumber() {
    var grouped = format(",d");
    Integer boxed = 1000;
    assertEquals(
        Set.of("1,000"),
        new HashSet<>(
            List.of(
                grouped.apply(1000),
                grouped.apply(1000L),
                grouped.apply(boxed),
                grouped.apply("1e3"))));
    assertEquals("  ☃", format(">3c").apply("☃"));
  }

  @Test
  void aSpecifierIsAdjustedAndUsed() {
    var specifier = formatSpecifier("f");
    specifier.precision(precisionFixed(0.01));
    assertEquals("42.00", format(specifier).apply(42));
    assertEquals("1.2M", formatPrefix("." + precisionPrefix(1e5, 1.3e6), 1.3e6).apply(1.2e6));
  }

  @Test
  void templateLiteralsPrintNumbersAsJavaScriptDoes() {
    assertEquals(
        "translate(3,0.1) 1e+21 1,2.5",
        str("translate(", 3.0, ",", 0.1f, ") ", 1e21, " ", new double[] {1, 2.5}));
  }
}
