package io.d3j.dom.internal.markup;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.dom.internal.BoundDocument;
import io.d3j.dom.internal.BoundElement;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.QualifiedName;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Builds our nodes from a SAX parser's events. */
final class XmlTreeBuilder extends DefaultHandler2 {
  // Entities and default attributes make nodes, which take far more room than their text does.
  private static final int CHARACTERS_PER_NODE = 50;

  private final BoundDocument document;
  private final Limits limits;
  private final String source;
  private final Map<String, QualifiedName> attributeNames = new HashMap<>();
  private final StringBuilder text = new StringBuilder();
  private Node parent;
  private @Nullable Locator locator;
  private int depth;
  private long nodes;
  private int nestingEntities;
  private boolean inDoctype;

  XmlTreeBuilder(BoundDocument document, Node parent, Limits limits, String source) {
    this.document = document;
    this.parent = parent;
    this.limits = limits;
    this.source = source;
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public InputSource resolveEntity(
      @Nullable String name, @Nullable String publicId, @Nullable String base, String systemId) {
    return new InputSource(new StringReader(StandInDtd.forReferencesIn(source)));
  }

  @Override
  public void skippedEntity(String name) throws SAXParseException {
    if (!name.startsWith("%")) {
      throw new SAXParseException(
          "the entity &"
              + name
              + "; is undeclared or external, and nothing is ever fetched: write its text in its place",
          locator);
    }
  }

  @Override
  public void internalEntityDecl(String name, String value) {
    // The JDK's parser recurses on entities within entities, and does not report all of them.
    if (value.replace("&#", "").indexOf(name.startsWith("%") ? '%' : '&') >= 0) {
      limits.check(Limit.NESTING, ++nestingEntities, "The number of XML entities that hold others");
    }
  }

  @Override
  public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
    inDoctype = true;
    parent.appendChild(document.createDocumentType(name, publicId, systemId));
  }

  @Override
  public void endDTD() {
    inDoctype = false;
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    limits.check(Limit.NESTING, ++depth, "The depth of XML elements");
    count(attributes.getLength());
    var element = new BoundElement(document, uri.isEmpty() ? null : uri, name, localName);
    for (int i = 0; i < attributes.getLength(); i++) {
      element.addAttribute(
          attributeName(attributes.getURI(i), attributes.getQName(i)), attributes.getValue(i));
    }
    append(element);
    parent = element;
  }

  private QualifiedName attributeName(String reportedUri, String name) {
    String uri = name.equals("xmlns") || name.startsWith("xmlns:") ? Namespaces.XMLNS : reportedUri;
    return attributeNames.computeIfAbsent(
        uri.isEmpty() ? name : name + " " + uri, key -> QualifiedName.of(uri, name));
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    flushText();
    depth--;
    parent = parent.getParentNode();
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    text.append(chars, start, length);
  }

  @Override
  public void ignorableWhitespace(char[] chars, int start, int length) {
    characters(chars, start, length);
  }

  @Override
  public void startCDATA() {
    flushText();
  }

  @Override
  public void endCDATA() {
    parent.appendChild(document.createCDATASection(text.toString()));
    text.setLength(0);
  }

  @Override
  public void comment(char[] chars, int start, int length) {
    if (!inDoctype) {
      append(document.createComment(new String(chars, start, length)));
    }
  }

  @Override
  public void processingInstruction(String target, String data) {
    if (!inDoctype) {
      append(document.createProcessingInstruction(target, data));
    }
  }

  // The source itself has at most one node for every two characters.
  private void count(int more) {
    nodes += more;
    limits.check(
        Limit.ENTITY_EXPANSION,
        (nodes - source.length() / 2.0) * CHARACTERS_PER_NODE,
        "The expansion of XML entities so far, counting 50 for each node");
  }

  private void append(Node node) {
    count(1);
    flushText();
    parent.appendChild(node);
  }

  private void flushText() {
    if (text.length() > 0) {
      parent.appendChild(document.createTextNode(text.toString()));
      text.setLength(0);
    }
  }
}
