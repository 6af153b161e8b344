package io.d3j.scale;

import static io.d3j.scale.Scales.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.array.LimitExceededException;
import io.d3j.conformance.Expected;
import io.d3j.time.Times;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class TimeScaleTest {
  @Test
  void equalsD3InEveryZone() {
    Expected.forEachCase(
        "time",
        c -> {
          boolean utc = c.get("utc").bool();
          TimeScale scale =
              (utc ? scaleUtc() : scaleTime().zone(ZoneId.of(c.get("zone").string())))
                  .domain(c.get("domain").numbers())
                  .range(20, 940);
          double count = c.get("count").number();
          List<Instant> ticks = scale.ticks(count);
          c.get("ticks").assertEqualTo(ticks);
          c.get("positions").assertEqualTo(ticks.stream().map(scale).toList());
          c.get("inverse").assertEqualTo(scale.invert(c.get("position").number()));
          c.get("labels").assertEqualTo(ticks.stream().map(scale.tickFormat(count)).toList());
          c.get("specified")
              .assertEqualTo(ticks.stream().map(scale.tickLabels(count, "%d %H:%M")).toList());
          c.get("nice").assertEqualTo(scale.copy().nice(count).domain());
          c.get("quarters")
              .assertEqualTo(scale.ticks((utc ? Times.utcMonth : Times.timeMonth).every(3)));
          c.get("wholeDays")
              .assertEqualTo(scale.copy().nice(utc ? Times.utcDay : Times.timeDay).domain());
        });
  }

  @Test
  void localDatesAreReadInTheZoneWheneverThatIsSet() {
    var day = LocalDate.of(2024, 1, 1);
    var x = scaleTime().domain(day, day.plusDays(2)).zone(ZoneId.of("Asia/Kathmandu"));
    assertThat(x.domain().get(0)).isEqualTo("2023-12-31T18:15:00Z");
    assertThat(x.apply(day.plusDays(1))).isEqualTo(0.5);
  }

  @Test
  void labelsFollowTheLocale() {
    assertThat(
            scaleUtc()
                .locale(Times.timeFormatLocale(Locale.GERMANY))
                .tickFormat()
                .apply(LocalDate.of(2024, 3, 1)))
        .isEqualTo("März");
  }

  @Test
  void theExtentOfNoDataGivesNoTicks() {
    var x = scaleUtc().domain(Arrays.asList(null, null)).nice();
    assertThat(x.ticks()).isEmpty();
    assertThat(x.apply(Instant.EPOCH)).isNaN();
  }

  @Test
  void tooManyTicksAreRefused() {
    assertThatThrownBy(() -> scaleUtc().ticks(Times.utcMillisecond))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("TICKS");
  }
}
