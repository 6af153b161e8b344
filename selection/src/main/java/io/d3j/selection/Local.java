package io.d3j.selection;

import io.d3j.dom.internal.NodeKey;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/**
 * A variable with a value for each element, which descendants inherit: say the scale of one small
 * multiple. It holds nothing itself, so it may be shared between documents and threads.
 *
 * @param <T> the type of the values
 */
public final class Local<T> {
  private final NodeKey<T> key = new NodeKey<>();

  Local() {}

  /** Returns the value on a node or its nearest ancestor that has one, or null. */
  public @Nullable T get(Node node) {
    for (Node holder = node; holder != null; holder = holder.getParentNode()) {
      T value = key.get(holder);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  /** Sets the value on a node, and returns the value. */
  public <V extends T> V set(Node node, V value) {
    key.set(node, value);
    return value;
  }

  /** Removes the value from a node, and returns whether it had one of its own. */
  public boolean remove(Node node) {
    boolean had = key.get(node) != null;
    key.set(node, null);
    return had;
  }
}
