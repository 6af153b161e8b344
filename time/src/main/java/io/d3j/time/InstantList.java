package io.d3j.time;

import java.time.Instant;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/** Instants held as milliseconds, so that the longest range allowed fits a small heap. */
final class InstantList extends AbstractList<Instant> implements RandomAccess {
  private final long[] millis;
  private final int size;

  InstantList(long[] millis, int size) {
    this.millis = millis;
    this.size = size;
  }

  @Override
  public Instant get(int index) {
    return Instant.ofEpochMilli(millis[Objects.checkIndex(index, size)]);
  }

  @Override
  public int size() {
    return size;
  }
}
