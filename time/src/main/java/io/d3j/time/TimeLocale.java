package io.d3j.time;

import java.time.ZoneOffset;
import java.util.List;

/** Makes time formats and parsers for one language. Immutable, and safe to share. */
public final class TimeLocale {
  /** American English, which {@code timeFormat} and its kin use. */
  public static final TimeLocale EN_US =
      new TimeLocale(
          new TimeLocaleDefinition(
              "%x, %X",
              "%-m/%-d/%Y",
              "%-I:%M:%S %p",
              List.of("AM", "PM"),
              List.of("Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"),
              List.of("Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"),
              List.of(
                  "January",
                  "February",
                  "March",
                  "April",
                  "May",
                  "June",
                  "July",
                  "August",
                  "September",
                  "October",
                  "November",
                  "December"),
              List.of(
                  "Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov",
                  "Dec")));

  private final TimeLocaleDefinition definition;

  TimeLocale(TimeLocaleDefinition definition) {
    this.definition = definition;
  }

  /** Returns the words and patterns of this locale. */
  public TimeLocaleDefinition definition() {
    return definition;
  }

  /** Returns a format in the system's zone. */
  public TimeFormat format(String specifier) {
    return new TimeFormat(TimePattern.of(specifier, definition), null);
  }

  /** Returns a parser in the system's zone. */
  public TimeParser parse(String specifier) {
    return new TimeParser(TimePattern.of(specifier, definition), null);
  }

  /** Returns a format in UTC. */
  public TimeFormat utcFormat(String specifier) {
    return format(specifier).zone(ZoneOffset.UTC);
  }

  /** Returns a parser in UTC. */
  public TimeParser utcParse(String specifier) {
    return parse(specifier).zone(ZoneOffset.UTC);
  }
}
