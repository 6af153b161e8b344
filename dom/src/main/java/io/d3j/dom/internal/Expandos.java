package io.d3j.dom.internal;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Node;

/**
 * The values of one node's {@link NodeKey}s, and where they are kept.
 *
 * <p>Our nodes have a field, and Batik's keep user data in one. The JDK keeps user data in a table
 * that holds every node for the life of the document, so there, and on unknown DOMs, the document
 * gets a weak table instead. A value in that table that refers to its own node keeps both until the
 * document goes: nothing can be hung on such a node itself.
 */
final class Expandos {
  private static final String OWN_KEY = "io.d3j.expandos";
  private static final String TABLE_KEY = "io.d3j.expandos.table";

  private record WeakTable(Map<Node, Expandos> entries) {}

  private final IdentityHashMap<NodeKey<?>, Object> values = new IdentityHashMap<>(2);

  @Nullable Object get(NodeKey<?> key) {
    return values.get(key);
  }

  void put(NodeKey<?> key, @Nullable Object value) {
    if (value == null) {
      values.remove(key);
    } else {
      values.put(key, value);
    }
  }

  static @Nullable Expandos find(Node node) {
    if (node instanceof BoundElement element) {
      return element.expandos;
    }
    if (node instanceof BoundDocument document) {
      return document.expandos;
    }
    if (keepsOwnUserData(node)) {
      return (Expandos) node.getUserData(OWN_KEY);
    }
    return Nodes.document(node).getUserData(TABLE_KEY) instanceof WeakTable table
        ? table.entries().get(node)
        : null;
  }

  static Expandos findOrCreate(Node node) {
    Expandos expandos = find(node);
    if (expandos == null) {
      expandos = new Expandos();
      expandos.attachTo(node);
    }
    return expandos;
  }

  void attachTo(Node node) {
    if (node instanceof BoundElement element) {
      element.expandos = this;
    } else if (keepsOwnUserData(node)) {
      node.setUserData(OWN_KEY, this, null);
    } else {
      tableOf(Nodes.document(node)).entries().put(node, this);
    }
  }

  private static boolean keepsOwnUserData(Node node) {
    return node.getClass().getName().startsWith("org.apache.batik.");
  }

  private static WeakTable tableOf(Document document) {
    if (document.getUserData(TABLE_KEY) instanceof WeakTable table) {
      return table;
    }
    var table = new WeakTable(new WeakHashMap<>());
    document.setUserData(TABLE_KEY, table, null);
    return table;
  }
}
