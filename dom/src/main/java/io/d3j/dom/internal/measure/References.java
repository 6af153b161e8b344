package io.d3j.dom.internal.measure;

import io.d3j.dom.internal.BoundDocument;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Namespaces;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Finds elements by address in one tree, attached or not, which must not change meanwhile. */
public final class References {
  private final Element member;
  private @Nullable Map<String, Element> byId;

  /** Serves the tree that an element is in. Nothing is read until an address is asked for. */
  public References(Element member) {
    this.member = member;
  }

  /** Returns an element's {@code href} in either spelling, or "". */
  public static String href(Element element) {
    String href =
        element.hasAttribute("href")
            ? element.getAttribute("href")
            : element.getAttributeNS(Namespaces.XLINK, "href");
    return (href.isEmpty() ? element.getAttribute("xlink:href") : href).strip();
  }

  /** Returns the element at an address such as {@code #a}, or null. */
  public @Nullable Element find(String address) {
    if (!address.startsWith("#")) {
      return null;
    }
    if (byId == null) {
      Node top = top(member);
      byId = top instanceof BoundDocument document ? DocumentIds.of(document) : index(top);
    }
    return byId.get(address.substring(1));
  }

  @Nullable Element target(Element link) {
    return find(href(link));
  }

  static Node top(Node node) {
    Node top = node;
    while (top.getParentNode() != null) {
      top = top.getParentNode();
    }
    return top;
  }

  /** Returns the first element with each id. */
  static Map<String, Element> index(Node top) {
    Map<String, Element> byId = new HashMap<>();
    for (Element e = top instanceof Element root ? root : Elements.firstChild(top);
        e != null;
        e = Elements.following(e, top)) {
      byId.putIfAbsent(e.getAttribute("id"), e);
    }
    byId.remove("");
    return byId;
  }
}
