package io.d3j.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The fields of delimited text, kept as offsets into it so that no field costs an object. */
final class Cells {
  final String text;

  /** Start and end of each field; the end is complemented if the field holds doubled quotes. */
  private final int[] spans;

  /** For each record, its first field and its line; then the number of fields in all. */
  private final int[] records;

  private final int count;

  Cells(String text, int[] spans, int[] records, int count) {
    this.text = text;
    this.spans = spans;
    this.records = records;
    this.count = count;
  }

  /** Returns the number of records. */
  int count() {
    return count;
  }

  /** Returns the index of a record's first field; one past the last record is allowed. */
  int first(int record) {
    return records[2 * record];
  }

  int width(int record) {
    return first(record + 1) - first(record);
  }

  /** Returns the line that a record starts on. */
  int line(int record) {
    return records[2 * record + 1];
  }

  int start(int field) {
    return spans[2 * field];
  }

  int end(int field) {
    int end = spans[2 * field + 1];
    return end < 0 ? ~end : end;
  }

  String string(int field) {
    String raw = text.substring(start(field), end(field));
    return spans[2 * field + 1] < 0 ? raw.replace("\"\"", "\"") : raw;
  }

  /** Returns a field, which is empty if the record stops short of it. */
  String string(int record, int column) {
    return column < width(record) ? string(first(record) + column) : "";
  }

  List<String> strings(int record) {
    List<String> strings = new ArrayList<>(width(record));
    for (int field = first(record); field < first(record + 1); field++) {
      strings.add(string(field));
    }
    return strings;
  }

  boolean isBlank(int record, int column) {
    int field = first(record) + column;
    return column >= width(record) || Blanks.isBlank(text, start(field), end(field));
  }

  /** Returns one record on its own, so that keeping it does not keep the rest of the text. */
  Cells copyOf(int record) {
    int[] own = Arrays.copyOfRange(spans, 2 * first(record), 2 * first(record + 1));
    int offset = own[0];
    for (int i = 0; i < own.length; i++) {
      own[i] += own[i] < 0 ? offset : -offset;
    }
    String ownText = text.substring(offset, end(first(record + 1) - 1));
    return new Cells(ownText, own, new int[] {0, line(record), width(record)}, 1);
  }
}
