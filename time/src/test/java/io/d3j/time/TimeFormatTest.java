package io.d3j.time;

import static io.d3j.time.Times.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class TimeFormatTest {
  private static final LocalDateTime TIME = LocalDateTime.of(2024, 3, 5, 14, 7, 9);

  @Test
  void everyDirectiveWritesAsD3() {
    Expected.forEachCase(
        "formats",
        c ->
            c.get("text")
                .assertEqualTo(
                    timeFormat(c.get("specifier").string())
                        .zone(zone(c))
                        .apply(c.get("time").instant())));
  }

  @Test
  void soundAndDamagedTextReadsAsD3() {
    Expected.forEachCase(
        "parses",
        c ->
            c.get("time")
                .assertEqualTo(
                    timeParse(c.get("specifier").string())
                        .zone(zone(c))
                        .apply(c.get("text").string())));
  }

  @Test
  void isoTextReadsAndWritesAsD3() {
    Expected.forEachCase(
        "iso",
        c -> {
          Instant time = isoParse(c.get("text").string());
          if (c.get("local").bool()) {
            time = time.atZone(ZoneId.systemDefault()).toLocalDateTime().toInstant(ZoneOffset.UTC);
          }
          c.get("time").assertEqualTo(time);
          c.get("written").assertEqualTo(time == null ? null : isoFormat(time));
        });
  }

  @Test
  void theDayOfTheYearIsRightWhereItsFirstMidnightWasSkipped() {
    assertThat(timeFormat("%j").zone(ZoneId.of("Asia/Kathmandu")).apply(LocalDate.of(1986, 1, 2)))
        .isEqualTo("002");
  }

  @Test
  void theFirstCenturyHasLeapDays() {
    assertThat(utcParse("%Y %j").apply("0024 060")).isEqualTo("0024-02-29T00:00:00Z");
  }

  @Test
  void anIsoWeekDateKeepsItsWeekday() {
    assertThat(utcParse("%G-W%V-%u").apply("2024-W10-5")).isEqualTo("2024-03-08T00:00:00Z");
  }

  @Test
  void aJdkLocaleGivesNamesAndPatterns() {
    assertThat(timeFormatLocale(Locale.GERMANY).utcFormat("%A, %-d. %B|%x|%X").apply(TIME))
        .isEqualTo("Dienstag, 5. März|05.03.2024|14:07:09");
  }

  @Test
  void localesReadWhatTheyWrite() {
    for (String tag :
        List.of("en-US", "fr", "tr", "ar", "ja", "ko", "cs", "vi", "ru", "pt-BR", "zh-TW")) {
      TimeLocale locale = timeFormatLocale(Locale.forLanguageTag(tag));
      for (int month = 1; month <= 12; month++) {
        Instant time = TIME.withMonth(month).toInstant(ZoneOffset.UTC);
        for (String specifier : List.of("%c", "%x %X", "%A %d %B %Y %X")) {
          assertThat(locale.utcParse(specifier).apply(locale.utcFormat(specifier).apply(time)))
              .as(tag + specifier)
              .isEqualTo(time);
        }
      }
    }
  }

  @Test
  void theDefaultLocaleNeverChanges() {
    assertThat(timeFormatDefaultLocale(Locale.FRANCE).utcFormat("%B").apply(TIME))
        .isEqualTo("mars");
    assertThat(utcFormat("%B").apply(TIME)).isEqualTo("March");
  }

  @Test
  void aFaultyDefinitionIsRefused() {
    var en = TimeLocale.EN_US.definition();
    var circular =
        new TimeLocaleDefinition(
            "%x", "%c", "", en.periods(), en.days(), en.shortDays(), en.months(), en.shortMonths());
    assertThatThrownBy(() -> timeFormatLocale(circular).format("%c"))
        .hasMessageContaining("defined by itself");
    assertThatThrownBy(
            () ->
                new TimeLocaleDefinition(
                    "", "", "", en.days(), en.days(), en.days(), en.months(), en.months()))
        .hasMessageContaining("periods");
  }

  private static ZoneId zone(Json c) {
    return c.get("zone").isNull() ? ZoneOffset.UTC : ZoneId.of(c.get("zone").string());
  }
}
