package io.d3j.format;

import static io.d3j.format.Formats.format;
import static io.d3j.format.Formats.formatDefaultLocale;
import static io.d3j.format.Formats.formatLocale;
import static io.d3j.format.Formats.formatPrefix;
import static io.d3j.format.Formats.formatSpecifier;
import static io.d3j.format.Formats.precisionFixed;
import static io.d3j.format.Formats.precisionPrefix;
import static io.d3j.format.Formats.precisionRound;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.d3j.array.Limit;
import io.d3j.array.LimitExceededException;
import io.d3j.array.Limits;
import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class FormatsTest {

  @Test
  void formatsEqualD3s() {
    Expected.forEachCase("formats", c -> check(formatDefaultLocale(), c));
  }

  @Test
  void formatsInD3sLocalesEqualD3s() {
    Expected.forEachCase(
        "locales",
        c -> {
          Map<String, @Nullable Object> definition = new HashMap<>();
          c.get("definition")
              .members()
              .forEach((name, member) -> definition.put(name, member.value()));
          c.get("cases").list().forEach(each -> check(formatLocale(definition), each));
        });
  }

  @Test
  void specifiersAreAcceptedAndRefusedAsInD3() {
    Expected.forEachCase(
        "specifiers",
        c -> {
          String text = c.get("text").string();
          if (c.get("spelt").isNull()) {
            assertThrows(IllegalArgumentException.class, () -> formatSpecifier(text));
          } else {
            c.get("spelt").assertEqualTo(formatSpecifier(text).toString());
          }
        });
  }

  @Test
  void precisionsEqualD3s() {
    Expected.forEachCase(
        "precisions",
        c -> {
          double step = c.get("step").number();
          double max = c.get("max").number();
          c.get("digits")
              .assertEqualTo(
                  List.of(
                      precisionFixed(step), precisionPrefix(step, max), precisionRound(step, max)));
        });
  }

  @Test
  void anInvalidSpecifierIsQuotedWithItsColumn() {
    var error = assertThrows(IllegalArgumentException.class, () -> format(".2f,"));
    assertTrue(
        String.valueOf(error.getMessage())
            .startsWith("Invalid format \".2f,\": unexpected \",\" at column 4"));
  }

  @Test
  void aReferenceOfZeroGivesNoPrefix() {
    assertEquals("1500.0", formatPrefix(".1", 0).apply(1500));
  }

  @Test
  void widthIsLimited() {
    assertThrows(LimitExceededException.class, () -> format("99999999999999d"));
    assertEquals(
        20_000,
        format("20000d", Limits.DEFAULT.with(Limit.FORMAT_WIDTH, 20_000)).apply(1).length());
  }

  private static void check(FormatLocale locale, Json c) {
    String specifier = c.get("specifier").string();
    double[] values = c.get("values").numbers();
    c.get("spelt").assertEqualTo(locale.format(specifier).toString());
    c.get("texts").assertEqualTo(Arrays.stream(values).mapToObj(locale.format(specifier)).toList());
    c.get("prefixed")
        .assertEqualTo(
            Arrays.stream(values)
                .mapToObj(locale.formatPrefix(specifier, c.get("reference").number()))
                .toList());
  }
}
