package io.d3j.plot;

import io.d3j.path.Positioned;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A mark's data for one drawing: its rows, and its columns by name, each read once. */
final class Dataset<D> {
  private final Iterable<D> source;
  private final Map<String, Column> read = new HashMap<>();
  private @Nullable List<D> rows;

  Dataset(Iterable<D> source) {
    this.source = source;
  }

  /** An array of numbers as data, which stays unboxed unless an accessor asks for a datum. */
  static final class Numbers implements Iterable<Double> {
    private final double[] values;

    Numbers(double[] values) {
      this.values = values;
    }

    @Override
    public Iterator<Double> iterator() {
      return Arrays.stream(values).iterator();
    }
  }

  int size() {
    if (source instanceof Numbers numbers) {
      return numbers.values.length;
    }
    return source instanceof Columns columns ? columns.size() : rows().size();
  }

  List<D> rows() {
    if (rows == null) {
      rows = new ArrayList<>();
      source.forEach(rows::add);
    }
    return rows;
  }

  Column column(String name) {
    return read.computeIfAbsent(
        name,
        key -> source instanceof Columns columns ? columns.column(key) : Fields.read(rows(), key));
  }

  Column identity() {
    return source instanceof Numbers numbers
        ? Column.of(numbers.values)
        : Column.of(size(), rows()::get);
  }

  boolean isColumnar() {
    return source instanceof Columns;
  }

  Column indices() {
    return Columns.numbers(size(), i -> i);
  }

  /** Returns whether the data are bare values rather than rows with columns. */
  boolean isPlain() {
    if (source instanceof Numbers || source instanceof Columns) {
      return source instanceof Numbers;
    }
    Object first = rows().stream().filter(Objects::nonNull).findFirst().map(Values::key).orElse("");
    return first instanceof String
        || first instanceof Double
        || first instanceof Instant
        || first instanceof Boolean
        || first instanceof Enum<?>;
  }

  /** Returns the first or second member of data that are pairs, or null if they are not. */
  @Nullable Column coordinate(int axis) {
    if (source instanceof Columns
        || source instanceof Numbers
        || size() == 0
        || member(rows().get(0), axis) == null) {
      return null;
    }
    return Column.of(size(), i -> member(rows().get(i), axis));
  }

  private static @Nullable Object member(@Nullable Object pair, int axis) {
    if (pair instanceof Positioned point) {
      return axis == 0 ? point.x() : point.y();
    }
    if (pair instanceof Map.Entry<?, ?> entry) {
      return axis == 0 ? entry.getKey() : entry.getValue();
    }
    if (pair instanceof double[] array && array.length > 1) {
      return array[axis];
    }
    return pair instanceof List<?> list && list.size() > 1 ? list.get(axis) : null;
  }
}
