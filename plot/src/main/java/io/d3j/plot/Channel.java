package io.d3j.plot;

import io.d3j.array.IndexedFunction;
import java.util.ArrayList;
import java.util.Collection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where a mark gets a value for each datum, and how it is scaled and labelled. Marks take column
 * names, accessors and arrays directly; a channel is for the other sources, and for naming a scale.
 * Immutable.
 *
 * @param <D> the type of the data
 */
public final class Channel<D> {
  private final Function<Dataset<? extends D>, Column> reader;
  private final Column.Role role;
  private final int length;

  private Channel(Function<Dataset<? extends D>, Column> reader, Column.Role role, int length) {
    this.reader = reader;
    this.role = role;
    this.length = length;
  }

  private Channel(Function<Dataset<? extends D>, Column> reader) {
    this(reader, Column.Role.NONE, -1);
  }

  /**
   * Returns the named column: a map's key, a feature's property, a record's component or a getter.
   */
  public static Channel<Object> of(String column) {
    return new Channel<Object>(data -> data.column(column)).label(column);
  }

  /** Returns the values of an accessor. */
  public static <D> Channel<D> of(Function<? super D, ? extends @Nullable Object> accessor) {
    return new Channel<>(data -> Column.of(data.size(), i -> accessor.apply(data.rows().get(i))));
  }

  /** Returns the values of an accessor that is also given the datum's index. */
  public static <D> Channel<D> of(IndexedFunction<? super D, ? extends @Nullable Object> accessor) {
    return new Channel<>(
        data -> Column.of(data.size(), i -> accessor.apply(data.rows().get(i), i)));
  }

  /** Returns the values of an array, which is not copied. */
  public static Channel<Object> of(double[] values) {
    return new Channel<>(data -> Column.of(values), Column.Role.NONE, values.length);
  }

  /** Returns the values of a collection, in order. */
  public static Channel<Object> of(Collection<? extends @Nullable Object> values) {
    return of(Column.of(values.size(), new ArrayList<@Nullable Object>(values)::get));
  }

  static Channel<Object> of(Column column) {
    return new Channel<>(data -> column, column.role(), column.size());
  }

  /** Returns the same value for every datum, such as a date, or a name to show in the legend. */
  public static Channel<Object> constant(Object value) {
    return new Channel<>(data -> Column.of(data.size(), i -> value));
  }

  /** Returns the data themselves. */
  public static Channel<Object> identity() {
    return new Channel<>(data -> data.identity());
  }

  /** Returns the index of each datum. */
  public static Channel<Object> index() {
    return new Channel<>(data -> data.indices());
  }

  /** Returns this channel with a label for axes, legends and tips. */
  public Channel<D> label(String label) {
    return new Channel<>(reader, new Column.Role(label, role.scale(), role.literal()), length);
  }

  /** Returns this channel bound to a scale, even if its values look like colours or symbols. */
  public Channel<D> scale(ScaleName scale) {
    return new Channel<>(reader, new Column.Role(role.label(), scale, false), length);
  }

  /** Returns this channel bound to no scale: its values are pixels, colours or symbols already. */
  public Channel<D> unscaled() {
    return new Channel<>(reader, new Column.Role(role.label(), null, true), length);
  }

  /** Returns the number of values if the channel brings its own, or else -1. */
  int length() {
    return length;
  }

  Column read(Dataset<? extends D> data, String name) {
    if (length >= 0 && length != data.size()) {
      throw new IllegalArgumentException(
          "Channel "
              + name
              + " has "
              + length
              + " values for "
              + data.size()
              + " data: give one value for each datum");
    }
    return reader.apply(data).as(role);
  }
}
