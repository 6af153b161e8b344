package io.d3j.plot;

import io.d3j.time.TimeFormat;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * How a mark's tips write each channel, named as it is set: "x", "fill", or an extra channel's
 * label.
 */
public final class TipOptions {
  /** The format of each channel, given the time zone of its scale. */
  final Map<String, Function<ZoneId, Function<Object, String>>> formats = new HashMap<>();

  final Set<String> hidden = new HashSet<>();
  double maxRadius = 40;
  double weightX = 1;
  double weightY = 1;

  TipOptions() {}

  /** Formats a channel with a d3-format or d3-time-format specifier. */
  public TipOptions format(String channel, String specifier) {
    formats.put(channel, zone -> Values.format(specifier, zone));
    return this;
  }

  /** Formats a channel of dates with a format such as {@code utcFormat("%b")}. */
  public TipOptions format(String channel, TimeFormat format) {
    return format(channel, Instant.class, format);
  }

  /** Formats a channel with a function of a Double, an Instant or a category. */
  public TipOptions format(String channel, Function<Object, ?> format) {
    formats.put(channel, zone -> Values.format(Object.class, format));
    return this;
  }

  /**
   * Formats a channel with a function of the given class: Double, Instant, or that of the
   * categories.
   */
  public <T> TipOptions format(String channel, Class<T> type, Function<? super T, ?> format) {
    return format(channel, Values.format(type, format));
  }

  /** Leaves channels out. */
  public TipOptions hide(String... channels) {
    hidden.addAll(List.of(channels));
    return this;
  }

  /** Sets how near the pointer must be; 40 by default. */
  public TipOptions maxRadius(double pixels) {
    maxRadius = Checks.positive("radius", pixels);
    return this;
  }

  /** Picks the datum that is nearest horizontally, as suits a time series. */
  public TipOptions pointerX() {
    weightX = 1;
    weightY = 0.01;
    return this;
  }

  /** Picks the datum that is nearest vertically. */
  public TipOptions pointerY() {
    weightX = 0.01;
    weightY = 1;
    return this;
  }
}
