package io.d3j.live;

import io.d3j.dom.FontFace;
import io.d3j.dom.internal.Listeners;
import io.d3j.dom.internal.Subtrees;
import io.d3j.dom.internal.font.DocumentFonts;
import io.d3j.selection.internal.NodeProperties;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Numbers the nodes that one page has, and writes the patches that keep them equal to a tree. A
 * node that moves stays the same node in the page.
 *
 * <p>A patch first takes out every displaced node. What remains is in the right order and can make
 * no cycle, so each insertion then needs only its parent and its previous sibling.
 */
final class Mirror {
  private static final int DOCUMENT = 0;

  /** The name is kept because a renamed element cannot stay the same node in a browser. */
  private record Twin(int id, String name) {}

  private final Element root;
  private final String token;
  private final IdentityHashMap<Node, Twin> twins = new IdentityHashMap<>();
  private final Map<Integer, Node> nodes = new HashMap<>();
  private final Changes changes = new Changes(twins::containsKey);
  private List<FontFace> fonts = List.of();
  private int nextId = DOCUMENT;

  Mirror(Element root, String token) {
    this.root = root;
    this.token = token;
  }

  Changes changes() {
    return changes;
  }

  /** Returns the node with a number, or null if it has left the page. */
  @Nullable Node node(int id) {
    return nodes.get(id);
  }

  boolean isStale() {
    return twins.isEmpty() || !changes.isEmpty() || !fonts.equals(DocumentFonts.of(root));
  }

  /** Returns the next patch. The first holds the whole tree. */
  byte[] patch(long batchesHandled) throws IOException {
    var out = new PatchWriter(batchesHandled);
    if (twins.isEmpty()) {
      out.begin(token);
      number(root.getOwnerDocument());
      changes.listenersChanged(root.getOwnerDocument());
      place(root, out);
    }
    removeDisplaced(out);
    placeInserted(out);
    writeValues(out);
    writeFonts(out);
    changes.clear();
    return out.finish();
  }

  private void removeDisplaced(PatchWriter out) throws IOException {
    for (Node node : changes.displaced) {
      out.remove(id(node));
    }
    for (Node node : changes.displaced) {
      Twin twin = twins.get(node);
      if (twin == null) {
        continue;
      }
      if (!isInTree(node)) {
        for (Node each = node; each != null; each = Subtrees.following(each, node)) {
          forget(each);
        }
      } else if (!twin.name().equals(node.getNodeName())) {
        forget(node);
      }
    }
  }

  private void placeInserted(PatchWriter out) throws IOException {
    for (Node node : new ArrayList<>(changes.inserted)) {
      if (!changes.inserted.contains(node) || !twins.containsKey(node.getParentNode())) {
        continue;
      }
      Node first = node;
      while (changes.inserted.contains(first.getPreviousSibling())) {
        first = first.getPreviousSibling();
      }
      for (Node each = first; changes.inserted.contains(each); each = each.getNextSibling()) {
        place(each, out);
      }
    }
  }

  /** Puts a subtree in its place, moving the parts that the page has and creating the rest. */
  private void place(Node top, PatchWriter out) throws IOException {
    Node node = top;
    while (node != null) {
      changes.inserted.remove(node);
      boolean isRoot = node.equals(root);
      int parent = isRoot ? DOCUMENT : id(node.getParentNode());
      int previous =
          isRoot || node.getPreviousSibling() == null ? DOCUMENT : id(node.getPreviousSibling());
      if (twins.containsKey(node)) {
        out.move(id(node), parent, previous);
        node = Subtrees.after(node, top);
      } else {
        out.create(number(node), parent, previous, node);
        noteState(node);
        node = Subtrees.following(node, top);
      }
    }
  }

  private void noteState(Node node) {
    if (node instanceof Element element) {
      if (!Listeners.of(element).isEmpty()) {
        changes.listenersChanged(element);
      }
      NodeProperties.own(element).keySet().forEach(name -> changes.propertyChanged(element, name));
    }
  }

  private void writeValues(PatchWriter out) throws IOException {
    for (var changed : changes.attributes.entrySet()) {
      Twin twin = twins.get(changed.getKey());
      if (twin != null) {
        out.attributes(twin.id(), changed.getKey(), changed.getValue());
      }
    }
    for (Node node : stillInPage(changes.texts)) {
      out.text(id(node), node);
    }
    for (Node node : stillInPage(changes.listeners)) {
      out.listeners(id(node), node);
    }
    // Last, as a select's value needs its options, and a range's needs its bounds.
    for (Element control : stillInPage(changes.properties.keySet())) {
      for (String name : changes.properties.getOrDefault(control, Set.of())) {
        out.property(id(control), control, name);
      }
    }
  }

  private void writeFonts(PatchWriter out) throws IOException {
    List<FontFace> registered = DocumentFonts.of(root);
    for (FontFace font : registered) {
      if (!fonts.contains(font)) {
        out.font(font);
      }
    }
    fonts = registered;
  }

  private <N extends Node> List<N> stillInPage(Set<N> changed) {
    return changed.stream().filter(twins::containsKey).toList();
  }

  private boolean isInTree(Node node) {
    Node each = node;
    while (each != null && !each.equals(root)) {
      each = each.getParentNode();
    }
    return each != null;
  }

  private int id(Node node) {
    return Objects.requireNonNull(twins.get(node)).id();
  }

  private int number(Node node) {
    int id = nextId++;
    twins.put(node, new Twin(id, node.getNodeName()));
    nodes.put(id, node);
    return id;
  }

  private void forget(Node node) {
    Twin twin = twins.remove(node);
    if (twin != null) {
      nodes.remove(twin.id());
    }
  }
}
