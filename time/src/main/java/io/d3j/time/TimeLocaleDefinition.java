package io.d3j.time;

import java.util.List;

/**
 * The words and patterns of a language, as in D3's locale files.
 *
 * @param dateTime what {@code %c} stands for, such as {@code "%a %b %e %X %Y"}
 * @param date what {@code %x} stands for
 * @param time what {@code %X} stands for
 * @param periods the words for AM and PM
 * @param days the seven weekdays, from Sunday
 * @param shortDays their abbreviations
 * @param months the twelve months
 * @param shortMonths their abbreviations
 */
public record TimeLocaleDefinition(
    String dateTime,
    String date,
    String time,
    List<String> periods,
    List<String> days,
    List<String> shortDays,
    List<String> months,
    List<String> shortMonths) {
  /** Copies the lists, and checks their lengths. */
  public TimeLocaleDefinition {
    periods = sized("periods", periods, 2);
    days = sized("days", days, 7);
    shortDays = sized("shortDays", shortDays, 7);
    months = sized("months", months, 12);
    shortMonths = sized("shortMonths", shortMonths, 12);
  }

  private static List<String> sized(String name, List<String> words, int size) {
    if (words.size() != size) {
      throw new IllegalArgumentException(
          "Invalid " + name + " " + words + ": expected " + size + " names, not " + words.size());
    }
    return List.copyOf(words);
  }
}
