package io.d3j.dom.internal.markup;

import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.QualifiedName;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Puts children on lines of their own, only where white space is neither text nor a gap in it. */
final class Indenter {
  // Without a cap, output would grow with the square of the depth.
  private static final int DEEPEST_INDENT = 64;
  private static final QualifiedName XML_SPACE = QualifiedName.parse("xml:space");
  private static final QualifiedName STYLE = QualifiedName.parse("style");
  private static final Set<String> TEXTUAL =
      HtmlNames.words("text tspan textPath title desc style script pre textarea listing option");
  private static final Set<String> BLOCKS =
      HtmlNames.words(
          "address article aside base blockquote body caption col colgroup dd details div dl dt"
              + " fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hr li link"
              + " main meta nav ol optgroup option p pre script section style summary table tbody"
              + " td tfoot th thead title tr ul");

  private enum Layout {
    INDENTED,
    /** Left as it is, though what it holds may be indented. */
    UNTOUCHED,
    /** Left as it is, with all that it holds. */
    TEXT
  }

  private final Utf8Sink out;
  private final int width;
  private final Deque<Layout> open = new ArrayDeque<>();
  private boolean started;

  Indenter(Utf8Sink out, int width) {
    this.out = out;
    this.width = width;
  }

  void before(Node node) {
    if (open.peek() == Layout.INDENTED) {
      newLine();
    } else if (open.isEmpty()
        && node.getPreviousSibling() != null
        && node.getParentNode().getNodeType() == Node.DOCUMENT_NODE
        && started) {
      newLine();
    }
    started |= node.getNodeType() != Node.DOCUMENT_NODE;
  }

  void open(Element element) {
    open.push(open.peek() == Layout.TEXT ? Layout.TEXT : layoutOf(element));
  }

  void close() {
    if (open.pop() == Layout.INDENTED) {
      newLine();
    }
  }

  private void newLine() {
    out.ascii('\n');
    for (int i = Math.min(open.size(), DEEPEST_INDENT) * width; i > 0; i--) {
      out.ascii(' ');
    }
  }

  private static Layout layoutOf(Element element) {
    String style = Attributes.get(element, STYLE);
    if (TEXTUAL.contains(Elements.localName(element))
        || "preserve".equals(Attributes.get(element, XML_SPACE))
        || (style != null && style.contains("white-space"))) {
      return Layout.TEXT;
    }
    boolean flows =
        Namespaces.XHTML.equals(element.getNamespaceURI())
            || Elements.localName(element).equals("foreignObject");
    Layout layout = Layout.INDENTED;
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      switch (child.getNodeType()) {
        case Node.ELEMENT_NODE -> {
          if (flows && !BLOCKS.contains(child.getNodeName())) {
            layout = Layout.UNTOUCHED;
          }
        }
        case Node.TEXT_NODE, Node.CDATA_SECTION_NODE -> {
          if (!child.getNodeValue().chars().allMatch(Ascii::isSpace)) {
            return Layout.TEXT;
          }
          layout = Layout.UNTOUCHED;
        }
        case Node.ENTITY_REFERENCE_NODE -> {
          return Layout.TEXT;
        }
        default -> {}
      }
    }
    return layout;
  }
}
