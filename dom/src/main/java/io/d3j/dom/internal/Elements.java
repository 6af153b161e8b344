package io.d3j.dom.internal;

import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Creates elements as D3 does, and steps between them, in any DOM. */
public final class Elements {
  private Elements() {}

  /**
   * Returns the root of a new document. The document follows HTML's rules, as the page in which D3
   * creates elements does, so a name with no namespace of its own is an HTML element.
   */
  public static Element createRoot(QualifiedName name) {
    var document = new BoundDocument(true);
    Element root = create(document, name);
    document.appendChild(root);
    return root;
  }

  /**
   * Returns a new, detached element fit for a parent: in the name's namespace, or else the
   * parent's.
   *
   * @throws IllegalArgumentException if the name is invalid
   */
  public static Element create(Node parent, QualifiedName name) {
    name.requireValid("element");
    Document document = Nodes.document(parent);
    String namespaceUri = name.namespaceUri();
    String tagName = name.tagName();
    if (namespaceUri == null) {
      if (asElement(parent) != null) {
        namespaceUri = parent.getNamespaceURI();
        tagName = name.on(parent).tagName();
      } else if (isHtmlDocument(document)) {
        return document.createElement(tagName);
      }
    }
    if (document instanceof BoundDocument own) {
      return own.newElement(namespaceUri, tagName);
    }
    return namespaceUri == null && parent.getLocalName() == null
        ? document.createElement(tagName)
        : document.createElementNS(namespaceUri, tagName);
  }

  /** Returns whether a document follows HTML's rules. Other DOMs' documents count as XML. */
  public static boolean isHtmlDocument(Document document) {
    return document instanceof BoundDocument own && own.html;
  }

  /** Returns whether a node is an HTML element in an HTML document, where names ignore case. */
  public static boolean isHtml(Node node) {
    return node instanceof BoundElement element && element.isHtml();
  }

  /** Returns an element's local name, or its whole name in a DOM without namespaces. */
  public static String localName(Element element) {
    String localName = element.getLocalName();
    return localName != null ? localName : element.getNodeName();
  }

  /** Returns the parent if it is an element, else null. */
  public static @Nullable Element parent(Node node) {
    return asElement(node instanceof BoundElement own ? own.getParentNode() : node.getParentNode());
  }

  /** Returns the first child that is an element, or null. */
  public static @Nullable Element firstChild(Node node) {
    return firstFrom(node instanceof BoundElement own ? own.getFirstChild() : node.getFirstChild());
  }

  /** Returns the next sibling that is an element, or null. */
  public static @Nullable Element nextSibling(Node node) {
    return firstFrom(
        node instanceof BoundElement own ? own.getNextSibling() : node.getNextSibling());
  }

  /** Returns the previous sibling that is an element, or null. */
  public static @Nullable Element previousSibling(Node node) {
    Node sibling = node.getPreviousSibling();
    while (sibling != null && asElement(sibling) == null) {
      sibling = sibling.getPreviousSibling();
    }
    return asElement(sibling);
  }

  /** Returns the next element in document order below a root, or null after the last. */
  public static @Nullable Element following(Node node, Node root) {
    if (node instanceof BoundElement own
        && own != root
        && !own.hasChildNodes()
        && own.getNextSibling() instanceof BoundElement sibling) {
      // A run of leaves is most of a chart.
      return sibling;
    }
    Element next = firstChild(node);
    for (Node n = node; next == null && n != root; n = n.getParentNode()) {
      next = nextSibling(n);
    }
    return next;
  }

  private static @Nullable Element firstFrom(@Nullable Node start) {
    for (Node node = start; node != null; node = node.getNextSibling()) {
      Element element = asElement(node);
      if (element != null) {
        return element;
      }
    }
    return null;
  }

  // A test for a final class is one comparison; a test for an interface is a search.
  private static @Nullable Element asElement(@Nullable Node node) {
    if (node instanceof BoundElement own) {
      return own;
    }
    return node != null && node.getNodeType() == Node.ELEMENT_NODE ? (Element) node : null;
  }
}
