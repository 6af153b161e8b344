package io.d3j.dom.internal;

import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/**
 * A field that any node can have, as JavaScript would add a property to it. Keys are told apart by
 * identity. Values are not copied to clones, and go when their node does.
 *
 * @param <T> the type of the values
 */
public final class NodeKey<T> {
  /** Creates a key that no node has a value for. */
  public NodeKey() {}

  /** Returns a node's value, or null. */
  @SuppressWarnings("unchecked") // Only set stores under this key.
  public @Nullable T get(Node node) {
    Expandos expandos = Expandos.find(node);
    return expandos == null ? null : (T) expandos.get(this);
  }

  /** Sets a node's value; null removes it. */
  public void set(Node node, @Nullable T value) {
    Expandos expandos = value == null ? Expandos.find(node) : Expandos.findOrCreate(node);
    if (expandos != null) {
      expandos.put(this, value);
    }
  }
}
