package io.d3j.dom;

import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.QualifiedName;
import java.io.IOException;
import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.anim.dom.SVGDOMImplementation;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** The DOMs that everything must work on. */
enum Dom {
  OURS,
  JDK,
  BATIK;

  Element svg() {
    return switch (this) {
      case OURS -> root("svg");
      case JDK -> parseWithJdk("<svg xmlns='" + Namespaces.SVG + "'/>").getDocumentElement();
      case BATIK ->
          SVGDOMImplementation.getDOMImplementation()
              .createDocument(Namespaces.SVG, "svg", null)
              .getDocumentElement();
    };
  }

  static QualifiedName name(String name) {
    return QualifiedName.parse(name);
  }

  static Element root(String name) {
    return Elements.createRoot(name(name));
  }

  static Element append(Node parent, String name) {
    return (Element) parent.appendChild(Elements.create(parent, name(name)));
  }

  static Document parseWithJdk(String xml) {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance()
          .newDocumentBuilder()
          .parse(new InputSource(new StringReader(xml)));
    } catch (ParserConfigurationException | SAXException | IOException e) {
      throw new AssertionError("Not well-formed: " + xml, e);
    }
  }
}
