package io.d3j.scale;

import io.d3j.array.internal.Keys;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Numbers distinct keys in the order that they were first seen. Safe for many threads. */
final class KeyIndex {
  private final Map<Object, Integer> indices;
  private final List<@Nullable Object> keys = new ArrayList<>();

  KeyIndex(Iterable<? extends @Nullable Object> keys) {
    indices = new ConcurrentHashMap<>(keys instanceof Collection<?> known ? known.size() : 0);
    for (Object key : keys) {
      add(key);
    }
  }

  /** Returns -1 for a key that is absent. */
  int indexOf(@Nullable Object key) {
    Integer index = indices.get(Keys.intern(key));
    return index == null ? -1 : index;
  }

  /** Returns the key's index, whether it is new or not. */
  synchronized int add(@Nullable Object key) {
    Integer known = indices.putIfAbsent(Keys.intern(key), keys.size());
    if (known != null) {
      return known;
    }
    // A number joins others in their box, so that the domain keeps one type.
    Object boxed = Values.boxedLike(key, keys);
    keys.add(Keys.same(boxed, key) ? boxed : key);
    return keys.size() - 1;
  }

  synchronized <K> List<K> keys() {
    return Values.retyped(Collections.unmodifiableList(new ArrayList<>(keys)));
  }
}
