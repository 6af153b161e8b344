package io.d3j.dom.internal.markup;

import io.d3j.data.internal.SourceText;
import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.BoundDocument;
import io.d3j.dom.internal.BoundElement;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.QualifiedName;
import io.d3j.dom.internal.Subtrees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.DocumentType;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;
import org.jsoup.select.NodeVisitor;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentFragment;

/**
 * Parses HTML with jsoup and copies the result into one of our documents. jsoup's own converter
 * drops or alters names that XML forbids, and knows nothing of SVG's spellings.
 */
public final class HtmlParser implements NodeVisitor {
  private record Spelling(String elementNamespace, String name) {}

  private final BoundDocument document;
  private final Map<Spelling, QualifiedName> attributeNames = new HashMap<>();
  private org.w3c.dom.Node parent;

  private HtmlParser(BoundDocument document, org.w3c.dom.Node parent) {
    this.document = document;
    this.parent = parent;
  }

  /** Parses a page. Any text is one. */
  public static Document parse(String html) {
    Element page = newParser().parseInput(normalized(SourceText.withoutBom(html)), "");
    settleOuterSpace(page);
    var document = new BoundDocument(true);
    var copier = new HtmlParser(document, document);
    for (Node node : page.childNodes()) {
      node.traverse(copier);
    }
    return document;
  }

  /** Parses markup as the content of an element. */
  static DocumentFragment parseFragment(
      String html, org.w3c.dom.Element context, BoundDocument document) {
    String name = Elements.localName(context);
    String uri = context.getNamespaceURI();
    if (uri == null) {
      uri = Namespaces.XHTML;
    }
    DocumentFragment fragment = document.createDocumentFragment();
    var copier = new HtmlParser(document, fragment);
    for (Node node : newParser().parseFragmentInput(normalized(html), new Element(name, uri), "")) {
      node.traverse(copier);
    }
    return fragment;
  }

  private static Parser newParser() {
    Parser parser = Parser.htmlParser();
    // Unlike HTML's, SVG's script holds ordinary text, in which references count.
    parser.tagSet().valueOf("script", Namespaces.SVG).clear(Tag.Data);
    return parser;
  }

  /**
   * jsoup keeps all white space in place. A browser drops it before the head, and moves what
   * follows the body into it.
   */
  private static void settleOuterSpace(Element page) {
    Element root = page.child(0);
    Element body = root.lastElementChild();
    List<Node> outer = new ArrayList<>();
    for (Node node : page.childNodes()) {
      outer.addAll(node.equals(root) ? root.childNodes() : List.of(node));
    }
    Element previous = null;
    for (Node node : outer) {
      if (node instanceof Element element) {
        previous = element;
      } else if (node instanceof TextNode && previous == null) {
        node.remove();
      } else if (node instanceof TextNode && previous != null && previous.equals(body)) {
        previous.appendChild(node);
      }
    }
  }

  // The standard's first step, which jsoup leaves out. It would also stop reading at a U+FFFF.
  private static String normalized(String html) {
    return html.replace("\r\n", "\n").replace('\r', '\n').replace('\uFFFF', Escaping.REPLACEMENT);
  }

  @Override
  public void head(Node node, int depth) {
    if (node instanceof Element element) {
      parent = parent.appendChild(copy(element));
    } else if (node instanceof TextNode text) {
      appendText(text.getWholeText());
    } else if (node instanceof DataNode data) {
      appendText(data.getWholeData());
    } else if (node instanceof Comment comment) {
      parent.appendChild(document.createComment(comment.getData()));
    } else if (node instanceof DocumentType type
        && parent == document
        && document.getDoctype() == null) {
      parent.appendChild(
          document.createDocumentType(type.name(), type.publicId(), type.systemId()));
    }
  }

  @Override
  public void tail(Node node, int depth) {
    if (node instanceof Element) {
      // jsoup may leave in pieces what a browser has as one text node.
      Subtrees.mergeChildText(parent);
      parent = parent.getParentNode();
    }
  }

  private void appendText(String text) {
    if (!text.isEmpty() && parent != document) {
      parent.appendChild(document.createTextNode(text));
    }
  }

  private BoundElement copy(Element source) {
    String uri = source.tag().namespace();
    String name = ForeignNames.element(uri, source.tagName());
    var copy = new BoundElement(document, uri, name, name);
    if (source.attributesSize() > 0) {
      Set<String> seen = new HashSet<>();
      for (Attribute attribute : source.attributes()) {
        if (seen.add(Ascii.lower(attribute.getKey()))) {
          copy.addAttribute(
              attributeNames.computeIfAbsent(
                  new Spelling(uri, attribute.getKey()),
                  key -> ForeignNames.attribute(key.elementNamespace(), key.name())),
              attribute.getValue());
        }
      }
    }
    return copy;
  }
}
