package io.d3j.data;

import io.d3j.array.IndexedFunction;
import io.d3j.data.internal.AtomicFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Parses and formats text with one delimiter, as D3 does. Immutable, and safe to share between
 * threads.
 */
public final class Dsv {
  private final DsvWriter writer;

  Dsv(char delimiter, boolean escapeFormulas) {
    writer = new DsvWriter(Source.checkDelimiter(delimiter), escapeFormulas);
  }

  /** Returns whether formatting guards against spreadsheet formulas: false by default. */
  public boolean escapeFormulas() {
    return writer.escapeFormulas();
  }

  /**
   * Returns a copy that writes an apostrophe before text that a spreadsheet would run as a formula,
   * such as {@code =1+1}. Numbers keep their sign.
   */
  public Dsv escapeFormulas(boolean escape) {
    return new Dsv(writer.delimiter(), escape);
  }

  /** Parses text with a header. */
  public Table<Row> parse(String text) {
    return Sheet.parse(text, writer.delimiter()).rows();
  }

  /** Parses text with a header, converting each row; null leaves it out. */
  public <T> Table<T> parse(String text, Function<? super Row, ? extends @Nullable T> convert) {
    return Sheet.parse(text, writer.delimiter()).rows(convert);
  }

  /** Parses text with a header, converting each row given its index; null leaves it out. */
  public <T> Table<T> parse(
      String text, IndexedFunction<? super Row, ? extends @Nullable T> convert) {
    return Sheet.parse(text, writer.delimiter()).rows(convert);
  }

  /** Parses text with a header, converting each row given its index and the columns. */
  public <T> Table<T> parse(String text, RowFunction<? extends T> convert) {
    return Sheet.parse(text, writer.delimiter()).rows(convert);
  }

  /** Parses text with a header into records. */
  public <T extends Record> Table<T> parse(String text, Class<T> type) {
    return Sheet.parse(text, writer.delimiter()).rows(type);
  }

  /** Parses text that has no header. */
  public List<List<String>> parseRows(String text) {
    return parseRows(text, (row, index) -> row);
  }

  /** Parses text that has no header, inferring the type of each value. */
  public List<List<@Nullable Object>> parseRows(String text, AutoType autoType) {
    return parseRows(text, (row, index) -> autoType.apply(row));
  }

  /** Parses text that has no header, converting each row; null leaves it out. */
  public <T> List<T> parseRows(
      String text, Function<? super List<String>, ? extends @Nullable T> convert) {
    return parseRows(text, (row, index) -> convert.apply(row));
  }

  /** Parses text that has no header, converting each row given its index. */
  public <T> List<T> parseRows(
      String text, IndexedFunction<? super List<String>, ? extends @Nullable T> convert) {
    Cells cells = DsvScanner.asD3(text, writer.delimiter());
    List<T> rows = new ArrayList<>(cells.count());
    for (int i = 0; i < cells.count(); i++) {
      T row = convert.apply(cells.strings(i), i);
      if (row != null) {
        rows.add(row);
      }
    }
    return rows;
  }

  /**
   * Formats maps, records or JSON objects as text with a header: the given columns, or else all.
   */
  public String format(Iterable<?> rows, String... columns) {
    return writer.table(rows, columns.length == 0 ? null : List.of(columns), true);
  }

  /** Formats the given columns of maps, records or JSON objects as text with a header. */
  public String format(Iterable<?> rows, List<String> columns) {
    return writer.table(rows, columns, true);
  }

  /**
   * Formats maps, records or JSON objects as text without a header: the given columns, or else all.
   */
  public String formatBody(Iterable<?> rows, String... columns) {
    return writer.table(rows, columns.length == 0 ? null : List.of(columns), false);
  }

  /** Formats the given columns of maps, records or JSON objects as text without a header. */
  public String formatBody(Iterable<?> rows, List<String> columns) {
    return writer.table(rows, columns, false);
  }

  /** Formats lists of values as text. */
  public String formatRows(Iterable<? extends Iterable<?>> rows) {
    return writer.rows(rows);
  }

  /** Formats arrays of values as text. */
  public String formatRows(@Nullable Object[][] rows) {
    return writer.rows(Arrays.stream(rows).map(Arrays::asList).toList());
  }

  /** Formats one row of text. */
  public String formatRow(Iterable<?> values) {
    return writer.rows(List.of(values));
  }

  /** Formats one row of text. */
  public String formatRow(@Nullable Object... values) {
    return formatRow(Arrays.asList(values));
  }

  /** Formats one value of text, in quotes if it needs them. */
  public String formatValue(@Nullable Object value) {
    return writer.value(value);
  }

  /**
   * Saves what {@link #format(Iterable, String...)} gives and a line end, as UTF-8, whole or not at
   * all.
   */
  public void write(Path file, Iterable<?> rows, String... columns) {
    String text = format(rows, columns) + "\n";
    AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }
}
