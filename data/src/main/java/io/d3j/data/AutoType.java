package io.d3j.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The type of {@code autoType}: a row conversion that infers the type of each value. */
public final class AutoType implements UnaryOperator<Row> {
  AutoType() {}

  /**
   * Returns a row whose {@link Row#get} gives null for a blank, a {@code Boolean}, a {@code
   * Double}, an {@code Instant} for an ISO 8601 date, or else the string.
   */
  @Override
  public Row apply(Row row) {
    return row.typed();
  }

  /** Returns the values of a row that has no header. */
  public List<@Nullable Object> apply(List<String> row) {
    List<@Nullable Object> values = new ArrayList<>(row.size());
    for (String text : row) {
      values.add(TypedCells.valueOf(text));
    }
    return values;
  }
}
