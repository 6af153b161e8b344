package io.d3j.selection;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Maps keys to indices, with open addressing so that a join makes no object for each entry. */
final class KeyTable {
  /** Past this many probes the keys collide by design, and a hash map's trees cope better. */
  private static final int LONGEST_RUN = 48;

  private final @Nullable Object[] keys;
  private final int[] indices;
  private final int shift;
  private final Map<Object, Integer> overflow = new HashMap<>();

  KeyTable(int expectedSize) {
    int capacity = Integer.highestOneBit(Math.max(expectedSize, 1)) * 4;
    keys = new Object[capacity];
    indices = new int[capacity];
    shift = Integer.numberOfLeadingZeros(capacity - 1);
  }

  /** Adds a key, unless it is there already. */
  void add(Object key, int index) {
    int slot = slot(key);
    if (slot < 0) {
      overflow.putIfAbsent(key, index);
    } else if (keys[slot] == null) {
      keys[slot] = key;
      indices[slot] = index;
    }
  }

  /** Returns the index first added for a key, or -1. */
  int get(Object key) {
    int slot = slot(key);
    if (slot < 0) {
      return overflow.getOrDefault(key, -1);
    }
    return keys[slot] == null ? -1 : indices[slot];
  }

  private int slot(Object key) {
    int slot = (key.hashCode() * 0x9E3779B9) >>> shift;
    for (int probes = 0; probes < LONGEST_RUN; probes++) {
      Object found = keys[slot];
      if (found == null || key.equals(found)) {
        return slot;
      }
      slot = (slot + 1) & (keys.length - 1);
    }
    return -1;
  }
}
