package io.d3j.data;

import io.d3j.format.internal.NumberParser;
import java.time.Instant;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table. Immutable, and safe to share between threads.
 *
 * <p>{@link #string}, {@link #number} and their kin read a column as that type. They throw an
 * {@code IllegalArgumentException} for an unknown column, or for a value that is malformed or
 * ambiguous.
 *
 * <p>As a map, a row is D3's row object: its values are strings or, after {@code autoType},
 * whatever was inferred.
 */
public final class Row extends AbstractMap<String, @Nullable Object> {
  private final Header header;
  private final Cells cells;
  private final int record;
  private final @Nullable TypedCells typed;

  Row(Header header, Cells cells, int record, @Nullable TypedCells typed) {
    this.header = header;
    this.cells = cells;
    this.record = record;
    this.typed = typed;
  }

  /** Returns the names of the table's columns, in order. */
  public List<String> columns() {
    return header.columns;
  }

  /** Returns a field as it was written, even after {@code autoType}; empty if it is absent. */
  public String string(String column) {
    return cells.string(record, header.indexOf(column));
  }

  /** Returns a field by its position, from 0, which tells apart columns of the same name. */
  public String string(int column) {
    return cells.string(record, Objects.checkIndex(column, header.columns.size()));
  }

  /**
   * Returns a field as a number, or NaN if it is blank or a word such as {@code n/a}. Decimal
   * commas, thousands separators, currency signs and typographic minus signs are understood.
   */
  public double number(String column) {
    int index = header.indexOf(column);
    if (index < cells.width(record)) {
      int field = cells.first(record) + index;
      int start = cells.start(field);
      int end = cells.end(field);
      if (start < end && header.conventions.isPlain(cells.text, start, end, index)) {
        double number =
            typed == null ? NumberParser.parse(cells.text, start, end) : typed.number(field);
        if (!Double.isNaN(number) && !NumberParser.isSpace(cells.text.charAt(start))) {
          return number;
        }
      }
    }
    Field field = field(index);
    try {
      return field.number();
    } catch (BadValue e) {
      if (field.text().chars().noneMatch(Character::isDigit)) {
        return Double.NaN;
      }
      throw e.at(place(index));
    }
  }

  /** Returns a field that must be a whole number. */
  public int integer(String column) {
    return read(header.indexOf(column), Scalars::toInt);
  }

  /** Returns a field that must be true or false, yes or no, or 1 or 0, in any letter case. */
  public boolean bool(String column) {
    return read(header.indexOf(column), Scalars::toBoolean);
  }

  /**
   * Returns a field as an instant, or null if it is blank or a mark such as {@code n/a}. ISO 8601,
   * dates in digits and dates with a month's name are understood, with or without a time. The zone
   * is UTC unless the text or {@link Source#zone} gives one, or {@code autoType} found the date.
   */
  public @Nullable Instant instant(String column) {
    int index = header.indexOf(column);
    if (typed != null && value(index) instanceof Instant instant) {
      return instant;
    }
    return Blanks.isMissing(string(index)) ? null : read(index, Scalar::date).toInstant();
  }

  /** Returns a string, or what {@code autoType} inferred; null if there is no such column. */
  @Override
  public @Nullable Object get(@Nullable Object column) {
    Integer index = header.indexes.get(column);
    return index == null ? null : value(index);
  }

  @Override
  public boolean containsKey(@Nullable Object column) {
    return header.indexes.containsKey(column);
  }

  @Override
  public int size() {
    return header.indexes.size();
  }

  @Override
  public Set<String> keySet() {
    return Collections.unmodifiableSet(header.indexes.keySet());
  }

  @Override
  public Set<Entry<String, @Nullable Object>> entrySet() {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    header.indexes.forEach((column, index) -> values.put(column, value(index)));
    return Collections.<String, @Nullable Object>unmodifiableMap(values).entrySet();
  }

  private @Nullable Object value(int index) {
    if (typed == null) {
      return cells.string(record, index);
    }
    return index < cells.width(record) ? typed.value(cells.first(record) + index) : null;
  }

  Row typed() {
    return typed != null
        ? this
        : new Row(header, cells, record, new TypedCells(header, cells, record, record + 1));
  }

  private <T> T read(int index, Function<Scalar, T> convert) {
    try {
      return convert.apply(field(index));
    } catch (BadValue e) {
      throw e.at(place(index));
    }
  }

  Field field(int index) {
    return new Field(cells.string(record, index), index, header.conventions);
  }

  String place() {
    return header.origin + ", line " + cells.line(record);
  }

  String place(int index) {
    return place() + ", column " + BadValue.quote(header.columns.get(index));
  }
}
