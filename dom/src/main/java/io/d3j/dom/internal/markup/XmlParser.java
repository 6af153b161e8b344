package io.d3j.dom.internal.markup;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.data.internal.SourceText;
import io.d3j.dom.internal.BoundDocument;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;

/** Parses XML with the JDK's own parser, set to fetch nothing and to keep to our limits. */
public final class XmlParser {
  private static final String SAX = "http://xml.org/sax/";
  private static final int MOST_ATTRIBUTES = 10_000;
  // An expansion costs time even when it yields nothing, so each counts as this many characters.
  private static final int CHARACTERS_PER_EXPANSION = 20;

  private XmlParser() {}

  /**
   * Parses a document.
   *
   * @param origin what to call the text in an error, such as {@code " in map.svg"}, or ""
   * @throws IllegalArgumentException if it is not well-formed, or is past a limit
   */
  public static Document parse(String xml, String origin, Limits limits) {
    var document = new BoundDocument(false);
    String text = SourceText.withoutBom(xml);
    // Templates and text blocks often leave a blank line above the declaration.
    String stripped = text.stripLeading();
    try {
      parseInto(document, document, stripped.startsWith("<?xml ") ? stripped : text, limits);
    } catch (SAXParseException e) {
      String place =
          e.getLineNumber() < 1
              ? ""
              : " at line " + e.getLineNumber() + ", column " + e.getColumnNumber();
      throw new IllegalArgumentException(
          "Invalid XML" + origin + place + ": " + (text.isBlank() ? "it is empty" : e.getMessage()),
          e);
    }
    return document;
  }

  static void parseInto(BoundDocument document, Node parent, String xml, Limits limits)
      throws SAXParseException {
    try {
      newReader(new XmlTreeBuilder(document, parent, limits, xml), limits)
          .parse(new InputSource(new StringReader(xml)));
    } catch (SAXParseException e) {
      String message = String.valueOf(e.getMessage());
      if (message.startsWith("JAXP00010001") || message.startsWith("JAXP00010004")) {
        limits.check(
            Limit.ENTITY_EXPANSION,
            (double) limits.get(Limit.ENTITY_EXPANSION) + 1,
            "The expansion of XML entities so far");
      }
      throw e;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (SAXException | ParserConfigurationException e) {
      throw new IllegalStateException("The JDK's XML parser failed: " + e.getMessage(), e);
    }
  }

  private static XMLReader newReader(XmlTreeBuilder builder, Limits limits)
      throws SAXException, ParserConfigurationException {
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setNamespaceAware(true);
    XMLReader reader = factory.newSAXParser().getXMLReader();
    reader.setFeature(SAX + "features/namespace-prefixes", true);
    reader.setFeature(SAX + "features/external-general-entities", false);
    reader.setFeature(SAX + "features/external-parameter-entities", false);
    reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
    // Every limit is set, because their defaults differ between JDKs. 0 means none.
    long characters = Math.max(1, Math.min(limits.get(Limit.ENTITY_EXPANSION), Integer.MAX_VALUE));
    setLimit(reader, "totalEntitySizeLimit", characters);
    setLimit(reader, "entityExpansionLimit", characters / CHARACTERS_PER_EXPANSION + 2);
    setLimit(reader, "elementAttributeLimit", MOST_ATTRIBUTES);
    setLimit(reader, "maxGeneralEntitySizeLimit", 0);
    setLimit(reader, "maxParameterEntitySizeLimit", 0);
    setLimit(reader, "entityReplacementLimit", 0);
    setLimit(reader, "maxElementDepth", 0);
    reader.setContentHandler(builder);
    reader.setErrorHandler(builder);
    reader.setEntityResolver(builder);
    reader.setProperty(SAX + "properties/lexical-handler", builder);
    reader.setProperty(SAX + "properties/declaration-handler", builder);
    return reader;
  }

  private static void setLimit(XMLReader reader, String name, long value) throws SAXException {
    reader.setProperty("jdk.xml." + name, Long.toString(value));
  }
}
