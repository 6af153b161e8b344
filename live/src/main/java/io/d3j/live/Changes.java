package io.d3j.live;

import io.d3j.dom.internal.MutationObserver;
import io.d3j.dom.internal.QualifiedName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Notes which of the nodes that a page has are out of date. It keeps no values and no history, so
 * it grows with the document and not with time.
 */
final class Changes implements MutationObserver {
  /** Nodes in the page that have left their place, for good or for another. */
  final Set<Node> displaced = new LinkedHashSet<>();

  /** Nodes, old or new, put under a parent that is in the page. */
  final Set<Node> inserted = new LinkedHashSet<>();

  final Map<Element, List<QualifiedName>> attributes = new LinkedHashMap<>();
  final Set<Node> texts = new LinkedHashSet<>();
  final Set<Node> listeners = new LinkedHashSet<>();
  final Map<Element, Set<String>> properties = new LinkedHashMap<>();

  private final Predicate<Node> inPage;

  Changes(Predicate<Node> inPage) {
    this.inPage = inPage;
  }

  boolean isEmpty() {
    return displaced.isEmpty()
        && inserted.isEmpty()
        && attributes.isEmpty()
        && texts.isEmpty()
        && listeners.isEmpty()
        && properties.isEmpty();
  }

  void clear() {
    displaced.clear();
    inserted.clear();
    attributes.clear();
    texts.clear();
    listeners.clear();
    properties.clear();
  }

  @Override
  public void attributeChanged(Element element, QualifiedName name) {
    if (inPage.test(element)) {
      List<QualifiedName> names = attributes.computeIfAbsent(element, key -> new ArrayList<>(4));
      if (!names.contains(name)) {
        names.add(name);
      }
    }
  }

  @Override
  public void textChanged(Node node) {
    if (inPage.test(node)) {
      texts.add(node);
    }
  }

  @Override
  public void childInserted(Node parent, Node child) {
    if (parent instanceof Element && inPage.test(parent)) {
      inserted.add(child);
    }
  }

  @Override
  public void childRemoving(Node parent, Node child) {
    inserted.remove(child);
    if (parent instanceof Element && inPage.test(child)) {
      displaced.add(child);
    }
  }

  @Override
  public void listenersChanged(Node node) {
    if (inPage.test(node)) {
      listeners.add(node);
    }
  }

  @Override
  public void propertyChanged(Element element, String name) {
    if (inPage.test(element) && Controls.properties(element).contains(name)) {
      properties.computeIfAbsent(element, key -> new LinkedHashSet<>()).add(name);
    }
  }
}
