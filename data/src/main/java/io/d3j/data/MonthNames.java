package io.d3j.data;

import java.util.List;

/** Month names, whole or cut short, in English and the larger western European languages. */
final class MonthNames {
  /** Not from the JDK's locale data, which changes between releases and may be left out. */
  private static final List<String> NAMES =
      List.of(
          " january januar janvier enero gennaio januari janeiro",
          " february februar février febrero febbraio februari fevereiro",
          " march märz mrz mars marzo maart mrt março",
          " april avril abril aprile",
          " may mai mayo maggio mei maio",
          " june juni juin junio giugno junho",
          " july juli juillet julio luglio julho",
          " august août agosto augustus",
          " september septembre septiembre settembre setembro",
          " october oktober octobre octubre ottobre outubro",
          " november novembre noviembre novembro",
          " december dezember décembre diciembre dicembre dezembro");

  private MonthNames() {}

  /** Returns the month, from 1, that alone starts with a lower-case word; otherwise 0. */
  static int number(String word) {
    String start = " " + word;
    int found = 0;
    for (int month = 1; month <= 12 && word.length() >= 3; month++) {
      if (NAMES.get(month - 1).contains(start)) {
        if (found > 0) {
          return 0;
        }
        found = month;
      }
    }
    return found;
  }
}
