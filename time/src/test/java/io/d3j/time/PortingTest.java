package io.d3j.time;

import static io.d3j.time.Times.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PortingTest {
  @Test
  void calendar() {
    var date = utcParse("%b %d %Y").apply("Mar 5 2012");
    assertThat(utcSunday.count(utcYear(date), date) * 16).isEqualTo(144);
    assertThat(utcFormat("%a %-d %B %Y").apply(date)).isEqualTo("Mon 5 March 2012");
    assertThat(utcMonths(utcYear.apply(date), date).stream().map(utcFormat("%b")))
        .containsExactly("Jan", "Feb", "Mar");
  }

  @Test
  void weekdaysOnly() {
    var weekdays = utcDay.filter(d -> d.atZone(ZoneOffset.UTC).getDayOfWeek().getValue() < 6);
    assertThat(Stream.of("2024-03-08").map(isoParse).map(weekdays::offset).map(isoFormat))
        .containsExactly("2024-03-11T00:00:00.000Z");
  }
}
