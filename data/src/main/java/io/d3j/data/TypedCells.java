package io.d3j.data;

import io.d3j.format.internal.NumberParser;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values that {@code autoType} finds in a run of records, with numbers and dates unboxed. */
final class TypedCells {
  private static final byte NULL = 0;
  private static final byte NUMBER = 1;
  private static final byte DATE = 2;
  private static final byte TRUE = 3;
  private static final byte FALSE = 4;
  private static final byte STRING = 5;

  private final int firstField;
  private final byte[] kinds;

  /** A number, a date's milliseconds, or a string's index. */
  private final double[] numbers;

  private final List<String> strings = new ArrayList<>();

  TypedCells(Header header, Cells cells, int fromRecord, int toRecord) {
    firstField = cells.first(fromRecord);
    kinds = new byte[cells.first(toRecord) - firstField];
    numbers = new double[kinds.length];
    ZoneId zone = header.conventions.zone();
    for (int field = firstField, end = cells.first(toRecord); field < end; field++) {
      type(cells, field, zone);
    }
    for (int column = 0; header.typesCommas && column < header.columns.size(); column++) {
      if (header.conventions.isCommaColumn(column)) {
        retypeCommas(cells, column, fromRecord, toRecord);
      }
    }
  }

  /** Returns the value of one string. */
  static @Nullable Object valueOf(String text) {
    var cells = new Cells(text, new int[] {0, text.length()}, new int[] {0, 1, 1}, 1);
    var header = new Header("the text", List.of(), new Conventions(cells, 0, null, ','), false);
    return new TypedCells(header, cells, 0, 1).value(0);
  }

  private void type(Cells cells, int field, @Nullable ZoneId zone) {
    String text = cells.text;
    int start = cells.start(field);
    int end = cells.end(field);
    while (start < end && NumberParser.isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && NumberParser.isSpace(text.charAt(end - 1))) {
      end--;
    }
    if (start == end) {
      return;
    }
    int index = field - firstField;
    char first = text.charAt(start);
    if (first <= '9' || first == 'I') {
      double number = NumberParser.parse(text, start, end);
      if (!Double.isNaN(number)) {
        set(index, NUMBER, number);
        return;
      }
      double millis = IsoDate.parse(text, start, end, zone);
      if (millis != IsoDate.NO_MATCH) {
        set(index, Double.isNaN(millis) ? NULL : DATE, millis);
        return;
      }
    }
    if (is("true", text, start, end) || is("false", text, start, end)) {
      kinds[index] = first == 't' ? TRUE : FALSE;
    } else if (is("NaN", text, start, end)) {
      set(index, NUMBER, Double.NaN);
    } else {
      set(index, STRING, strings.size());
      strings.add(cells.string(field));
    }
  }

  private void retypeCommas(Cells cells, int column, int fromRecord, int toRecord) {
    for (int record = fromRecord; record < toRecord; record++) {
      String numeral = NumberSpelling.plain(cells.string(record, column), ',');
      if (numeral != null) {
        set(cells.first(record) + column - firstField, NUMBER, NumberParser.parse(numeral));
      }
    }
  }

  private static boolean is(String word, String text, int start, int end) {
    return end - start == word.length() && text.startsWith(word, start);
  }

  private void set(int index, byte kind, double number) {
    kinds[index] = kind;
    numbers[index] = number;
  }

  /** Returns a field's number, or NaN if it is of another kind. */
  double number(int field) {
    return kinds[field - firstField] == NUMBER ? numbers[field - firstField] : Double.NaN;
  }

  @Nullable Object value(int field) {
    double number = numbers[field - firstField];
    return switch (kinds[field - firstField]) {
      case NUMBER -> Double.valueOf(number);
      case DATE -> Instant.ofEpochMilli((long) number);
      case TRUE -> true;
      case FALSE -> false;
      case STRING -> strings.get((int) number);
      default -> null;
    };
  }
}
