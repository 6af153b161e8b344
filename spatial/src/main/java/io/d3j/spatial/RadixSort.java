package io.d3j.spatial;

import java.util.function.IntPredicate;

/** A faster {@link KeySort} for many keys that are not negative, if none of them tie. */
final class RadixSort {
  private static final int FEWEST_WORTHWHILE = 2000;
  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 1 << DIGIT_BITS;

  /** An item is the leading bits of a key above this many bits of its position. */
  private static final int POSITION_BITS = 30;

  private RadixSort() {}

  /**
   * Sorts and returns true, or changes nothing if keys are few or those of two ids that matter tie.
   */
  static boolean sortIfDistinct(double[] keys, int[] ids, IntPredicate mayTie) {
    if (keys.length < FEWEST_WORTHWHILE) {
      return false;
    }
    long[] items = byLeadingBits(keys);
    double[] sortedKeys = new double[keys.length];
    int[] sortedIds = new int[keys.length];
    for (int i = 0; i < items.length; i++) {
      int position = (int) (items[i] & ((1 << POSITION_BITS) - 1));
      sortedKeys[i] = keys[position];
      sortedIds[i] = ids[position];
    }
    for (int first = 0, end = 1; end <= items.length; end++) {
      if (end == items.length || items[end] >> POSITION_BITS != items[first] >> POSITION_BITS) {
        if (end - first > 1) {
          KeySort.sort(sortedKeys, sortedIds, first, end - 1);
          if (hasTie(sortedKeys, sortedIds, first, end, mayTie)) {
            return false;
          }
        }
        first = end;
      }
    }
    System.arraycopy(sortedKeys, 0, keys, 0, keys.length);
    System.arraycopy(sortedIds, 0, ids, 0, ids.length);
    return true;
  }

  private static boolean hasTie(double[] keys, int[] ids, int from, int to, IntPredicate mayTie) {
    double previous = Double.NaN;
    for (int i = from; i < to; i++) {
      if (!mayTie.test(ids[i])) {
        if (keys[i] == previous) {
          return true;
        }
        previous = keys[i];
      }
    }
    return false;
  }

  private static long[] byLeadingBits(double[] keys) {
    long[] items = new long[keys.length];
    for (int i = 0; i < items.length; i++) {
      items[i] = (Double.doubleToRawLongBits(keys[i]) >> POSITION_BITS << POSITION_BITS) | i;
    }
    long[] spare = new long[keys.length];
    for (int shift = POSITION_BITS; shift < Long.SIZE - 1; shift += DIGIT_BITS) {
      long[] sorted = byDigit(items, shift, spare);
      spare = items;
      items = sorted;
    }
    return items;
  }

  private static long[] byDigit(long[] items, int shift, long[] target) {
    int[] starts = new int[DIGITS + 1];
    for (long item : items) {
      starts[((int) (item >> shift) & (DIGITS - 1)) + 1]++;
    }
    for (int digit = 0; digit < DIGITS; digit++) {
      starts[digit + 1] += starts[digit];
    }
    for (long item : items) {
      target[starts[(int) (item >> shift) & (DIGITS - 1)]++] = item;
    }
    return target;
  }
}
