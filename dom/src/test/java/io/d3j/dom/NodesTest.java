package io.d3j.dom;

import static io.d3j.dom.Dom.append;
import static io.d3j.dom.Dom.name;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.BoundDocument;
import io.d3j.dom.internal.ClassList;
import io.d3j.dom.internal.MutationObserver;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.NodeKey;
import io.d3j.dom.internal.Nodes;
import io.d3j.dom.internal.QualifiedName;
import io.d3j.dom.internal.css.Selector;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

class NodesTest {
  @ParameterizedTest
  @EnumSource(Dom.class)
  void elementsInheritTheirParentsNamespaceUnlessPrefixed(Dom dom) {
    Element foreign = append(dom.svg(), "foreignObject");
    assertThat(foreign.getNamespaceURI()).isEqualTo(Namespaces.SVG);
    Element div = append(foreign, "xhtml:div");
    assertThat(div.getNodeName()).isEqualTo("div");
    assertThat(append(div, "p").getNamespaceURI()).isEqualTo(Namespaces.XHTML);
    assertThat(append(div, "svg").getNamespaceURI()).isEqualTo(Namespaces.SVG);
  }

  @Test
  void onlyHtmlElementsLowerTheCaseOfNames() {
    Element div = Dom.root("DIV");
    Attributes.set(div, name("tabIndex"), 1);
    Attributes.set(append(append(div, "svg"), "clipPath"), name("viewBox"), "a");
    assertThat(Markup.HTML.toString(div))
        .isEqualTo("<div tabindex=\"1\"><svg><clipPath viewBox=\"a\"></clipPath></svg></div>");
  }

  @ParameterizedTest
  @EnumSource(Dom.class)
  void attributesAreSetReadAndRemoved(Dom dom) {
    Element use = append(dom.svg(), "use");
    Attributes.set(use, name("x"), 3);
    Attributes.set(use, name("y"), 1e21);
    Attributes.set(use, name("xlink:href"), "#a");
    Attributes.set(use, name("x"), null);
    assertThat(Attributes.get(use, name("x"))).isNull();
    assertThat(Attributes.get(use, name("y"))).isEqualTo("1e+21");
    assertThat(use.getAttributeNS(Namespaces.XLINK, "href")).isEqualTo("#a");
    assertThatThrownBy(() -> Attributes.set(use, name("a b"), 1))
        .hasMessageStartingWith("Invalid attribute name \"a b\"");
    assertThatThrownBy(() -> append(use, "<g>"))
        .hasMessageStartingWith("Invalid element name \"<g>\"");
  }

  @Test
  void attributesKeepTheirOrderAsNodes() {
    Element svg = Dom.root("svg");
    Attributes.set(svg, name("z"), 1);
    Attributes.set(svg, name("m"), "2");
    assertThat(svg.getAttributes().item(0).getNodeName()).isEqualTo("z");
    Attributes.set(svg, name("a"), 3);
    assertThat(Markup.HTML.toString(svg.cloneNode(false)))
        .isEqualTo("<svg z=\"1\" m=\"2\" a=\"3\"></svg>");
  }

  @ParameterizedTest
  @EnumSource(Dom.class)
  void classesAreAddedAndRemovedOnce(Dom dom) {
    Element svg = dom.svg();
    ClassList.parse("a").set(svg, false);
    assertThat(svg.hasAttribute("class")).isFalse();
    svg.setAttribute("class", " b\tab b ");
    ClassList.parse("a  b").set(svg, true);
    ClassList.parse("ab").set(svg, false);
    assertThat(svg.getAttribute("class")).isEqualTo("b a");
    assertThat(ClassList.parse("a b").isOn(svg)).isTrue();
    assertThat(ClassList.parse("a ab").isOn(svg)).isFalse();
  }

  @ParameterizedTest
  @EnumSource(Dom.class)
  void dataMoveWithTheirNodesToAnyDomButAreNotCloned(Dom from) {
    var key = new NodeKey<String>();
    for (Dom to : Dom.values()) {
      Element svg = from.svg();
      Element g = append(svg, "g");
      Nodes.setDatum(append(g, "rect"), 7);
      key.set(g, "value");
      Node clone = Nodes.copy(g, true);
      assertThat(Nodes.datum(clone.getFirstChild())).isNull();
      assertThat(key.get(clone)).isNull();
      Node moved = Nodes.insert(to.svg(), g, null);
      assertThat(svg.hasChildNodes()).isFalse();
      assertThat(Nodes.datum(moved.getFirstChild())).isEqualTo(7);
      assertThat(key.get(moved)).isEqualTo("value");
    }
  }

  @ParameterizedTest
  @EnumSource(Dom.class)
  void theDatumOfARemovedNodeIsCollected(Dom dom) throws InterruptedException {
    Element svg = dom.svg();
    // The JDK's nodes have no place for a value, so there a cycle lasts as long as the document.
    WeakReference<Object> datum = bindAndRemove(svg, dom != Dom.JDK);
    for (int i = 0; i < 50 && datum.get() != null; i++) {
      System.gc();
      Thread.sleep(5);
      Nodes.datum(svg);
    }
    assertThat(datum.get()).isNull();
    assertThat(svg.hasChildNodes()).isFalse();
  }

  private static WeakReference<Object> bindAndRemove(Element svg, boolean cyclic) {
    Element g = append(svg, "g");
    Object datum = List.of(cyclic ? g : "datum");
    Nodes.setDatum(g, datum);
    Nodes.remove(g);
    return new WeakReference<>(datum);
  }

  @Test
  void nothingRecursesOnDepth() {
    int depth = 100_000;
    Element svg = Dom.root("svg");
    Element last = svg;
    for (int i = 0; i < depth; i++) {
      last = append(last, "g");
    }
    Nodes.setText(last, "leaf");
    svg.normalize();
    assertThat(last.lookupNamespaceURI("absent")).isNull();
    Document other = Documents.parseXml("<a/>");
    Node copy = other.adoptNode(svg.cloneNode(true));
    assertThat(copy.isEqualNode(other.importNode(svg, true))).isTrue();
    assertThat(copy.getTextContent()).isEqualTo("leaf");
    assertThat(Selector.compile("g").all(copy).size()).isEqualTo(depth);
    String content = "<g>".repeat(depth) + "leaf" + "</g>".repeat(depth) + "</svg>";
    assertThat(Markup.SVG.toString(copy).endsWith(content)).isTrue();
    assertThat(Markup.HTML.toString(copy).endsWith(content)).isTrue();
  }

  @Test
  void anObserverHearsOfChangesByEveryRoute() {
    Element svg = Dom.root("svg");
    var document = (BoundDocument) svg.getOwnerDocument();
    List<String> log = new ArrayList<>();
    var observer =
        new MutationObserver() {
          @Override
          public void attributeChanged(Element element, QualifiedName name) {
            log.add(name + "=" + Attributes.get(element, name));
          }

          @Override
          public void textChanged(Node node) {
            log.add(node.getNodeValue());
          }

          @Override
          public void childInserted(Node parent, Node child) {
            log.add("+" + child.getNodeName());
          }

          @Override
          public void childRemoving(Node parent, Node child) {
            log.add("-" + child.getNodeName());
          }
        };
    document.addObserver(observer);
    Attributes.set(svg, name("x"), 1);
    svg.setAttribute("y", "2");
    svg.removeAttribute("y");
    svg.getAttributeNode("x").setValue("3");
    svg.getAttributeNode("x").getFirstChild().setNodeValue("4");
    svg.setAttribute("z", "5");
    svg.getAttributes().removeNamedItem("x");
    append(svg, "g");
    svg.setTextContent("a");
    ((Text) svg.getFirstChild()).appendData("b");
    document.removeObserver(observer);
    append(svg, "g");
    assertThat(log)
        .containsExactly(
            "x=1", "y=2", "y=null", "x=3", "x=4", "z=5", "x=null", "+g", "-g", "+#text", "ab");
  }
}
