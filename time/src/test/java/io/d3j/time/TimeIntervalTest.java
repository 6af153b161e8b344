package io.d3j.time;

import static io.d3j.time.Times.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.array.Limit;
import io.d3j.array.LimitExceededException;
import io.d3j.array.Limits;
import io.d3j.conformance.Expected;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class TimeIntervalTest {
  private static final Instant EPOCH = Instant.EPOCH;

  @Test
  void everyIntervalEqualsD3InEveryZone() {
    Expected.forEachCase(
        "intervals",
        c -> {
          String name = c.get("name").string();
          CountableTimeInterval unit =
              name.startsWith("time")
                  ? named(name).zone(ZoneId.of(c.get("zone").string()))
                  : named(name);
          TimeInterval interval = unit.every(c.get("every").number());
          Instant time = c.get("time").instant();
          Instant stop = c.get("stop").instant();
          c.get("floor").assertEqualTo(interval.floor(time));
          c.get("ceil").assertEqualTo(interval.ceil(time));
          c.get("round").assertEqualTo(interval.round(time));
          c.get("moved").assertEqualTo(interval.offset(time, c.get("offset").number()));
          c.get("range").assertEqualTo(interval.range(time, stop, c.get("step").number()));
          c.get("count").assertEqualTo(unit.count(time, stop));
          c.get("plural").assertEqualTo(unit.range(time, stop, c.get("step").number()));
        });
  }

  @Test
  void ticksEqualD3InEveryZone() {
    Expected.forEachCase(
        "ticks",
        c -> {
          ZoneId zone = ZoneId.of(c.get("zone").string());
          Instant start = c.get("start").instant();
          Instant stop = c.get("stop").instant();
          double count = c.get("count").number();
          boolean utc = c.get("utc").bool();
          c.get("ticks")
              .assertEqualTo(
                  utc ? utcTicks(start, stop, count) : timeTicks(start, stop, count, zone));
          TimeInterval interval =
              utc
                  ? utcTickInterval(start, stop, count)
                  : timeTickInterval(start, stop, count, zone);
          c.get("next").assertEqualTo(interval == null ? null : interval.offset(start));
        });
  }

  @Test
  void everyKindOfTimeGoesIn() {
    var tokyo = ZoneId.of("Asia/Tokyo");
    var day = timeDay.zone(tokyo);
    var noon = ZonedDateTime.of(2024, 5, 1, 12, 0, 0, 0, tokyo);
    assertThat(
            List.of(
                day.floor(noon),
                day.floor(noon.toOffsetDateTime()),
                day.floor(noon.toLocalDateTime()),
                day.floor(noon.toLocalDate()),
                day.floor(YearMonth.of(2024, 5)),
                day.floor(new java.sql.Date(noon.toInstant().toEpochMilli()))))
        .containsOnly(Instant.parse("2024-04-30T15:00:00Z"));
    assertThatThrownBy(() -> day.floor(LocalTime.NOON)).hasMessageContaining("12:00");
    assertThatThrownBy(() -> day.floor(Instant.MAX)).hasMessageContaining("100,000,000 days");
    assertThatThrownBy(() -> day.offset(noon, 1e30)).hasMessageContaining("100,000,000 days");
  }

  @Test
  void timeFormsFollowTheSystemZone() {
    assertThat(timeDay.zone()).isEqualTo(ZoneId.systemDefault());
    assertThat(utcDay.zone()).isEqualTo(ZoneOffset.UTC);
  }

  @Test
  void aFilteredStepBackCrossesADayThatNeverWas() {
    var apia = ZoneId.of("Pacific/Apia");
    assertThat(timeDay.zone(apia).every(4).offset(LocalDate.of(2012, 1, 1), -1))
        .isEqualTo(LocalDate.of(2011, 12, 29).atStartOfDay(apia).toInstant());
  }

  @Test
  void aCustomIntervalCountsAndThins() {
    var hours =
        timeInterval(
            t -> t.truncatedTo(ChronoUnit.HOURS),
            (t, step) -> t.plus(step, ChronoUnit.HOURS),
            (a, b) -> ChronoUnit.HOURS.between(a, b));
    Instant stop = EPOCH.plusSeconds(40_000);
    assertThat(hours.count(EPOCH, stop)).isEqualTo(11);
    assertThat(hours.every(3).range(EPOCH, stop)).isEqualTo(utcHours(EPOCH, stop, 3)).hasSize(4);
  }

  @Test
  void whatWouldExhaustTimeOrMemoryIsRefused() {
    Instant later = Instant.parse("2020-01-01T00:00:00Z");
    assertThatThrownBy(() -> utcMilliseconds(EPOCH, later))
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> utcTicks(EPOCH, later, 1e9)).hasMessageContaining("TICKS");
    var never = utcSecond.filter(t -> false).limits(Limits.DEFAULT.with(Limit.RANGE, 1000));
    assertThatThrownBy(() -> never.floor(later)).hasMessageContaining("filter");
    assertThatThrownBy(() -> never.offset(later)).hasMessageContaining("filter");
    assertThatThrownBy(() -> utcDay.every(0)).hasMessageContaining("at least 1");
  }

  @Property(seed = "3", tries = 200)
  void aTimeLiesBetweenItsFloorAndCeiling(
      @ForAll @LongRange(min = -4_000_000_000_000L, max = 4_000_000_000_000L) long millis) {
    Instant time = Instant.ofEpochMilli(millis);
    for (var unit : List.of(timeDay, timeMonday, timeMonth, timeYear)) {
      var interval = unit.zone(ZoneId.of("America/Sao_Paulo"));
      assertThat(time).isBetween(interval.floor(time), interval.ceil(time));
    }
  }

  private static CountableTimeInterval named(String name) {
    try {
      return (CountableTimeInterval) Times.class.getField(name).get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(name, e);
    }
  }
}
