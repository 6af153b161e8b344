package io.d3j.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Partial sorting by Floyd and Rivest's SELECT (Algorithm 489, CACM 18(3), 1975). */
final class Quickselect {
  private static final int SAMPLING_THRESHOLD = 600;

  /** Orders two slots, which hold either the values themselves or indexes of them. */
  interface SlotOrder {
    int compare(double a, double b);
  }

  private Quickselect() {}

  static double[] select(double[] values, int k, int left, int right) {
    select(values, k, left, right, NaturalOrder::compareNumbers);
    return values;
  }

  static <T extends @Nullable Object> List<T> select(
      List<T> values, int k, int left, int right, Comparator<? super T> order) {
    List<T> before = new ArrayList<>(values);
    double[] indexes = indexes(before.size());
    select(
        indexes, k, left, right, (a, b) -> order.compare(before.get((int) a), before.get((int) b)));
    var cursor = values.listIterator();
    for (double index : indexes) {
      cursor.next();
      cursor.set(before.get((int) index));
    }
    return values;
  }

  /** Recurses only on a sample of about n^(2/3), so never more than four deep. */
  static void select(double[] slots, int k, int from, int to, SlotOrder order) {
    int left = Math.max(0, from);
    int right = Math.min(slots.length - 1, to);
    while (left < right && left <= k && k <= right) {
      if (right - left > SAMPLING_THRESHOLD) {
        selectInSample(slots, k, left, right, order);
      }
      int pivot = partition(slots, k, left, right, order);
      left = pivot <= k ? pivot + 1 : left;
      right = pivot >= k ? pivot - 1 : right;
    }
  }

  static double[] indexes(int count) {
    double[] indexes = new double[count];
    Arrays.setAll(indexes, i -> i);
    return indexes;
  }

  /** Leaves at k a pivot that very probably lies just beyond the value sought. */
  private static void selectInSample(double[] slots, int k, int left, int right, SlotOrder order) {
    double size = right - left + 1;
    double rank = k - left + 1;
    double log = StrictMath.log(size);
    double sample = 0.5 * StrictMath.exp(2 * log / 3);
    double margin =
        Math.copySign(0.5 * Math.sqrt(log * sample * (size - sample) / size), rank - size / 2);
    int from = (int) Math.floor(k - rank * sample / size + margin);
    int to = (int) Math.floor(k + (size - rank) * sample / size + margin);
    select(slots, k, Math.max(left, from), Math.min(right, to), order);
  }

  /** Splits around the value at k and returns where that value ends up. */
  private static int partition(double[] slots, int k, int left, int right, SlotOrder order) {
    double pivot = slots[k];
    swap(slots, left, k);
    if (order.compare(slots[right], pivot) > 0) {
      swap(slots, left, right);
    }
    int up = left;
    int down = right;
    while (up < down) {
      swap(slots, up++, down--);
      while (order.compare(slots[up], pivot) < 0) {
        up++;
      }
      while (order.compare(slots[down], pivot) > 0) {
        down--;
      }
    }
    boolean pivotIsLeft = order.compare(slots[left], pivot) == 0;
    int place = pivotIsLeft ? down : down + 1;
    swap(slots, place, pivotIsLeft ? left : right);
    return place;
  }

  static void swap(double[] slots, int i, int j) {
    double held = slots[i];
    slots[i] = slots[j];
    slots[j] = held;
  }
}
