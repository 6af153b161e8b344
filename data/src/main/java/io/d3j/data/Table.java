package io.d3j.data;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Predicate;

/**
 * The rows of a table, with the names of its columns. It is the caller's own list, to sort or
 * change as D3's array would be.
 *
 * @param <T> a {@link Row}, or what rows were converted to
 */
public final class Table<T> extends AbstractList<T> implements RandomAccess {
  private final List<T> rows;
  private final List<String> columns;

  Table(List<T> rows, List<String> columns) {
    this.rows = rows;
    this.columns = columns;
  }

  /** Returns the names in the header, in order. */
  public List<String> columns() {
    return columns;
  }

  @Override
  public T get(int index) {
    return rows.get(index);
  }

  @Override
  public int size() {
    return rows.size();
  }

  @Override
  public T set(int index, T row) {
    return rows.set(index, row);
  }

  @Override
  public void add(int index, T row) {
    modCount++;
    rows.add(index, row);
  }

  @Override
  public T remove(int index) {
    modCount++;
    return rows.remove(index);
  }

  @Override
  public boolean removeIf(Predicate<? super T> filter) {
    modCount++;
    return rows.removeIf(filter);
  }

  @Override
  protected void removeRange(int from, int to) {
    modCount++;
    rows.subList(from, to).clear();
  }
}
