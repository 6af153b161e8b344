package io.d3j.data;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns the rows of one table into records, having matched columns to components once. */
final class RowBinder<T> implements Function<Row, T> {
  private static final int ABSENT = -1;

  private final RecordType<T> type;
  private final int[] columns;
  private final Scalars.Converter[] converters;

  RowBinder(Class<T> recordClass, Header header) {
    type = new RecordType<>(recordClass);
    columns = new int[type.parts.size()];
    converters = new Scalars.Converter[columns.length];
    var names = new Names(header.columns);
    for (int i = 0; i < columns.length; i++) {
      RecordType.Part part = type.parts.get(i);
      converters[i] = converter(part);
      String column;
      try {
        column = names.spelling(part.key());
      } catch (BadValue e) {
        throw e.at(header.origin);
      }
      if (column == null && !part.optional()) {
        throw new IllegalArgumentException(
            header.noColumn("for " + type.name() + "." + part.accessor().getName())
                + ". Name one with @From, or make the component Optional or @Nullable");
      }
      columns[i] = column == null ? ABSENT : header.indexOf(column);
    }
  }

  private Scalars.Converter converter(RecordType.Part part) {
    boolean wrapped = part.accessor().getReturnType() == Optional.class;
    Class<?> target =
        RecordType.erasure(wrapped ? RecordType.argument(part.type(), 0) : part.type());
    Scalars.Converter converter =
        target == Object.class ? value -> TypedCells.valueOf(value.text()) : Scalars.to(target);
    if (converter == null) {
      throw new IllegalArgumentException(
          "Cannot bind a column to "
              + type.name()
              + "."
              + part.accessor().getName()
              + ", a "
              + part.type().getTypeName()
              + ": use a string, number, boolean, date or enum, or convert rows with a function");
    }
    return wrapped
        ? value ->
            value.text().isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(converter.convert(value))
        : converter;
  }

  @Override
  public T apply(Row row) {
    @Nullable Object[] values = new Object[columns.length];
    for (int i = 0; i < columns.length; i++) {
      try {
        if (columns[i] != ABSENT) {
          values[i] = converters[i].convert(row.field(columns[i]));
        } else if (type.parts.get(i).accessor().getReturnType() == Optional.class) {
          values[i] = Optional.empty();
        }
      } catch (BadValue e) {
        throw e.at(row.place(columns[i]));
      }
    }
    return type.create(values, row::place);
  }
}
