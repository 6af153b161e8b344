package io.d3j.plot;

import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table held by column, with no row objects. Given to a mark as its data, it answers column names
 * from its arrays; each datum, as an accessor sees it, is a row number. Arrays of doubles are not
 * copied.
 */
public final class Columns implements Iterable<Integer> {
  private final Map<String, Supplier<Column>> columns = new LinkedHashMap<>();
  private int size;

  Columns() {}

  /** Adds a column of numbers, with NaN for a missing one. */
  public Columns add(String name, double[] values) {
    put(name, values.length, () -> Column.of(values));
    return this;
  }

  /** Adds a column of numbers, with NaN for a missing one. */
  public Columns add(String name, float[] values) {
    put(name, values.length, () -> numbers(values.length, i -> values[i]));
    return this;
  }

  /** Adds a column of integers. */
  public Columns add(String name, int[] values) {
    put(name, values.length, () -> numbers(values.length, i -> values[i]));
    return this;
  }

  /** Adds a column of integers. */
  public Columns add(String name, long[] values) {
    put(name, values.length, () -> numbers(values.length, i -> (double) values[i]));
    return this;
  }

  /** Adds a column of text, dates or other values. */
  public Columns add(String name, @Nullable Object[] values) {
    put(name, values.length, () -> Column.of(values.length, i -> values[i]));
    return this;
  }

  /** Adds a column of text, dates or other values. */
  public Columns add(String name, Collection<? extends @Nullable Object> values) {
    add(name, values.toArray());
    return this;
  }

  /** Adds a column of times, in milliseconds since 1970. */
  public Columns addTimes(String name, long[] epochMillis) {
    put(
        name,
        epochMillis.length,
        () -> Column.of(Arrays.stream(epochMillis).asDoubleStream().toArray(), true));
    return this;
  }

  /** Returns the number of rows. */
  public int size() {
    return size;
  }

  /** Returns the names of the columns, in order. */
  public List<String> names() {
    return List.copyOf(columns.keySet());
  }

  /** Returns the row numbers. */
  @Override
  public Iterator<Integer> iterator() {
    return IntStream.range(0, size).iterator();
  }

  void put(String name, int length, Supplier<Column> column) {
    if (columns.containsKey(name)) {
      throw new IllegalArgumentException(
          "There is already a column \"" + name + "\": give each its own name");
    }
    if (!columns.isEmpty() && length != size) {
      throw new IllegalArgumentException(
          "Column \""
              + name
              + "\" has "
              + length
              + " values but the others have "
              + size
              + ": give all the same length");
    }
    size = length;
    columns.put(name, column);
  }

  Column column(String name) {
    Supplier<Column> column = columns.get(name);
    if (column == null) {
      throw Fields.unknown(name, columns.keySet());
    }
    return column.get();
  }

  static Column numbers(int size, IntToDoubleFunction values) {
    double[] numbers = new double[size];
    Arrays.setAll(numbers, values);
    return Column.of(numbers);
  }
}
