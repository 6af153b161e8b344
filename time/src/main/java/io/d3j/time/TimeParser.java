package io.d3j.time;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads times by a strftime-like specifier. Immutable, and safe to share. */
public final class TimeParser implements Function<@Nullable String, @Nullable Instant> {
  private final TimePattern pattern;
  private final @Nullable ZoneId zone;

  TimeParser(TimePattern pattern, @Nullable ZoneId zone) {
    this.pattern = pattern;
    this.zone = zone;
  }

  /** Returns the zone of text that has no offset of its own. */
  public ZoneId zone() {
    return zone != null ? zone : ZoneId.systemDefault();
  }

  /** Returns this parser in another zone. */
  public TimeParser zone(ZoneId zone) {
    return new TimeParser(pattern, Objects.requireNonNull(zone, "zone"));
  }

  /** Returns the time, or null unless the whole text matches the specifier. */
  @Override
  public @Nullable Instant apply(@Nullable String text) {
    ParsedFields fields = text == null ? null : new TimeReader(text).read(pattern);
    return fields == null ? null : fields.resolve(zone());
  }

  /** Returns the specifier. */
  @Override
  public String toString() {
    return pattern.specifier();
  }
}
