package io.d3j.dom.internal;

import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Hears at once of every change to the nodes of a {@link BoundDocument}, attached or not, by
 * whichever method it was made. It must not change the document.
 */
public interface MutationObserver {
  /** An attribute was added, set or removed: read it to learn which. */
  default void attributeChanged(Element element, QualifiedName name) {}

  /** The data of a text node, comment or processing instruction changed. */
  default void textChanged(Node node) {}

  /** A child has been inserted. A move is a removal and then an insertion. */
  default void childInserted(Node parent, Node child) {}

  /** A child is about to be removed, and is still in its place. */
  default void childRemoving(Node parent, Node child) {}

  /** An event listener was added to or removed from an element or the document. */
  default void listenersChanged(Node node) {}

  /** A property that no attribute mirrors, such as an input's value, was set or removed. */
  default void propertyChanged(Element element, String name) {}
}
