package io.d3j.spatial;

import java.util.SplittableRandom;

/**
 * Sorts ids by keys that move with them, so that memory is read in order. It is Sedgewick's
 * median-of-three quicksort, because the order that it gives to equal keys decides between the
 * equally good triangulations of a grid, and that choice is to be D3's.
 */
final class KeySort {
  private static final int SHORT_RUN = 20;

  /** Only input that defeats the median of three gets this deep; pivots are random from here on. */
  private static final int SUSPECT_DEPTH = 100;

  /** The keys between two parts, which are already in place; {@code to} is excluded. */
  private record Gap(int from, int to) {}

  private final double[] keys;
  private final int[] ids;

  private KeySort(double[] keys, int[] ids) {
    this.keys = keys;
    this.ids = ids;
  }

  static void sort(double[] keys, int[] ids, int first, int last) {
    new KeySort(keys, ids).sort(first, last, 0, new SplittableRandom(1));
  }

  /** Recurses into the shorter part only, so at most 31 deep. */
  private void sort(int first, int last, int depth, SplittableRandom random) {
    while (last - first > SHORT_RUN) {
      if (++depth > SUSPECT_DEPTH) {
        swap(first, random.nextInt(first, last));
        swap((first + last) >>> 1, random.nextInt(first, last));
      }
      Gap gap = partition(first, last);
      if (gap.from() - first < last - gap.to()) {
        sort(first, gap.from() - 1, depth, random);
        first = gap.to();
      } else {
        sort(gap.to(), last, depth, random);
        last = gap.from() - 1;
      }
    }
    insertionSort(first, last);
  }

  private Gap partition(int first, int last) {
    int home = first + 1;
    swap((first + last) >>> 1, home);
    order(first, last);
    order(home, last);
    order(first, home);
    double pivot = keys[home];
    int up = home;
    int down = last;
    while (true) {
      do {
        up++;
      } while (keys[up] < pivot);
      do {
        down--;
      } while (keys[down] > pivot);
      if (down < up) {
        swap(home, down);
        return new Gap(down, up);
      }
      swap(up, down);
    }
  }

  private void insertionSort(int first, int last) {
    for (int i = first + 1; i <= last; i++) {
      double key = keys[i];
      int id = ids[i];
      int gap = i;
      for (; gap > first && keys[gap - 1] > key; gap--) {
        keys[gap] = keys[gap - 1];
        ids[gap] = ids[gap - 1];
      }
      keys[gap] = key;
      ids[gap] = id;
    }
  }

  private void order(int a, int b) {
    if (keys[a] > keys[b]) {
      swap(a, b);
    }
  }

  private void swap(int a, int b) {
    double key = keys[a];
    keys[a] = keys[b];
    keys[b] = key;
    int id = ids[a];
    ids[a] = ids[b];
    ids[b] = id;
  }
}
