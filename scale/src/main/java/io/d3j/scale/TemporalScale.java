package io.d3j.scale;

import io.d3j.array.internal.JsMath;
import io.d3j.time.TimeInterval;
import io.d3j.time.TimeLocale;
import io.d3j.time.Times;
import io.d3j.time.internal.IntervalTicks;
import io.d3j.time.internal.Millis;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A continuous scale of times. Local dates and times are read in the scale's zone.
 *
 * @param <R> the output
 * @param <S> the scale's own type, which setters return
 */
public abstract class TemporalScale<R, S extends Scale<Instant, R>> extends ContinuousScale<S>
    implements Scale<Instant, R> {
  TemporalScale(Settings settings) {
    super(settings);
  }

  @Override
  public abstract S copy();

  /** Returns the domain; a value that is no time, as from the extent of no data, is null. */
  public final List<Instant> domain() {
    return Arrays.stream(settings.domain.values).mapToObj(TemporalScale::instantOrNull).toList();
  }

  /** Sets the domain: two times, or more for a scale in pieces. */
  public final S domain(Temporal... domain) {
    return domain(Arrays.asList(domain));
  }

  /** Sets the domain from dates. */
  public final S domain(Date... domain) {
    return domain(Arrays.asList(domain));
  }

  /** Sets the domain from milliseconds since the epoch. */
  public final S domain(double... epochMillis) {
    return domain(Values.boxed(epochMillis));
  }

  /** Sets the domain from times, dates or milliseconds since the epoch. */
  public final S domain(Iterable<? extends @Nullable Object> domain) {
    List<@Nullable Object> given = new ArrayList<>();
    domain.forEach(time -> given.add(time instanceof Date date ? Millis.instant(date) : time));
    double[] millis = Values.numbers(given, zone());
    Arrays.setAll(millis, i -> JsMath.round(millis[i]));
    settings.givenTimes = given;
    return with(settings.domain.withValues(millis));
  }

  /** Returns the zone of the ticks, their labels and local input. */
  public final ZoneId zone() {
    return settings.zone != null
        ? settings.zone
        : settings.utc ? ZoneOffset.UTC : ZoneId.systemDefault();
  }

  /**
   * Makes this what D3's {@code scaleTime} is on a machine in that zone. The {@code time} intervals
   * given to it follow the zone too.
   */
  public final S zone(ZoneId zone) {
    settings.zone = Objects.requireNonNull(zone, "zone");
    settings.utc = false;
    return settings.givenTimes == null ? self() : domain(settings.givenTimes);
  }

  /** Sets the locale of the tick format. */
  public final S locale(TimeLocale locale) {
    settings.timeLocale = locale;
    return self();
  }

  @Override
  public final S nice(double count) {
    if (!hasEnds()) {
      return self();
    }
    TimeInterval interval =
        settings.utc
            ? Times.utcTickInterval(first(), last(), count)
            : Times.timeTickInterval(first(), last(), count, zone());
    return interval == null ? self() : nice(interval);
  }

  /** Extends the domain to an interval's boundaries. */
  public final S nice(TimeInterval interval) {
    if (!hasEnds()) {
      return self();
    }
    List<Instant> ends = List.of(first(), last());
    Instant low = zoned(interval).floor(Collections.min(ends));
    Instant high = zoned(interval).ceil(Collections.max(ends));
    settings.givenTimes = null;
    return with(settings.domain.withEnds(millis(low), millis(high)));
  }

  /** Returns about ten round times within the domain. */
  public final List<Instant> ticks() {
    return ticks(Ticker.DEFAULT_COUNT);
  }

  /** Returns about {@code count} round times within the domain. */
  public final List<Instant> ticks(double count) {
    if (!hasEnds()) {
      return List.of();
    }
    return settings.utc
        ? Times.utcTicks(first(), last(), count, settings.limits)
        : Times.timeTicks(first(), last(), count, zone(), settings.limits);
  }

  /** Returns an interval's boundaries within the domain. */
  public final List<Instant> ticks(TimeInterval interval) {
    return hasEnds()
        ? IntervalTicks.between(
            zoned(interval), first().toEpochMilli(), last().toEpochMilli(), settings.limits)
        : List.of();
  }

  /** Returns a format that names each time by the largest unit that it starts. */
  public final Function<Temporal, String> tickFormat() {
    return new MultiScaleFormat(settings.timeLocale, zone());
  }

  /** Same as {@link #tickFormat()}: as in D3, the count has no effect. */
  public final Function<Temporal, String> tickFormat(double count) {
    return tickFormat();
  }

  /** Same as {@link #tickFormat()}: as in D3, the interval has no effect. */
  public final Function<Temporal, String> tickFormat(TimeInterval interval) {
    return tickFormat();
  }

  /** Returns the format of a specifier in this scale's zone and locale. */
  public final Function<Temporal, String> tickFormat(double count, @Nullable String specifier) {
    return specifier == null ? tickFormat() : settings.timeLocale.format(specifier).zone(zone());
  }

  /** Returns the format of a specifier in this scale's zone and locale. */
  public final Function<Temporal, String> tickFormat(
      TimeInterval interval, @Nullable String specifier) {
    return tickFormat(Ticker.DEFAULT_COUNT, specifier);
  }

  @Override
  public final List<Instant> domainValues() {
    return domain();
  }

  @Override
  public final List<Instant> tickValues(double count) {
    return ticks(count);
  }

  @Override
  public final List<Instant> tickValues(TimeInterval interval) {
    return ticks(interval);
  }

  @Override
  public final Function<Instant, String> tickLabels(double count, @Nullable String specifier) {
    return tickFormat(count, specifier)::apply;
  }

  final double millis(@Nullable Temporal time) {
    // An instant needs no zone, and looking up the system's allocates.
    return time == null
        ? Double.NaN
        : (double) Millis.of(time, time instanceof Instant ? ZoneOffset.UTC : zone());
  }

  private static @Nullable Instant instantOrNull(double millis) {
    return Math.abs(millis) <= (double) Millis.MAX ? Millis.instant(millis) : null;
  }

  private TimeInterval zoned(TimeInterval interval) {
    return settings.zone == null ? interval : interval.defaultZone(settings.zone);
  }

  private boolean hasEnds() {
    return instantOrNull(settings.domain.first()) != null
        && instantOrNull(settings.domain.last()) != null;
  }

  private Instant first() {
    return Millis.instant(settings.domain.first());
  }

  private Instant last() {
    return Millis.instant(settings.domain.last());
  }
}
