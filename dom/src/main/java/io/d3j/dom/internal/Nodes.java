package io.d3j.dom.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentFragment;
import org.w3c.dom.Node;

/** The datum, text and place of a node of any DOM. */
public final class Nodes {
  private static final NodeKey<Object> DATUM = new NodeKey<>();

  private record Carried(@Nullable Object datum, @Nullable Expandos expandos) {}

  private Nodes() {}

  /** Returns the document that a node belongs to, or is. */
  public static Document document(Node node) {
    if (node instanceof BoundElement element) {
      return element.getOwnerDocument();
    }
    return node.getNodeType() == Node.DOCUMENT_NODE ? (Document) node : node.getOwnerDocument();
  }

  /** Returns the datum bound to a node, or null. */
  public static @Nullable Object datum(Node node) {
    return node instanceof BoundElement element ? element.datum : DATUM.get(node);
  }

  /** Binds a datum to a node; null unbinds it. */
  @SuppressWarnings("ReferenceEquality") // An equal datum must still replace the old one.
  public static void setDatum(Node node, @Nullable Object datum) {
    if (node instanceof BoundElement element) {
      // Storing into an old object is work for the collector, and a rejoin mostly changes nothing.
      if (element.datum != datum) {
        element.datum = datum;
      }
    } else {
      DATUM.set(node, datum);
    }
  }

  /** Returns the text in and below a node. */
  public static String text(Node node) {
    String own = node.getNodeValue();
    return own != null ? own : Subtrees.text(node);
  }

  /** Replaces a node's children with text, or with nothing for null or "". */
  public static void setText(Node node, @Nullable String text) {
    if (node.getNodeType() != Node.ELEMENT_NODE) {
      node.setTextContent(text == null ? "" : text);
      return;
    }
    removeChildren(node);
    if (text != null && !text.isEmpty()) {
      node.appendChild(node.getOwnerDocument().createTextNode(text));
    }
  }

  /** Returns a detached copy, without data, listeners or other {@link NodeKey} values. */
  public static Node copy(Node node, boolean deep) {
    return deep && !(node instanceof Document)
        ? Subtrees.copy(node, each -> each.cloneNode(false))
        : node.cloneNode(deep);
  }

  /**
   * Inserts or moves a child before another, or to the end for null. As in a browser, it may come
   * from another document, and keeps its data.
   *
   * @return the child, or the copy that replaced it if it belongs to another DOM implementation
   */
  public static Node insert(Node parent, Node child, @Nullable Node before) {
    Document document = document(parent);
    Node own = child.getOwnerDocument() == document ? child : moveTo(document, child);
    if (own != before) {
      parent.insertBefore(own, before);
    }
    return own;
  }

  /** Takes a node out of its parent, if it has one. */
  public static void remove(Node node) {
    Node parent = node.getParentNode();
    if (parent != null) {
      parent.removeChild(node);
    }
  }

  /** Removes all of a node's children. */
  public static void removeChildren(Node node) {
    for (Node child = node.getFirstChild(); child != null; child = node.getFirstChild()) {
      node.removeChild(child);
    }
  }

  /** Replaces a node's children with a fragment's. If the DOM refuses those, nothing changes. */
  public static void replaceChildren(Node parent, DocumentFragment content) {
    Document document = document(parent);
    Node own = content.getOwnerDocument() == document ? content : moveTo(document, content);
    removeChildren(parent);
    while (own.hasChildNodes()) {
      parent.appendChild(own.getFirstChild());
    }
  }

  private static Node moveTo(Document document, Node root) {
    List<Carried> carried = new ArrayList<>();
    for (Node node = root; node != null; node = Subtrees.following(node, root)) {
      carried.add(new Carried(datum(node), Expandos.find(node)));
    }
    Node moved = document(root).getClass() == document.getClass() ? document.adoptNode(root) : null;
    if (moved == null) {
      moved = Subtrees.copy(root, each -> document.importNode(each, false));
      remove(root);
    }
    int index = 0;
    for (Node node = moved;
        node != null && index < carried.size();
        node = Subtrees.following(node, moved)) {
      Carried state = carried.get(index++);
      if (state.expandos() != null) {
        state.expandos().attachTo(node);
      }
      setDatum(node, state.datum());
    }
    return moved;
  }
}
