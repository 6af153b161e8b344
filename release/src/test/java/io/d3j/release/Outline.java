package io.d3j.release;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.TextNode;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** An element in a form that compares equal whichever parser read it. */
record Outline(String name, Map<String, String> attributes, String text, List<Outline> children) {
  static Outline of(Element element) {
    Map<String, String> attributes = new TreeMap<>();
    for (int i = 0; i < element.getAttributes().getLength(); i++) {
      Node attribute = element.getAttributes().item(i);
      attributes.put(attribute.getNodeName(), attribute.getNodeValue());
    }
    attributes.keySet().removeIf(name -> name.startsWith("xmlns"));
    var text = new StringBuilder();
    List<Outline> children = new ArrayList<>();
    for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        children.add(of(child));
      } else if (node instanceof Text part) {
        text.append(part.getData());
      }
    }
    return new Outline(element.getLocalName(), attributes, text.toString(), children);
  }

  static Outline of(org.jsoup.nodes.Element element) {
    Map<String, String> attributes = new TreeMap<>();
    element.attributes().forEach(a -> attributes.put(a.getKey(), a.getValue()));
    attributes.keySet().removeIf(name -> name.startsWith("xmlns"));
    var text = new StringBuilder();
    for (var node : element.childNodes()) {
      text.append(node instanceof TextNode part ? part.getWholeText() : "");
      text.append(node instanceof DataNode part ? part.getWholeData() : "");
    }
    List<Outline> children = element.children().stream().map(Outline::of).toList();
    return new Outline(element.tagName(), attributes, text.toString(), children);
  }

  /** Returns the names and nesting alone, as in {@code svg(g(rect()) text())}. */
  String shape() {
    return name + "(" + String.join(" ", children.stream().map(Outline::shape).toList()) + ")";
  }
}
