package io.d3j.shape;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/**
 * One layer of a stack: a point for each row.
 *
 * @param <D> the type of a row
 * @param <K> the type of the key
 */
public final class Series<D, K> extends AbstractList<SeriesPoint<D>> implements RandomAccess {
  final double[] lower;
  final double[] upper;
  int index;
  private final K key;
  private final List<D> rows;

  Series(K key, List<D> rows) {
    this.key = key;
    this.rows = rows;
    lower = new double[rows.size()];
    upper = new double[rows.size()];
  }

  /** Returns the key that the layer's values were read with. */
  public K key() {
    return key;
  }

  /** Returns the layer's zero-based place in the stack, from the bottom. */
  public int index() {
    return index;
  }

  @Override
  public SeriesPoint<D> get(int row) {
    return new SeriesPoint<>(lower[row], upper[row], rows.get(row));
  }

  @Override
  public int size() {
    return lower.length;
  }

  /** Moves one point; this is how a {@link StackOffset} does its work. */
  public void place(int row, double y0, double y1) {
    lower[row] = y0;
    upper[row] = y1;
  }

  /** Returns the value of a row that is not yet stacked, with 0 for {@code NaN}. */
  double thickness(int row) {
    return Double.isNaN(upper[row]) ? 0 : upper[row];
  }
}
