package io.d3j.export.internal.animation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The values that something takes, and the frame at which each begins. */
final class Track<T> {
  record Change<T>(int frame, T value) {}

  final List<Change<T>> changes = new ArrayList<>();

  /** Returns whether the value is a change. */
  boolean set(int frame, T value) {
    boolean changed = changes.isEmpty() || !last().equals(value);
    if (changed) {
      changes.add(new Change<>(frame, value));
    }
    return changed;
  }

  T first() {
    return changes.get(0).value;
  }

  T last() {
    return changes.get(changes.size() - 1).value;
  }

  boolean isConstant() {
    return changes.size() == 1;
  }

  <R> Track<R> map(Function<? super T, ? extends R> convert) {
    var mapped = new Track<R>();
    changes.forEach(change -> mapped.set(change.frame, convert.apply(change.value)));
    return mapped;
  }
}
