package io.d3j.live;

import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.Subtrees;
import io.d3j.selection.Selections;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.w3c.dom.CharacterData;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Changes a tree at random, also in parts that are out of it for a while. */
final class RandomEdits {
  private static final List<String> TEXTS =
      List.of("", "a", "</script><b>", "]]>-->", "\"'&amp;\\", "\u0003\r\n", "\ud800", "😀\u2028");
  private static final List<String> NAMES =
      List.of("x", "class", "viewBox", "style", "xlink:title");

  private final Random random;
  private final Element root;
  private final Document document;
  private final List<Node> spare = new ArrayList<>();

  RandomEdits(Element root, long seed) {
    this.root = root;
    document = root.getOwnerDocument();
    random = new Random(seed);
  }

  void apply(int count) {
    for (int i = 0; i < count; i++) {
      List<Node> all = new ArrayList<>();
      collect(root, all);
      spare.removeIf(node -> node.getParentNode() != null);
      spare.stream().skip(Math.max(0, spare.size() - 4)).forEach(node -> collect(node, all));
      edit(pick(all), pick(all));
    }
  }

  private void edit(Node node, Node other) {
    switch (random.nextInt(14)) {
      case 0, 1, 2 -> insert(document.createElementNS(Namespaces.SVG, "g"), node);
      case 3 -> insert(document.createTextNode(pick(TEXTS)), node);
      case 4 -> insert(document.createComment(pick(TEXTS)), node);
      case 5, 6 -> insert(other, node);
      case 7 -> {
        if (!node.equals(root) && node.getParentNode() != null) {
          spare.add(node.getParentNode().removeChild(node));
        }
      }
      case 8 -> insert(spare.isEmpty() ? other : spare.get(spare.size() - 1), node);
      case 11 -> insert(spare.isEmpty() ? other : pick(spare), root);
      case 9 -> {
        Element wrapper = document.createElementNS(Namespaces.XHTML, "div");
        insert(wrapper, node);
        insert(other, wrapper);
      }
      case 10 -> {
        if (node instanceof Element && !node.equals(root)) {
          document.renameNode(node, node.getNamespaceURI(), pick(List.of("a", "text")));
        }
      }
      default -> {
        if (node instanceof CharacterData data) {
          data.setData(pick(TEXTS));
        } else {
          String name = pick(NAMES);
          String value = random.nextInt(4) == 0 ? null : pick(TEXTS);
          Selections.select(node).attr(name, d -> value);
        }
      }
    }
  }

  private void insert(Node child, Node parent) {
    for (Node above = parent; above != null; above = above.getParentNode()) {
      if (above.equals(child)) {
        return;
      }
    }
    if (parent instanceof Element && !child.equals(root)) {
      var siblings = parent.getChildNodes();
      Node before = siblings.item(random.nextInt(siblings.getLength() + 1));
      if (!child.equals(before)) {
        parent.insertBefore(child, before);
      }
    }
  }

  private static void collect(Node top, List<Node> into) {
    for (Node node = top; node != null; node = Subtrees.following(node, top)) {
      into.add(node);
    }
  }

  private <T> T pick(List<T> from) {
    return from.get(random.nextInt(from.size()));
  }
}
