package io.d3j.export;

import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Namespaces;
import io.d3j.selection.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Finds the picture that a selection stands for. */
final class Roots {
  private Roots() {}

  static Element svg(Selection<?> selection) {
    if (selection.empty()) {
      throw new IllegalArgumentException("Cannot export an empty selection: select an <svg>");
    }
    Node node = Objects.requireNonNull(selection.node());
    if (node instanceof Element element && isSvg(element)) {
      return element;
    }
    List<Element> found = new ArrayList<>();
    for (Element e = Elements.firstChild(node); e != null; e = Elements.following(e, node)) {
      if (isSvg(e) && !Namespaces.SVG.equals(e.getParentNode().getNamespaceURI())) {
        found.add(e);
      }
    }
    if (found.size() != 1) {
      throw new IllegalArgumentException(
          "Cannot export <"
              + node.getNodeName()
              + ">, which holds "
              + found.size()
              + " <svg> elements: select the one to export");
    }
    return found.get(0);
  }

  private static boolean isSvg(Element element) {
    return Elements.localName(element).equals("svg");
  }
}
