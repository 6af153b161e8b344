package io.d3j.dom.internal.markup;

import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.BoundElement;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.xerces.util.XMLChar;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DocumentType;
import org.w3c.dom.Element;

/** Writes XML 1.0 that is well-formed, namespaces included, from any element of any tree. */
public final class XmlWriter extends TreeWriter {
  private record Open(
      String tagName, Map<String, String> bindings, String defaultUri, boolean lacksNamespace) {}

  private final Deque<Open> enclosing = new ArrayDeque<>();
  private Open current = new Open("", NamespaceScope.OUTERMOST, "", true);
  private String lastPlainName = "g";

  /** Creates a writer that indents by a number of spaces, or not at all for 0. */
  public XmlWriter(Utf8Sink out, int indent) {
    super(out, indent);
  }

  @Override
  boolean start(Element element, boolean empty) {
    String uri = element.getNamespaceURI();
    String name = element.getNodeName();
    Map<String, String> bindings = current.bindings();
    String defaultUri = current.defaultUri();
    out.ascii('<');
    if (element instanceof BoundElement own
        && defaultUri.equals(uri)
        && isPlain(name)
        && hasPlainSlots(own)) {
      out.tagName(name);
      slots(own, Escaping.XML_ATTRIBUTE);
    } else {
      var scope = new NamespaceScope(element, bindings, current.lacksNamespace());
      name = scope.tagName();
      bindings = scope.bindings();
      defaultUri = bindings.getOrDefault("", "");
      out.verbatim(name);
      for (Map.Entry<String, String> entry : scope.attributes().entrySet()) {
        attribute(entry.getKey(), entry.getValue(), Escaping.XML_ATTRIBUTE);
      }
    }
    if (empty) {
      endEmpty(name, Namespaces.XHTML.equals(uri));
      return false;
    }
    out.ascii('>');
    enclosing.push(current);
    current = new Open(name, bindings, defaultUri, uri == null);
    return true;
  }

  private boolean isPlain(String name) {
    if (!name.equals(lastPlainName)) {
      if (!XMLChar.isValidNCName(name)) {
        return false;
      }
      lastPlainName = name;
    }
    return true;
  }

  // XHTML is written so that an HTML parser reads the same tree.
  private void endEmpty(String name, boolean xhtml) {
    if (!xhtml) {
      out.ascii('/', '>');
    } else if (HtmlNames.isVoid(name)) {
      out.verbatim(" />");
    } else {
      out.ascii('>');
      endTag(name);
    }
  }

  @Override
  void end(Element element) {
    endTag(current.tagName());
    current = enclosing.pop();
  }

  @Override
  void text(String text) {
    out.text(text, Escaping.XML_TEXT);
  }

  @Override
  void comment(String text) {
    // Twice, for runs of three or more. A leading > or -> would end it if pasted into HTML.
    String safe = text.replace("--", "- -").replace("--", "- -");
    if (safe.contains("</") && isInTextElement()) {
      safe = safe.replace("</", "< /");
    }
    out.verbatim(safe.startsWith(">") || safe.startsWith("->") ? "<!-- " : "<!--");
    out.text(safe, Escaping.XML_VERBATIM);
    out.verbatim(safe.endsWith("-") ? " -->" : "-->");
  }

  // Pasted into HTML, such an element sees no comment, and ends at the first end tag of its name.
  private boolean isInTextElement() {
    return Stream.concat(Stream.of(current), enclosing.stream())
        .anyMatch(open -> HtmlNames.mayBeReadAsText(Ascii.lower(open.tagName())));
  }

  @Override
  void instruction(String target, String data) {
    if (target.equalsIgnoreCase("xml") || !XMLChar.isValidNCName(target)) {
      comment("?" + target + " " + data + "?");
    } else {
      // Pasted into HTML, an instruction ends at its first >.
      out.text("<?" + target + " " + data.replace(">", "&gt;") + "?>", Escaping.XML_VERBATIM);
    }
  }

  @Override
  void doctype(DocumentType doctype) {
    if (!XMLChar.isValidName(doctype.getName())) {
      return;
    }
    out.verbatim("<!DOCTYPE " + doctype.getName());
    String publicId = doctype.getPublicId();
    String systemId = doctype.getSystemId();
    if (isQuotable(systemId)) {
      boolean named = isQuotable(publicId) && publicId.chars().allMatch(XMLChar::isPubid);
      out.verbatim(named ? " PUBLIC \"" + publicId + "\"" : " SYSTEM");
      out.text(" \"" + systemId + "\"", Escaping.XML_VERBATIM);
    }
    out.ascii('>');
  }

  private static boolean isQuotable(@Nullable String id) {
    return id != null && !id.isEmpty() && id.indexOf('"') < 0;
  }
}
