package io.d3j.time;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import java.time.ZoneId;

/**
 * The boundaries whose field is a multiple of a step. They are found by search, as a filter's are.
 */
final class EveryNth implements Boundaries {
  private final Countable all;
  private final long step;
  private final Boundaries search;

  EveryNth(Countable all, long step) {
    this.all = all;
    this.step = step;
    this.search = new FilteredBoundaries(all, (time, zone) -> all.field(time, zone) % step == 0);
  }

  @Override
  public long floor(long time, ZoneId zone, Limits limits) {
    refuseHopelessSearch(1, limits);
    return search.floor(time, zone, limits);
  }

  @Override
  public long offset(long time, long steps, ZoneId zone, Limits limits) {
    refuseHopelessSearch(Math.abs((double) steps), limits);
    return search.offset(time, steps, zone, limits);
  }

  @Override
  public double fewestBetween(long start, long end, ZoneId zone) {
    // Halved for the multiples that a change of the clocks skips.
    return all.fewestBetween(start, end, zone) / (double) step / 2;
  }

  // A field that wraps, such as the minute of the hour, soon comes to 0 whatever the step.
  private void refuseHopelessSearch(double steps, Limits limits) {
    if (all instanceof CalendarUnit unit
        && (unit == CalendarUnit.UNIX_DAY || unit.duration == WallClock.WEEK)) {
      limits.check(Limit.RANGE, steps * (double) step, "The number of boundaries to step over");
    }
  }
}
