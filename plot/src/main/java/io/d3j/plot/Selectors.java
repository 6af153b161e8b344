package io.d3j.plot;

import java.util.Arrays;
import java.util.function.DoublePredicate;

/** The transforms that only choose and order rows. */
final class Selectors {
  private Selectors() {}

  static MarkTransform end(boolean last) {
    return MarkTransform.of(
        sheet ->
            sheet.rows =
                sheet.series().stream()
                    .mapToInt(rows -> rows[last ? rows.length - 1 : 0])
                    .toArray());
  }

  static MarkTransform extreme(String channel, boolean greatest) {
    return MarkTransform.of(
        sheet -> {
          Column column = sheet.require(channel, "The select transform");
          sheet.rows =
              sheet.series().stream()
                  .mapToInt(
                      rows -> Arrays.stream(rows).boxed().min(column.order(greatest)).orElseThrow())
                  .filter(column::has)
                  .toArray();
        });
  }

  static MarkTransform sort(String channel) {
    boolean descending = channel.startsWith("-");
    return MarkTransform.of(
        sheet -> {
          sheet.rows =
              Rows.sort(
                  sheet.rows,
                  sheet
                      .require(channel.substring(descending ? 1 : 0), "The sort transform")
                      .order(descending));
          sheet.defaults.put("sorted", true);
        });
  }

  static MarkTransform filter(String channel, DoublePredicate test) {
    return MarkTransform.of(
        sheet -> {
          Column column = sheet.require(channel, "The filter transform");
          sheet.rows = Rows.filter(sheet.rows, row -> test.test(column.number(row)));
        });
  }

  /** Puts the largest dots first, so that they hide no others, unless the user chose an order. */
  static void largestFirst(Sheet sheet) {
    Column radius = sheet.find("r");
    if (radius != null && !sheet.defaults.containsKey("sorted")) {
      sheet.rows = Rows.sort(sheet.rows, radius.order(true));
    }
  }
}
