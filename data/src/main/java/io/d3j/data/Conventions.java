package io.d3j.data;

import static io.d3j.data.NumberSpelling.COMMA;
import static io.d3j.data.NumberSpelling.POINT;

import io.d3j.format.internal.NumberParser;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/**
 * How each column of a table writes numbers and dates. A column is surveyed only when one of its
 * values could be read in two ways. Threads may race to do so: they find the same.
 */
final class Conventions {
  private static final int SURVEYED = 8;
  private static final int ALL_NUMBERS = 16;

  private final Cells cells;
  private final @Nullable Source source;
  private final char delimiter;
  private final int[] marks;
  private final int[] orders;
  private int tableMarks;

  /**
   * Takes the records to survey, header first.
   *
   * @param source the settings of a loaded table, or null for a parsed string
   */
  Conventions(Cells cells, int columns, @Nullable Source source, char delimiter) {
    this.cells = cells;
    this.source = source;
    this.delimiter = delimiter;
    this.marks = new int[columns];
    this.orders = new int[columns];
  }

  @Nullable ZoneId zone() {
    return source == null ? null : source.zone();
  }

  private @Nullable Character decimal() {
    return source == null ? null : source.decimal();
  }

  /** Returns whether text that JavaScript reads as a number must mean the same here. */
  boolean isPlain(String text, int start, int end, int column) {
    Character decimal = decimal();
    if (decimal != null) {
      return decimal == '.';
    }
    boolean likeThousands = end - start >= 5 && text.charAt(end - 4) == '.';
    boolean padded = NumberParser.isSpace(text.charAt(end - 1));
    return !padded && (!likeThousands || (marks(column) & (POINT | COMMA)) == POINT);
  }

  /** Returns a number as a program would write it, or null if the text is no number. */
  @Nullable String numeral(String text, int column) {
    Character decimal = decimal();
    if (decimal != null) {
      return NumberSpelling.plain(text, decimal);
    }
    String withPoint = NumberSpelling.plain(text, '.');
    String withComma = NumberSpelling.plain(text, ',');
    if (withPoint == null || withComma == null || withPoint.equals(withComma)) {
      return withPoint == null ? withComma : withPoint;
    }
    int shown = marks(column) & (POINT | COMMA);
    if (shown == COMMA) {
      return withComma;
    }
    if (shown == POINT || (shown == 0 && text.indexOf(',') < 0 && !suspectsComma())) {
      return withPoint;
    }
    throw new BadValue(
        text,
        "could be "
            + withPoint
            + " or "
            + withComma
            + ", and the column does not show which; set Source.decimal('.') or Source.decimal(',')");
  }

  /** Returns whether a column holds only numbers, of which some have a decimal comma. */
  boolean isCommaColumn(int column) {
    Character decimal = decimal();
    boolean comma = decimal == null ? (marks(column) & (POINT | COMMA)) == COMMA : decimal == ',';
    return comma && (marks(column) & ALL_NUMBERS) != 0;
  }

  ZonedDateTime date(String text, int column) {
    DateOrder order = source == null ? null : source.dateOrder();
    DateSpelling spelling = order == null ? null : DateSpelling.of(text);
    if (order != null
        && spelling != null
        && spelling.orders() != 0
        && (spelling.orders() & DateSpelling.bit(order)) == 0) {
      throw new BadValue(
          text, "is not a date in the order " + order + " that Source.dateOrder sets");
    }
    ZoneId zone = zone();
    return DateSpelling.read(
        text,
        () -> order == null ? orders(column) : DateSpelling.bit(order),
        zone == null ? ZoneOffset.UTC : zone);
  }

  /** 1.234 means what it does to D3, unless the rest of the file hints at decimal commas. */
  private boolean suspectsComma() {
    if (source == null) {
      return false;
    }
    int shown = tableMarks;
    if (shown == 0) {
      for (int column = 0; column < marks.length; column++) {
        shown |= (marks(column) & ALL_NUMBERS) == 0 ? SURVEYED : marks(column);
      }
      tableMarks = shown;
    }
    return (shown & POINT) == 0 && (delimiter == ';' || (shown & COMMA) != 0);
  }

  private int marks(int column) {
    int found = marks[column];
    if (found == 0) {
      found = SURVEYED | ALL_NUMBERS;
      for (int record = 1; record < cells.count(); record++) {
        String text = cells.string(record, column);
        int evidence = NumberSpelling.evidence(text);
        found |= evidence;
        if (evidence == 0
            && (found & ALL_NUMBERS) != 0
            && !NumberSpelling.isNumber(text)
            && !Blanks.isMissing(text)) {
          found &= ~ALL_NUMBERS;
        }
      }
      marks[column] = found;
    }
    return found;
  }

  private int orders(int column) {
    int found = orders[column];
    if (found == 0) {
      found = SURVEYED | DateSpelling.ANY_ORDER;
      for (int record = 1; record < cells.count(); record++) {
        DateSpelling date = DateSpelling.of(cells.string(record, column));
        int possible = date == null ? 0 : date.orders();
        found &= possible == 0 ? found : SURVEYED | possible;
      }
      orders[column] = found;
    }
    return found & DateSpelling.ANY_ORDER;
  }
}
