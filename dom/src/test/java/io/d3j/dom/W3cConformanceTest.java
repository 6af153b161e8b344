package io.d3j.dom;

import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.QualifiedName;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Function;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Attr;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.ls.DOMImplementationLS;

/** Our documents against the JDK's, under the same calls. */
class W3cConformanceTest {
  private static final String START = "<a xmlns:p='urn:p' x='1'><b p:y='2'>t</b><!--c--><p:c/></a>";

  /** Two documents and their elements, driven by a seed. */
  private static final class World {
    final Random random;
    final List<Element> elements = new ArrayList<>();

    World(long seed, Function<String, Document> parser) {
      random = new Random(seed);
      for (int i = 0; i < 2; i++) {
        var all = parser.apply(START).getElementsByTagName("*");
        for (int j = 0; j < all.getLength(); j++) {
          elements.add((Element) all.item(j));
        }
      }
    }

    Element any() {
      return elements.get(random.nextInt(elements.size()));
    }

    String pick(String... choices) {
      return choices[random.nextInt(choices.length)];
    }

    String step() {
      try {
        Object result = operate(any(), any(), pick("x", "y", "z", "u", "v", "w"));
        return result instanceof Node node ? describe(node) : String.valueOf(result);
      } catch (DOMException e) {
        return "error " + e.code;
      }
    }

    Node keep(Node node) {
      elements.add((Element) node);
      return node;
    }

    Object operate(Element e, Element other, String local) {
      Document document = e.getOwnerDocument();
      String uri = pick(null, "urn:p");
      String name = uri == null ? local : "p:" + local;
      switch (random.nextInt(26)) {
        case 0, 1, 2 -> e.setAttributeNS(uri, name, pick("", "1", "two"));
        case 3, 4 -> Attributes.set(e, QualifiedName.of(uri, name), random.nextInt(9) / 4.0);
        case 5 -> e.removeAttribute(name);
        case 6 -> e.removeAttributeNS(uri, local);
        case 7 -> e.normalize();
        case 8 -> e.setTextContent(pick("", "text"));
        case 9 ->
            e.setAttributeNS(pick(null, "urn:p"), pick("1", "a b", "xml:a", "xmlns", "a:b:c"), "");
        default -> {
          return query(document, e, other, uri, name, local);
        }
      }
      return "done";
    }

    Object query(
        Document document, Element e, Element other, String uri, String name, String local) {
      return switch (random.nextInt(19)) {
        case 0 -> keep(e.cloneNode(random.nextBoolean()));
        case 1 -> keep(document.importNode(other, random.nextBoolean()));
        case 2 -> document.adoptNode(other).getOwnerDocument() == document;
        case 3 -> keep(document.createElementNS(uri, name));
        case 4, 5, 6 -> e.insertBefore(other, random.nextBoolean() ? e.getFirstChild() : null);
        case 7 -> e.insertBefore(other, any());
        // No empty text: the JDK's normalize overlooks it in a tree that was normal before.
        case 8 -> e.appendChild(document.createTextNode("s"));
        case 9 -> e.removeChild(other);
        case 10 -> document.renameNode(e, uri, name);
        case 11 -> e.getAttributes().removeNamedItemNS(uri, local);
        case 12 -> e.setAttributeNodeNS(document.createAttributeNS(uri, name));
        case 13 -> e.isEqualNode(other) + " " + e.isEqualNode(e.cloneNode(true));
        case 14 -> e.getAttribute(name) + e.hasAttributeNS(uri, local) + e.hasAttributes();
        case 15 -> e.getTextContent() + e.getChildNodes().getLength();
        case 16 -> e.lookupNamespaceURI("p") + e.lookupPrefix("urn:p") + e.isDefaultNamespace(uri);
        case 17 -> {
          Attr attribute = e.getAttributeNodeNS(uri, local);
          yield attribute == null ? "absent" : document.renameNode(attribute, null, "renamed");
        }
        default -> {
          Attr attribute = e.getAttributeNode(name);
          if (attribute != null) {
            attribute.setValue("through the node");
          }
          yield e.getAttribute(name);
        }
      };
    }
  }

  // Reads attributes without making nodes of them, so that both kinds of storage stay in play.
  private static String describe(Node node) {
    var text =
        new StringBuilder(
            node.getNodeName() + "{" + node.getNamespaceURI() + " " + node.getLocalName());
    if (node instanceof Element element) {
      var attributes = new TreeSet<String>();
      for (int i = 0; i < Attributes.count(element); i++) {
        var name = Attributes.name(element, i);
        attributes.add(name.namespaceUri() + " " + name + "=" + Attributes.value(element, i));
      }
      text.append(attributes);
      for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
        text.append(describe(child));
      }
    }
    return text + Objects.toString(node.getNodeValue(), "") + "}";
  }

  @Test
  void randomOperationsGiveTheJdksResults() {
    for (int seed = 0; seed < 150; seed++) {
      var ours = new World(seed, Documents::parseXml);
      var theirs = new World(seed, Dom::parseWithJdk);
      for (int step = 0; step < 120; step++) {
        assertThat(ours.step()).as("seed %d, step %d", seed, step).isEqualTo(theirs.step());
      }
      assertThat(ours.elements.stream().map(W3cConformanceTest::describe).toList())
          .as("seed %d", seed)
          .isEqualTo(theirs.elements.stream().map(W3cConformanceTest::describe).toList());
    }
  }

  private static Document withNumber(Document document) {
    Attributes.set(document.getDocumentElement(), Dom.name("z"), 2.5);
    return document;
  }

  @Test
  void transformerReadsAndBuildsOurDocuments() throws Exception {
    var transformer = TransformerFactory.newDefaultInstance().newTransformer();
    var written = new StringWriter();
    transformer.transform(
        new DOMSource(withNumber(Documents.parseXml(START))), new StreamResult(written));
    Document expected = withNumber(Dom.parseWithJdk(START));
    assertThat(describe(Dom.parseWithJdk(written.toString()).getDocumentElement()))
        .isEqualTo(describe(expected.getDocumentElement()));
    Element holder = Dom.root("svg");
    transformer.transform(new DOMSource(expected), new DOMResult(holder));
    assertThat(holder.getFirstChild().isEqualNode(expected.getDocumentElement())).isTrue();
  }

  @Test
  void xpathSeesNumericAttributes() throws Exception {
    var xpath = XPathFactory.newDefaultInstance().newXPath();
    assertThat(xpath.evaluate("/a/@z * 2 + count(//*)", withNumber(Documents.parseXml(START))))
        .isEqualTo("8");
  }

  @Test
  void normalizeDocumentAndLoadAndSaveSurviveRelocation() {
    Document document = Dom.root("svg").getOwnerDocument();
    Attributes.set(document.getDocumentElement(), Dom.name("x"), 1);
    document.normalizeDocument();
    assertThat(document.getDocumentElement().getAttribute("xmlns")).isEqualTo(Namespaces.SVG);
    var saver = ((DOMImplementationLS) document.getImplementation()).createLSSerializer();
    assertThat(saver.writeToString(document)).contains("x=\"1\"");
  }

  @Test
  void normalizeRemovesEmptyTextEveryTime() {
    Document document = Documents.parseXml("<a><b/></a>");
    Node b = document.getDocumentElement().getFirstChild();
    for (int i = 0; i < 2; i++) {
      b.appendChild(document.createTextNode(""));
      document.normalize();
      assertThat(b.hasChildNodes()).isFalse();
    }
  }

  @Test
  void aClonedDocumentIsEqualAndIndependent() {
    Document page = Documents.parseHtml("<!DOCTYPE html><p id=a @click=b>t");
    Document copy = (Document) page.cloneNode(true);
    assertThat(Markup.HTML.toString(copy)).isEqualTo(Markup.HTML.toString(page));
    copy.getElementById("a").setAttribute("ID", "b");
    assertThat(copy.getElementById("a")).isNull();
    assertThat(page.getElementById("a")).isNotNull();
  }

  @Test
  void theHostsFactoriesAreStillTheJdks() {
    assertThat(DocumentBuilderFactory.newInstance().getClass().getModule().getName())
        .isEqualTo("java.xml");
  }
}
