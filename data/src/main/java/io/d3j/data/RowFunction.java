package io.d3j.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Converts a row, given its index and the table's columns.
 *
 * @param <T> what a row becomes
 */
@FunctionalInterface
public interface RowFunction<T> {
  /** Returns the converted row, or null to leave it out. */
  @Nullable T apply(Row row, int index, List<String> columns);
}
