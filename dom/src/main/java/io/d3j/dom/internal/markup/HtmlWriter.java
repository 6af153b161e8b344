package io.d3j.dom.internal.markup;

import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.BoundElement;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.Nodes;
import io.d3j.dom.internal.QualifiedName;
import java.util.ArrayDeque;
import java.util.Deque;
import org.w3c.dom.DocumentType;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Writes HTML as a browser's {@code outerHTML} does, except where that would let text become markup
 * or read back differently.
 */
public final class HtmlWriter extends TreeWriter {
  /** How a parser will read an element's content. It goes by tag names, not by our namespaces. */
  private enum Context {
    HTML,
    SVG,
    /** MathML, or a select, where older parsers ignore a style tag. Nothing is raw text. */
    ESCAPED
  }

  private final Deque<Context> open = new ArrayDeque<>();
  private int openTextElements;

  /** Creates a writer that indents by a number of spaces, or not at all for 0. */
  public HtmlWriter(Utf8Sink out, int indent) {
    super(out, indent);
    open.push(Context.HTML);
  }

  @Override
  public void writeChildren(Node parent) {
    if (parent instanceof Element element && isHtml(element)) {
      String name = tagName(element);
      if (HtmlNames.isVoid(name) || wroteTextContent(element, name)) {
        return;
      }
    } else if (parent instanceof Element element) {
      open.push(Context.SVG);
      open.push(contextWithin(Ascii.lower(tagName(element))));
    }
    super.writeChildren(parent);
  }

  @Override
  boolean start(Element element, boolean empty) {
    String name = tagName(element);
    boolean html = isHtml(element);
    out.ascii('<');
    out.tagName(name);
    boolean meta = html && name.equals("meta");
    if (!meta && element instanceof BoundElement own && hasPlainSlots(own)) {
      slots(own, Escaping.HTML_ATTRIBUTE);
    } else {
      attributes(element, meta);
    }
    out.ascii('>');
    if (html && HtmlNames.isVoid(name)) {
      return false;
    }
    if (html && !empty && HtmlNames.dropsFirstNewline(name) && startsWithNewline(element)) {
      out.ascii('\n');
    }
    if (empty || (html && wroteTextContent(element, name))) {
      endTag(name);
      return false;
    }
    String lower = Ascii.lower(name);
    open.push(contextWithin(lower));
    openTextElements += HtmlNames.mayBeReadAsText(lower) ? 1 : 0;
    return true;
  }

  @Override
  void end(Element element) {
    String name = tagName(element);
    open.pop();
    openTextElements -= HtmlNames.mayBeReadAsText(Ascii.lower(name)) ? 1 : 0;
    endTag(name);
  }

  private Context contextWithin(String name) {
    Context outer = open.element();
    return switch (name) {
      case "svg" -> outer == Context.ESCAPED ? outer : Context.SVG;
      case "math", "select" -> Context.ESCAPED;
      case "foreignobject", "desc", "title" -> outer == Context.SVG ? Context.HTML : outer;
      default -> outer;
    };
  }

  private boolean wroteTextContent(Element element, String name) {
    if (HtmlNames.isEscapableText(name)) {
      text(Nodes.text(element));
      return true;
    }
    if (!HtmlNames.isRawText(name) || open.element() != Context.HTML) {
      return false;
    }
    String text = Nodes.text(element);
    // An enclosing noscript, say, would also end at its end tag.
    text = openTextElements > 0 ? text.replace("</", "<\\/") : withoutEndTag(text, name);
    if (name.equals("script") && Ascii.lower(text).contains("<script")) {
      // Together, these two would make the parser pass over the real end tag.
      text = text.replace("<!--", "\\u003C!--");
    }
    out.verbatim(text);
    return true;
  }

  // In the strings of JavaScript, JSON and CSS alike, \/ means /.
  private static String withoutEndTag(String text, String name) {
    var safe = new StringBuilder();
    int copied = 0;
    for (int i = text.indexOf("</"); i >= 0; i = text.indexOf("</", i + 2)) {
      if (text.regionMatches(true, i + 2, name, 0, name.length())) {
        safe.append(text, copied, i + 1).append('\\');
        copied = i + 1;
      }
    }
    return copied == 0 ? text : safe.append(text, copied, text.length()).toString();
  }

  private static boolean startsWithNewline(Element element) {
    for (Node n = element.getFirstChild(); n instanceof Text text; n = n.getNextSibling()) {
      if (text.getLength() > 0) {
        return text.getData().charAt(0) == '\n';
      }
    }
    return false;
  }

  private void attributes(Element element, boolean meta) {
    for (int i = 0, n = Attributes.count(element); i < n; i++) {
      if (Attributes.isSpecified(element, i)) {
        String name = attributeName(Attributes.name(element, i));
        String value = Attributes.value(element, i);
        attribute(
            name, meta ? declaringUtf8(element, name, value) : value, Escaping.HTML_ATTRIBUTE);
      }
    }
  }

  // A page read in another encoding is written as UTF-8, and must not claim otherwise.
  private static String declaringUtf8(Element meta, String name, String value) {
    String lower = Ascii.lower(value);
    if (lower.contains("utf-8")) {
      return value;
    }
    if (name.equals("charset")) {
      return "utf-8";
    }
    boolean contentType =
        name.equals("content")
            && lower.contains("charset")
            && Ascii.lower(meta.getAttribute("http-equiv")).equals("content-type");
    return contentType ? "text/html; charset=utf-8" : value;
  }

  private static String attributeName(QualifiedName name) {
    if (Namespaces.XLINK.equals(name.namespaceUri())) {
      return "xlink:" + name.localName();
    }
    return Namespaces.XML.equals(name.namespaceUri()) ? "xml:" + name.localName() : name.name();
  }

  // An element of a DOM without namespaces is taken for what a parser will take it for.
  private boolean isHtml(Element element) {
    String uri = element.getNamespaceURI();
    return uri == null ? open.element() == Context.HTML : uri.equals(Namespaces.XHTML);
  }

  private static String tagName(Element element) {
    String uri = element.getNamespaceURI();
    return Namespaces.SVG.equals(uri)
            || Namespaces.XHTML.equals(uri)
            || ForeignNames.MATHML.equals(uri)
        ? Elements.localName(element)
        : element.getNodeName();
  }

  @Override
  void text(String text) {
    out.text(text, Escaping.HTML_TEXT);
  }

  @Override
  void comment(String text) {
    String safe = text.replace("-->", "-- >").replace("--!>", "--! >");
    out.verbatim(safe.startsWith(">") || safe.startsWith("->") ? "<!-- " : "<!--");
    out.verbatim(openTextElements > 0 ? safe.replace("</", "< /") : safe);
    out.verbatim("-->");
  }

  /** HTML has no processing instructions: its parser reads one as this comment. */
  @Override
  void instruction(String target, String data) {
    comment("?" + target + " " + data + "?");
  }

  @Override
  void doctype(DocumentType doctype) {
    out.verbatim("<!DOCTYPE ");
    text(doctype.getName());
    out.ascii('>');
  }
}
