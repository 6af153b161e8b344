package io.d3j.selection;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first index that has a key. The buckets are chains in flat arrays, so that a join makes
 * no object for each entry, and consecutive ids lie side by side in memory.
 */
final class KeyTable {
  /** Past this length the keys collide by design, and a hash map's trees cope better. */
  private static final int LONGEST_CHAIN = 16;

  private final @Nullable Object[] keys;

  // Both hold an index plus one, so that 0 ends a chain.
  private final int[] firstInBucket;
  private final int[] nextInBucket;
  private final Map<Object, Integer> overflow = new HashMap<>();

  /** Creates a table for the indices below a size. */
  KeyTable(int size) {
    keys = new Object[size];
    firstInBucket = new int[Integer.highestOneBit(Math.max(size, 1)) * 2];
    nextInBucket = new int[size];
  }

  /** Adds a key, unless it is there already. */
  void add(Object key, int index) {
    int bucket = bucket(key);
    int length = 0;
    for (int entry = firstInBucket[bucket]; entry != 0; entry = nextInBucket[entry - 1]) {
      if (key.equals(keys[entry - 1])) {
        return;
      }
      length++;
    }
    if (length == LONGEST_CHAIN) {
      overflow.putIfAbsent(key, index);
    } else {
      keys[index] = key;
      nextInBucket[index] = firstInBucket[bucket];
      firstInBucket[bucket] = index + 1;
    }
  }

  /** Returns the index first added for a key, or -1. */
  int get(Object key) {
    for (int entry = firstInBucket[bucket(key)]; entry != 0; entry = nextInBucket[entry - 1]) {
      if (key.equals(keys[entry - 1])) {
        return entry - 1;
      }
    }
    return overflow.isEmpty() ? -1 : overflow.getOrDefault(key, -1);
  }

  private int bucket(Object key) {
    int hash = key.hashCode();
    // The high bits move a run of 256 as a whole, which spreads keys that step by a power of two.
    return (hash + (int) (((hash >>> 8) * 0x9E3779B97F4A7C15L) >>> 33))
        & (firstInBucket.length - 1);
  }
}
