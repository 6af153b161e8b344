package io.d3j.dom.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Operations on a node and all its descendants, as loops: a tree may be deeper than the stack. */
public final class Subtrees {
  private Subtrees() {}

  /** Returns the next node in document order within a root, or null after the last. */
  public static @Nullable Node following(Node node, Node root) {
    Node child = node.getFirstChild();
    return child != null ? child : after(node, root);
  }

  /** Returns the first node within a root that comes after a node's descendants, or null. */
  public static @Nullable Node after(Node node, Node root) {
    for (Node n = node; n != root; n = n.getParentNode()) {
      Node sibling = n.getNextSibling();
      if (sibling != null) {
        return sibling;
      }
    }
    return null;
  }

  static String text(Node root) {
    if (root.getFirstChild() instanceof Text only && only.getNextSibling() == null) {
      return only.getData();
    }
    var text = new StringBuilder();
    for (Node node = root; node != null; node = following(node, root)) {
      if (node instanceof Text part) {
        text.append(part.getData());
      }
    }
    return text.toString();
  }

  /**
   * A copy joins its parent only when complete, which spares each insertion a climb to the root.
   */
  static Node copy(Node root, UnaryOperator<Node> copyAlone) {
    Deque<Node> openCopies = new ArrayDeque<>();
    Node source = root;
    Node copy = copyAlone.apply(root);
    while (true) {
      // The copy of an entity reference or an attribute comes with its children.
      if (source.hasChildNodes()
          && source.getNodeType() != Node.ENTITY_REFERENCE_NODE
          && source.getNodeType() != Node.ATTRIBUTE_NODE) {
        openCopies.push(copy);
        source = source.getFirstChild();
      } else {
        while (source != root && source.getNextSibling() == null) {
          openCopies.element().appendChild(copy);
          copy = openCopies.pop();
          source = source.getParentNode();
        }
        if (source == root) {
          return copy;
        }
        openCopies.element().appendChild(copy);
        source = source.getNextSibling();
      }
      copy = copyAlone.apply(source);
    }
  }

  static void normalize(Node root) {
    Node node = root;
    while (node != null) {
      if (node.getNodeType() == Node.TEXT_NODE) {
        mergeFollowingText(node);
      } else if (node instanceof CompactElement element && !element.isCompact()) {
        for (int i = 0; i < Attributes.count(element); i++) {
          element.getAttributes().item(i).normalize();
        }
      }
      Node next = following(node, root);
      if (node.getNodeType() == Node.TEXT_NODE && node.getNodeValue().isEmpty()) {
        Nodes.remove(node);
      }
      node = next;
    }
  }

  /** Joins each run of text nodes among a node's children into one. */
  public static void mergeChildText(Node parent) {
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child.getNodeType() == Node.TEXT_NODE) {
        mergeFollowingText(child);
      }
    }
  }

  private static void mergeFollowingText(Node first) {
    StringBuilder merged = null;
    for (Node next = first.getNextSibling();
        next != null && next.getNodeType() == Node.TEXT_NODE;
        next = first.getNextSibling()) {
      merged = merged == null ? new StringBuilder(first.getNodeValue()) : merged;
      merged.append(next.getNodeValue());
      Nodes.remove(next);
    }
    if (merged != null) {
      first.setNodeValue(merged.toString());
    }
  }

  static boolean areEqual(Node leftRoot, Node rightRoot) {
    Node left = leftRoot;
    Node right = rightRoot;
    while (left != null && right != null) {
      if (!areEqualAlone(left, right)
          || left.hasChildNodes() != right.hasChildNodes()
          || (left != leftRoot
              && (left.getNextSibling() == null) != (right.getNextSibling() == null))) {
        return false;
      }
      left = following(left, leftRoot);
      right = following(right, rightRoot);
    }
    return true;
  }

  private static boolean areEqualAlone(Node left, Node right) {
    return left.getNodeType() == right.getNodeType()
        && left.getNodeName().equals(right.getNodeName())
        && Objects.equals(left.getNamespaceURI(), right.getNamespaceURI())
        && Objects.equals(left.getNodeValue(), right.getNodeValue())
        && (!(left instanceof Element element) || haveEqualAttributes(element, (Element) right));
  }

  private static boolean haveEqualAttributes(Element left, Element right) {
    int count = Attributes.count(left);
    if (count != Attributes.count(right)) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      QualifiedName name = Attributes.name(left, i);
      String value = Attributes.value(left, i);
      boolean found = false;
      for (int j = 0; j < count && !found; j++) {
        QualifiedName other = Attributes.name(right, j);
        found =
            other.equals(name)
                && other.name().equals(name.name())
                && Attributes.value(right, j).equals(value);
      }
      if (!found) {
        return false;
      }
    }
    return true;
  }
}
