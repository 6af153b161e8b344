package io.d3j.live;

import io.d3j.dom.internal.Attributes;
import java.util.TreeSet;
import org.openqa.selenium.JavascriptExecutor;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Describes a tree, node for node, in the same ASCII on the server and in the page. */
final class Outline {
  private static final String SCRIPT =
      """
      const codes = (text) => text.split("").map((c) => c.charCodeAt(0) + ".").join("");
      const outline = (n) => n.nodeType !== 1 ? `#${n.nodeType}:${codes(n.data)};` :
        `<${n.namespaceURI} ${n.localName} [` +
        [...n.attributes].map((a) => `${a.namespaceURI} ${a.name}=${codes(a.value)}`).sort().join(", ") +
        `]${[...n.childNodes].map(outline).join("")}>`;
      const root = document.querySelector(arguments[0]);
      return root && outline(root);""";

  private Outline() {}

  static Object inPage(JavascriptExecutor browser, String selector) {
    return browser.executeScript(SCRIPT, selector);
  }

  static String of(Node node) {
    if (!(node instanceof Element element)) {
      return "#" + node.getNodeType() + ":" + codes(node.getNodeValue()) + ";";
    }
    var attributes = new TreeSet<String>();
    for (int i = 0; i < Attributes.count(element); i++) {
      var name = Attributes.name(element, i);
      attributes.add(
          name.namespaceUri() + " " + name.name() + "=" + codes(Attributes.value(element, i)));
    }
    var text = new StringBuilder("<" + node.getNamespaceURI() + " " + node.getLocalName());
    text.append(' ').append(attributes);
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      text.append(of(child));
    }
    return text + ">";
  }

  private static String codes(String text) {
    var codes = new StringBuilder();
    text.chars().forEach(code -> codes.append(code).append('.'));
    return codes.toString();
  }
}
