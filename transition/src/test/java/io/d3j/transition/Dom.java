package io.d3j.transition;

import io.d3j.dom.internal.Namespaces;
import io.d3j.selection.Selection;
import io.d3j.selection.Selections;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.anim.dom.SVGDOMImplementation;
import org.w3c.dom.Document;

/** The DOM implementations that every transition test runs on. */
enum Dom {
  D3J,
  JDK,
  BATIK;

  /** Returns the root of a new, empty SVG document. */
  Selection<Object> svg() {
    return switch (this) {
      case D3J -> Selections.create("svg");
      case JDK -> Selections.select(jdkDocument()).append("svg");
      case BATIK ->
          Selections.selection(
              SVGDOMImplementation.getDOMImplementation()
                  .createDocument(Namespaces.SVG, "svg", null));
    };
  }

  private static Document jdkDocument() {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
