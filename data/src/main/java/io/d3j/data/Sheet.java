package io.d3j.data;

import io.d3j.array.IndexedFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Scanned records, the first of which is the header, ready to become a {@link Table}. */
record Sheet(Header header, Cells cells) {
  /** Parses text as D3 does. */
  static Sheet parse(String text, char delimiter) {
    Cells cells = DsvScanner.asD3(text, delimiter);
    List<String> columns = cells.count() == 0 ? List.of() : cells.strings(0);
    var conventions = new Conventions(cells, columns.size(), null, delimiter);
    return new Sheet(new Header("the text", columns, conventions, false), cells);
  }

  Table<Row> rows() {
    return convert(null, (row, index, columns) -> row);
  }

  <T> Table<T> rows(Function<? super Row, ? extends @Nullable T> convert) {
    // Typing the whole table at once fills a few flat arrays, instead of a few for each row.
    boolean typing = convert instanceof AutoType && cells.count() > 0;
    TypedCells typed = typing ? new TypedCells(header, cells, 1, cells.count()) : null;
    return convert(typed, (row, index, columns) -> convert.apply(row));
  }

  <T> Table<T> rows(IndexedFunction<? super Row, ? extends @Nullable T> convert) {
    return convert(null, (row, index, columns) -> convert.apply(row, index));
  }

  <T> Table<T> rows(RowFunction<? extends T> convert) {
    return convert(null, convert);
  }

  <T extends Record> Table<T> rows(Class<T> type) {
    return rows(new RowBinder<>(type, header));
  }

  private <T> Table<T> convert(@Nullable TypedCells typed, RowFunction<? extends T> convert) {
    List<T> rows = new ArrayList<>(cells.count());
    for (int record = 1; record < cells.count(); record++) {
      T row = convert.apply(new Row(header, cells, record, typed), record - 1, header.columns);
      if (row != null) {
        rows.add(row);
      }
    }
    return new Table<>(rows, header.columns);
  }
}
