package io.d3j.time;

import io.d3j.array.Limits;
import io.d3j.time.internal.Millis;
import java.time.Instant;
import java.time.ZoneId;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Boundaries given by the user's functions. */
record CustomBoundaries(
    UnaryOperator<Instant> flooring, BiFunction<Instant, Long, Instant> stepping)
    implements Boundaries {
  @Override
  public long floor(long time, ZoneId zone, Limits limits) {
    return Millis.of(flooring.apply(Instant.ofEpochMilli(time)), zone);
  }

  @Override
  public long offset(long time, long steps, ZoneId zone, Limits limits) {
    return Millis.of(stepping.apply(Instant.ofEpochMilli(time), steps), zone);
  }

  /** Without a field, boundaries are numbered from the epoch. */
  record Counted(
      Boundaries boundaries,
      ToDoubleBiFunction<Instant, Instant> counting,
      @Nullable ToLongFunction<Instant> numbering)
      implements Boundaries.Countable {
    @Override
    public long floor(long time, ZoneId zone, Limits limits) {
      return boundaries.floor(time, zone, limits);
    }

    @Override
    public long offset(long time, long steps, ZoneId zone, Limits limits) {
      return boundaries.offset(time, steps, zone, limits);
    }

    @Override
    public long count(long start, long end, ZoneId zone) {
      return (long)
          Math.floor(
              counting.applyAsDouble(Instant.ofEpochMilli(start), Instant.ofEpochMilli(end)));
    }

    @Override
    public long field(long boundary, ZoneId zone) {
      return numbering != null
          ? numbering.applyAsLong(Instant.ofEpochMilli(boundary))
          : count(floor(0, zone, Limits.DEFAULT), floor(boundary, zone, Limits.DEFAULT), zone);
    }
  }
}
