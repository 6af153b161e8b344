package io.d3j.array;

import io.d3j.array.internal.Keys;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A set in insertion order whose members are equal by value, as the keys of an {@link InternMap}
 * are. Mutable, and not thread-safe while it changes.
 */
public final class InternSet<T extends @Nullable Object> extends AbstractSet<T> {
  private final Map<Object, T> members = new LinkedHashMap<>();

  /** Creates an empty set. */
  public InternSet() {}

  /** Creates a set of the distinct values. */
  public InternSet(Iterable<? extends T> values) {
    values.forEach(this::add);
  }

  @Override
  public boolean add(T value) {
    int before = size();
    members.putIfAbsent(Keys.intern(value), value);
    return size() > before;
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return members.containsKey(Keys.intern(value));
  }

  @Override
  public boolean remove(@Nullable Object value) {
    return members.keySet().remove(Keys.intern(value));
  }

  // The inherited forms of this and the next would ask the other collection, which does not intern.
  @Override
  public boolean removeAll(Collection<?> values) {
    return removeIf(new InternSet<@Nullable Object>(values)::contains);
  }

  @Override
  public boolean retainAll(Collection<?> values) {
    var kept = new InternSet<@Nullable Object>(values);
    return removeIf(member -> !kept.contains(member));
  }

  @Override
  public Iterator<T> iterator() {
    return members.values().iterator();
  }

  @Override
  public int size() {
    return members.size();
  }

  /** The same as {@link #contains}. */
  public boolean has(@Nullable Object value) {
    return contains(value);
  }

  /** The same as {@link #remove}. */
  public boolean delete(@Nullable Object value) {
    return remove(value);
  }
}
