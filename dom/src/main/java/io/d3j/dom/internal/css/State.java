package io.d3j.dom.internal.css;

import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Namespaces;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Conditions on an element's kind or place that take no argument. */
enum State implements Condition {
  ROOT,
  SCOPE,
  EMPTY,
  HTML,
  SVG,
  NO_NAMESPACE,
  NEVER;

  @Override
  public boolean test(Element element, Search search) {
    return switch (this) {
      case ROOT -> element.getParentNode() instanceof Document;
      case SCOPE ->
          element == (search.scope instanceof Document d ? d.getDocumentElement() : search.scope);
      case EMPTY -> isEmpty(element);
      case HTML -> Namespaces.XHTML.equals(element.getNamespaceURI());
      case SVG -> Namespaces.SVG.equals(element.getNamespaceURI());
      case NO_NAMESPACE -> element.getNamespaceURI() == null;
      case NEVER -> false;
    };
  }

  private static boolean isEmpty(Element element) {
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Text text && text.getLength() > 0) {
        return false;
      }
    }
    return Elements.firstChild(element) == null;
  }
}
