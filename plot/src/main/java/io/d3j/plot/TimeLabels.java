package io.d3j.plot;

import io.d3j.time.TimeInterval;
import io.d3j.time.Times;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Labels dates on two lines: the unit that changes, and under it the larger one when that changes.
 */
final class TimeLabels {
  private record Unit(TimeInterval interval, String first, String second) {}

  private static final List<Unit> UNITS =
      List.of(
          new Unit(Times.timeYear, "%Y", ""),
          new Unit(Times.timeMonth, "%b", "%Y"),
          new Unit(Times.timeDay, "%-d", "%b"),
          new Unit(Times.timeHour, "%-I %p", "%b %-d"),
          new Unit(Times.timeMinute, "%-I:%M", "%p"),
          new Unit(Times.timeSecond, ":%S", "%-I:%M"),
          new Unit(Times.timeMillisecond, ".%L", ":%M:%S"));

  private TimeLabels() {}

  static List<String> of(double[] millis, ZoneId zone) {
    List<Instant> times = Arrays.stream(millis).mapToObj(Values::instant).toList();
    Unit unit =
        UNITS.stream()
            .filter(u -> times.stream().allMatch(t -> u.interval.zone(zone).floor(t).equals(t)))
            .findFirst()
            .orElseThrow();
    var first = Times.timeFormat(unit.first).zone(zone);
    var second = Times.timeFormat(unit.second).zone(zone);
    List<String> labels = new ArrayList<>();
    String previous = "";
    for (Instant time : times) {
      String context = second.apply(time);
      labels.add(context.equals(previous) ? first.apply(time) : first.apply(time) + "\n" + context);
      previous = context;
    }
    return labels;
  }
}
