package io.d3j.array;

import io.d3j.array.internal.Keys;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A map in insertion order whose keys are equal by value: 1, 1L and 1.0 are one key, as are an
 * {@code Instant} and a {@code Date} of the same moment. It keeps the first form of each key, and
 * allows null. Mutable, and not thread-safe while it changes.
 */
public final class InternMap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> {
  private final Map<Object, Map.Entry<K, V>> entries = new LinkedHashMap<>();

  /** Creates an empty map. */
  public InternMap() {}

  /** Creates a map with the entries of another. */
  public InternMap(Map<? extends K, ? extends V> source) {
    putAll(source);
  }

  /** Creates a map of entries; a later value replaces an earlier one of the same key. */
  public InternMap(Iterable<? extends Map.Entry<? extends K, ? extends V>> source) {
    source.forEach(entry -> put(entry.getKey(), entry.getValue()));
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    Map.Entry<K, V> entry = entries.get(Keys.intern(key));
    return entry == null ? null : entry.getValue();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return entries.containsKey(Keys.intern(key));
  }

  @Override
  public @Nullable V put(K key, V value) {
    Map.Entry<K, V> entry = entries.putIfAbsent(Keys.intern(key), new SimpleEntry<>(key, value));
    return entry == null ? null : entry.setValue(value);
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    Map.Entry<K, V> entry = entries.remove(Keys.intern(key));
    return entry == null ? null : entry.getValue();
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Map.Entry<K, V>> iterator() {
        return entries.values().iterator();
      }

      @Override
      public int size() {
        return entries.size();
      }
    };
  }

  @Override
  public Set<K> keySet() {
    Set<K> inherited = super.keySet();
    return new AbstractSet<>() {
      @Override
      public Iterator<K> iterator() {
        return inherited.iterator();
      }

      @Override
      public int size() {
        return entries.size();
      }

      @Override
      public boolean contains(@Nullable Object key) {
        return containsKey(key);
      }

      @Override
      public boolean remove(@Nullable Object key) {
        return delete(key);
      }
    };
  }

  /** Puts a value and returns this map. */
  public InternMap<K, V> set(K key, V value) {
    put(key, value);
    return this;
  }

  /** The same as {@link #containsKey}. */
  public boolean has(@Nullable Object key) {
    return containsKey(key);
  }

  /** Removes a key and returns whether it was there. */
  public boolean delete(@Nullable Object key) {
    return entries.remove(Keys.intern(key)) != null;
  }

  /** The same as {@link #keySet}. */
  public Set<K> keys() {
    return keySet();
  }

  /** Returns a new list of the entries, which write through to this map. */
  public List<Map.Entry<K, V>> entries() {
    return new ArrayList<>(entries.values());
  }
}
