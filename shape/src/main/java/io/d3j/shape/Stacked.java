package io.d3j.shape;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/**
 * The series of a stack, in the order of their keys.
 *
 * @param <D> the type of a row
 * @param <K> the type of a key
 */
public final class Stacked<D, K> extends AbstractList<Series<D, K>> implements RandomAccess {
  private final List<Series<D, K>> series;

  Stacked(List<Series<D, K>> series) {
    this.series = series;
  }

  @Override
  public Series<D, K> get(int index) {
    return series.get(index);
  }

  @Override
  public int size() {
    return series.size();
  }

  /**
   * Returns every lower and upper value, as {@code series.flat(2)} does: what a scale must cover.
   */
  public double[] flat() {
    double[] values = new double[isEmpty() ? 0 : Math.multiplyExact(2 * size(), get(0).size())];
    int count = 0;
    for (Series<D, K> layer : series) {
      for (int row = 0; row < layer.size(); row++) {
        values[count++] = layer.lower[row];
        values[count++] = layer.upper[row];
      }
    }
    return values;
  }
}
