package io.d3j.selection;

import io.d3j.dom.internal.BoundElement;
import io.d3j.dom.internal.Nodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * The nodes of a selection: groups, each with a parent. A null in a group is a hole, which keeps
 * the index of what follows it. The arrays are never changed once a selection has them.
 */
final class Groups {
  final @Nullable Node[][] nodes;
  final @Nullable Node[] parents;

  /** Where the selection came from, so that an empty one still knows its clock. */
  final @Nullable Document origin;

  Groups(@Nullable Node[][] nodes, @Nullable Node[] parents, @Nullable Document origin) {
    this.nodes = nodes;
    this.parents = parents;
    this.origin = origin;
  }

  /** Returns one group with no parent. */
  static Groups of(@Nullable Node[] group) {
    Document origin = null;
    for (Node node : group) {
      if (node != null) {
        origin = Nodes.document(selectable(node));
      }
    }
    return new Groups(new Node[][] {group}, new Node[1], origin);
  }

  static Node selectable(Node node) {
    if (node.getNodeType() != Node.ELEMENT_NODE && node.getNodeType() != Node.DOCUMENT_NODE) {
      throw new IllegalArgumentException(
          "Cannot select " + node.getNodeName() + ": only elements and documents can be selected");
    }
    return node;
  }

  /** Returns a node as an element; a document stands for its root. */
  static Element element(Node node) {
    // Testing for our own class is one comparison; testing for an interface is a search.
    if (node instanceof BoundElement element) {
      return element;
    }
    Element element =
        node instanceof Document document ? document.getDocumentElement() : (Element) node;
    if (element == null) {
      throw new IllegalStateException("The document has no root element: append one first");
    }
    return element;
  }

  // As in D3, the datum's type is the caller's claim, and a node without one passes null.
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  static <D> D datum(Node node) {
    return (D) Nodes.datum(node);
  }

  /** Something to do for each node. */
  interface Visitor {
    void visit(Node node, int index);
  }

  /** Gives the node that takes another's place in a new selection. */
  interface Mapper {
    @Nullable Node map(Node node, int index);
  }

  void forEach(Visitor visitor) {
    for (@Nullable Node[] group : nodes) {
      for (int i = 0; i < group.length; i++) {
        Node node = group[i];
        if (node != null) {
          visitor.visit(node, i);
        }
      }
    }
  }

  /** Returns other groups under the same parents. */
  Groups with(@Nullable Node[][] others) {
    return new Groups(others, parents, origin);
  }

  /** Maps each node to at most one, which keeps its index and inherits its datum. */
  Groups map(Mapper mapper) {
    @Nullable Node[][] mapped = new Node[nodes.length][];
    for (int j = 0; j < nodes.length; j++) {
      @Nullable Node[] group = nodes[j];
      mapped[j] = new Node[group.length];
      for (int i = 0; i < group.length; i++) {
        Node node = group[i];
        Node found = node == null ? null : mapper.map(node, i);
        if (node != null && found != null) {
          Object datum = Nodes.datum(node);
          if (datum != null) {
            Nodes.setDatum(found, datum);
          }
          mapped[j][i] = found;
        }
      }
    }
    return with(mapped);
  }

  /** Makes each node the parent of a new group, which the collector fills. */
  Groups expand(Collector collector) {
    int size = size();
    @Nullable Node[][] groups = new Node[size][];
    List<Node> newParents = new ArrayList<>(size);
    List<@Nullable Node> found = new ArrayList<>();
    forEach(
        (node, i) -> {
          found.clear();
          collector.collect(node, i, found);
          groups[newParents.size()] = found.toArray(new Node[0]);
          newParents.add(node);
        });
    return new Groups(groups, newParents.toArray(new Node[0]), origin);
  }

  /** Adds the members of the group that a node is to be the parent of. */
  interface Collector {
    void collect(Node parent, int index, List<@Nullable Node> group);
  }

  /** Keeps the nodes that pass, closing the gaps. */
  <D> Groups filter(NodePredicate<? super D> test) {
    @Nullable Node[][] kept = new Node[nodes.length][];
    for (int j = 0; j < nodes.length; j++) {
      @Nullable Node[] group = nodes[j];
      @Nullable Node[] passed = new Node[group.length];
      int count = 0;
      for (int i = 0; i < group.length; i++) {
        Node node = group[i];
        if (node != null && test.test(Groups.<D>datum(node), i, element(node))) {
          passed[count++] = node;
        }
      }
      kept[j] = Arrays.copyOf(passed, count);
    }
    return with(kept);
  }

  /** Fills the holes from the same places in other groups. */
  Groups merge(Groups other) {
    @Nullable Node[][] merged = nodes.clone();
    for (int j = 0; j < Math.min(nodes.length, other.nodes.length); j++) {
      @Nullable Node[] group = nodes[j];
      @Nullable Node[] filler = other.nodes[j];
      for (int i = 0; i < Math.min(group.length, filler.length); i++) {
        if (group[i] == null && filler[i] != null) {
          // A first join fills nothing, and keeps its array.
          group = group == nodes[j] ? group.clone() : group;
          group[i] = filler[i];
        }
      }
      merged[j] = group;
    }
    return with(merged);
  }

  /** Sorts each group by datum, stably, with the holes last. */
  <D> Groups sort(Comparator<? super D> comparator) {
    Comparator<@Nullable Node> byDatum =
        Comparator.nullsLast((a, b) -> comparator.compare(Groups.<D>datum(a), Groups.<D>datum(b)));
    @Nullable Node[][] sorted = new Node[nodes.length][];
    for (int j = 0; j < nodes.length; j++) {
      sorted[j] = nodes[j].clone();
      Arrays.sort(sorted[j], byDatum);
    }
    return with(sorted);
  }

  @Nullable Node first() {
    for (@Nullable Node[] group : nodes) {
      for (Node node : group) {
        if (node != null) {
          return node;
        }
      }
    }
    return null;
  }

  /** Returns the first node, for an operation that makes no sense without one. */
  Node requireFirst(String operation) {
    Node first = first();
    if (first == null) {
      throw new IllegalStateException(
          "Cannot call "
              + operation
              + " on an empty selection: check the selector, or test empty() first");
    }
    return first;
  }

  /** Returns any node of the document that the selection is, or would have been, in. */
  Node anchor(String operation) {
    return origin != null && first() == null ? origin : requireFirst(operation);
  }

  int size() {
    int size = 0;
    for (@Nullable Node[] group : nodes) {
      for (Node node : group) {
        if (node != null) {
          size++;
        }
      }
    }
    return size;
  }
}
