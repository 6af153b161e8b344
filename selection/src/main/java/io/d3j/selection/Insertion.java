package io.d3j.selection;

import io.d3j.dom.internal.Nodes;
import io.d3j.dom.internal.css.Selector;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Places the elements that users' functions make. */
final class Insertion {
  private Insertion() {}

  static Node insert(Node parent, @Nullable Element child, @Nullable Node before) {
    if (child == null) {
      throw new IllegalArgumentException(
          "The function that was to make a child of <"
              + parent.getNodeName()
              + "> returned null: return an element, or filter the selection first");
    }
    if (before != null && before.getParentNode() != parent) {
      throw new IllegalArgumentException(
          "Cannot insert before <"
              + before.getNodeName()
              + ">: it is not a child of <"
              + parent.getNodeName()
              + ">");
    }
    return Nodes.insert(parent, child, before);
  }

  /** D3 looks among all descendants and throws if the first match is not a child. */
  static NodeFunction<Object, @Nullable Element> childMatching(String selector) {
    Selector compiled = Selector.compile(selector);
    return (d, i, parent) -> {
      Predicate<Element> matches = compiled.matcher();
      return Children.first(parent, (child, index) -> matches.test(child));
    };
  }

  static void raise(Node node) {
    Node parent = node.getParentNode();
    if (parent != null && node.getNextSibling() != null) {
      parent.appendChild(node);
    }
  }

  static void lower(Node node) {
    Node parent = node.getParentNode();
    if (parent != null && node.getPreviousSibling() != null) {
      parent.insertBefore(node, parent.getFirstChild());
    }
  }

  static Node copyAfter(Node node, boolean deep) {
    Node copy = Nodes.copy(node, deep);
    Node parent = node.getParentNode();
    // A document has room for one root only, so the copy of a root stays detached.
    return parent instanceof Element ? Nodes.insert(parent, copy, node.getNextSibling()) : copy;
  }
}
