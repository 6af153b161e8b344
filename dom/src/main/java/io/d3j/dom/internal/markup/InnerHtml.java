package io.d3j.dom.internal.markup;

import io.d3j.array.Limits;
import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.BoundDocument;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Nodes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DocumentFragment;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXParseException;

/** A browser's {@code innerHTML}, on an element of any DOM. */
public final class InnerHtml {
  private InnerHtml() {}

  /** Returns an element's content: as HTML in an HTML document, else as XML. */
  public static String get(Element element) {
    var out = new Utf8Sink(null);
    boolean html = Elements.isHtmlDocument(element.getOwnerDocument());
    (html ? new HtmlWriter(out, 0) : new XmlWriter(out, 0)).writeChildren(element);
    return out.toString();
  }

  /**
   * Replaces an element's content with trusted markup, or with nothing for null. An XML document
   * reads it as XML if it is well-formed, and otherwise as HTML, where a browser would throw.
   */
  public static void set(Element element, @Nullable String markup) {
    if (markup == null || markup.isEmpty()) {
      Nodes.removeChildren(element);
    } else {
      Nodes.replaceChildren(element, parse(element, markup));
    }
  }

  /** As {@link #set}, but keeps only what can neither run a script nor restyle the page. */
  public static void setSanitized(Element element, @Nullable String markup) {
    DocumentFragment content = parse(element, markup == null ? "" : markup);
    Sanitizer.clean(content, element);
    Nodes.replaceChildren(element, content);
  }

  private static DocumentFragment parse(Element context, String markup) {
    BoundDocument document =
        context.getOwnerDocument() instanceof BoundDocument own ? own : new BoundDocument(false);
    if (!Elements.isHtmlDocument(document)) {
      try {
        return parseXml(context, markup, document);
      } catch (SAXParseException notXml) {
        return HtmlParser.parseFragment(markup, context, document);
      }
    }
    return HtmlParser.parseFragment(markup, context, document);
  }

  private static DocumentFragment parseXml(Element context, String markup, BoundDocument document)
      throws SAXParseException {
    var out = new Utf8Sink(null);
    var writer = new XmlWriter(out, 0);
    out.verbatim("<fragment");
    declarationsInScope(context)
        .forEach((name, uri) -> writer.attribute(name, uri, Escaping.XML_ATTRIBUTE));
    DocumentFragment fragment = document.createDocumentFragment();
    XmlParser.parseInto(document, fragment, out + ">" + markup + "</fragment>", Limits.DEFAULT);
    Node wrapper = fragment.removeChild(fragment.getFirstChild());
    while (wrapper.hasChildNodes()) {
      fragment.appendChild(wrapper.getFirstChild());
    }
    return fragment;
  }

  private static Map<String, String> declarationsInScope(Element context) {
    Map<String, String> declarations = new LinkedHashMap<>();
    for (Element e = context; e != null; e = Elements.parent(e)) {
      declarations.putIfAbsent(
          e.getPrefix() == null ? "xmlns" : "xmlns:" + e.getPrefix(),
          Objects.requireNonNullElse(e.getNamespaceURI(), ""));
      for (int i = 0, n = Attributes.count(e); i < n; i++) {
        String name = Attributes.name(e, i).name();
        if (name.equals("xmlns") || name.startsWith("xmlns:")) {
          declarations.putIfAbsent(name, Attributes.value(e, i));
        }
      }
    }
    return declarations;
  }
}
