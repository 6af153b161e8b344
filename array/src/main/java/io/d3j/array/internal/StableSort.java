package io.d3j.array.internal;

import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/**
 * A merge sort for users' comparators. Unlike the JDK's, it tolerates the inconsistent order that
 * subtracting NaN gives. A comparator that throws leaves the items as they were.
 */
public final class StableSort {
  private static final int RUN = 8;

  private StableSort() {}

  /** Sorts an array in place. */
  public static <T extends @Nullable Object> void sort(T[] items, Comparator<? super T> order) {
    T[] sorted = items.clone();
    sort(items.clone(), sorted, 0, items.length, order);
    System.arraycopy(sorted, 0, items, 0, items.length);
  }

  /** Sorts a list in place. */
  public static <T extends @Nullable Object> void sort(List<T> items, Comparator<? super T> order) {
    @SuppressWarnings("unchecked") // The array never leaves this class.
    T[] sorted = (T[]) items.toArray();
    StableSort.<T>sort(sorted.clone(), sorted, 0, sorted.length, order);
    ListIterator<T> places = items.listIterator();
    for (T item : sorted) {
      places.next();
      places.set(item);
    }
  }

  /** Both arrays start with the same items in the span; they swap roles at each halving. */
  private static <T extends @Nullable Object> void sort(
      T[] spare, T[] result, int from, int to, Comparator<? super T> order) {
    if (to - from <= RUN) {
      insertionSort(result, from, to, order);
      return;
    }
    int middle = (from + to) >>> 1;
    sort(result, spare, from, middle, order);
    sort(result, spare, middle, to, order);
    if (order.compare(spare[middle], spare[middle - 1]) >= 0) {
      System.arraycopy(spare, from, result, from, to - from);
      return;
    }
    for (int i = from, left = from, right = middle; i < to; i++) {
      boolean takeRight =
          left == middle || (right < to && order.compare(spare[right], spare[left]) < 0);
      result[i] = takeRight ? spare[right++] : spare[left++];
    }
  }

  private static <T extends @Nullable Object> void insertionSort(
      T[] items, int from, int to, Comparator<? super T> order) {
    for (int i = from + 1; i < to; i++) {
      T item = items[i];
      int slot = i;
      for (; slot > from && order.compare(item, items[slot - 1]) < 0; slot--) {
        items[slot] = items[slot - 1];
      }
      items[slot] = item;
    }
  }
}
