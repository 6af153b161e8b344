package io.d3j.shape;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** D3's orders. Inside-out is from Byron and Wattenberg, "Stacked Graphs" (2008). */
enum StackOrders implements StackOrder {
  APPEARANCE,
  ASCENDING,
  DESCENDING,
  INSIDE_OUT,
  NONE,
  REVERSE;

  @Override
  public int[] apply(List<? extends Series<?, ?>> series) {
    return switch (this) {
      case APPEARANCE ->
          Ordering.ascending(series.stream().mapToDouble(StackOrders::peak).toArray());
      case ASCENDING ->
          Ordering.ascending(series.stream().mapToDouble(StackOrders::total).toArray());
      case DESCENDING -> Ordering.reversed(ASCENDING.apply(series));
      case INSIDE_OUT -> insideOut(series);
      case NONE -> Ordering.identity(series.size());
      case REVERSE -> Ordering.reversed(NONE.apply(series));
    };
  }

  /** Each series in turn goes to the outside of whichever half is lighter. */
  private static int[] insideOut(List<? extends Series<?, ?>> series) {
    Deque<Integer> order = new ArrayDeque<>();
    double above = 0;
    double below = 0;
    for (int position : APPEARANCE.apply(series)) {
      if (above < below) {
        above += total(series.get(position));
        order.addLast(position);
      } else {
        below += total(series.get(position));
        order.addFirst(position);
      }
    }
    return order.stream().mapToInt(Integer::intValue).toArray();
  }

  private static int peak(Series<?, ?> layer) {
    int peak = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < layer.size(); row++) {
      if (layer.upper[row] > highest) {
        highest = layer.upper[row];
        peak = row;
      }
    }
    return peak;
  }

  private static double total(Series<?, ?> layer) {
    double total = 0;
    for (int row = 0; row < layer.size(); row++) {
      total += layer.thickness(row);
    }
    return total;
  }
}
