package io.d3j.force;

import io.d3j.array.IndexedFunction;
import io.d3j.array.internal.Keys;
import io.d3j.data.internal.Fields;
import io.d3j.format.internal.ValueText;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the node that an end of a link names. */
final class NodeDirectory<T> {
  private final Bodies<T> bodies;
  private final IndexedFunction<? super T, ? extends @Nullable Object> id;
  private final IdentityHashMap<Object, Integer> byObject = new IdentityHashMap<>();
  private final Map<Object, Integer> byId = new HashMap<>();
  private final Map<Object, Integer> byLikeness = new HashMap<>();

  NodeDirectory(Bodies<T> bodies, IndexedFunction<? super T, ? extends @Nullable Object> id) {
    this.bodies = bodies;
    this.id = id;
    for (int slot = 0; slot < bodies.size(); slot++) {
      Object key = idOf(bodies.get(slot));
      if (key != null) {
        byId.put(Keys.intern(key), slot);
      }
    }
  }

  @Nullable Object idOf(SimulationNode<T> node) {
    return Fields.plain(id.apply(node.data(), node.index()));
  }

  /** Returns the slot of the node that is, or has the id, {@code end}; or -1. */
  int find(@Nullable Object end) {
    boolean plain = end instanceof String || end instanceof Number;
    int slot = plain ? -1 : findObject(end);
    if (slot < 0) {
      slot = findId(end);
    }
    return slot < 0 && plain ? findLike(ValueText.of(end)) : slot;
  }

  /** Looks for this very view or datum. */
  int findObject(@Nullable Object object) {
    if (byObject.isEmpty()) {
      for (int slot = 0; slot < bodies.size(); slot++) {
        byObject.put(bodies.get(slot), slot);
        byObject.putIfAbsent(bodies.get(slot).data(), slot);
      }
    }
    return byObject.getOrDefault(object, -1);
  }

  int findId(@Nullable Object key) {
    return byId.getOrDefault(Keys.intern(key), -1);
  }

  /** The last resort: an id with the same text, as from CSV, or a datum that is that text. */
  private int findLike(String text) {
    if (byLikeness.isEmpty()) {
      for (int slot = 0; slot < bodies.size(); slot++) {
        if (bodies.get(slot).data() instanceof String name) {
          byLikeness.putIfAbsent(name, slot);
        }
        Object key = idOf(bodies.get(slot));
        if (key instanceof String || key instanceof Number) {
          byLikeness.put(ValueText.of(key), slot);
        }
      }
    }
    return byLikeness.getOrDefault(text, -1);
  }
}
