package io.d3j.shape;

import java.util.Objects;

/**
 * One row's part of a stacked {@link Series}.
 *
 * @param <D> the type of the row
 * @param y0 the lower value, D3's {@code d[0]}
 * @param y1 the upper value, D3's {@code d[1]}
 * @param data the row
 */
public record SeriesPoint<D>(double y0, double y1, D data) {
  /** Returns {@code y0} for 0 and {@code y1} for 1, as D3's {@code d[0]} and {@code d[1]} do. */
  public double get(int position) {
    return Objects.checkIndex(position, 2) == 0 ? y0 : y1;
  }
}
