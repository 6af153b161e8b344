package io.d3j.dom;

import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.conformance.Expected;
import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.QualifiedName;
import io.d3j.dom.internal.markup.InnerHtml;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

class HtmlParsingTest {
  @Test
  void readsAndWritesPagesAsChromiumDoes() {
    Expected.forEachCase(
        "pages",
        given -> {
          Document page = Documents.parseHtml(given.get("markup").string());
          given.get("html").assertEqualTo(Markup.HTML.toString(page.getDocumentElement()));
          given.get("tree").assertEqualTo(outline(page));
        });
  }

  @Test
  void readsAndWritesFragmentsInContextAsChromiumDoes() {
    Expected.forEachCase(
        "fragments",
        given -> {
          Element parent = Dom.root(given.get("context").string());
          InnerHtml.set(parent, given.get("markup").string());
          given.get("html").assertEqualTo(InnerHtml.get(parent));
          given.get("tree").assertEqualTo(outline(parent));
        });
  }

  @ParameterizedTest
  @EnumSource(Dom.class)
  void setsContentInAnyDomWhetherOrNotItIsXml(Dom dom) {
    Element text = Dom.append(dom.svg(), "text");
    for (String markup :
        List.of("<tspan dy='1'>a&#160;</tspan>b", "<tspan dy=1>a&nbsp;</tspan>b")) {
      InnerHtml.set(text, markup);
      assertThat(Markup.SVG.toString(text))
          .isEqualTo(
              "<text xmlns=\"" + Namespaces.SVG + "\"><tspan dy=\"1\">a\u00A0</tspan>b</text>");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          div      | <b onclick=x() class=k>a</b><script>x()</script><!--c--> | <b class="k">a</b>
          div      | <a href=' jav&#9;ascript:x()'>a</a><a href='/a:b'>b</a>  | <a>a</a><a href="/a:b">b</a>
          div      | <form id=a><i>a</i><style>*{}</style></form>             | <i>a</i>
          div      | <p style='color:red;position:fixed;fill:url(a)'>a        | <p style="color: red;">a</p>
          div      | <img src=https://example.org/a.png onerror=x()>          | <img src="https://example.org/a.png">
          svg:text | a<b>b</b><br>c                                           | abc
          div      | <li>a</li><ul><li>b</ul>                                 | a<ul><li>b</li></ul>
          p        | <div>a</div><i>b</i>                                     | a<i>b</i>
          div      | <table><tr><td><p>a</table>                              | <table><tbody><tr><td><p>a</p></td></tr></tbody></table>
          svg:text | <tspan dy=1 onload=x()>a<set to=b /></tspan>             | <tspan dy="1">a</tspan>
          svg:g    | <a xlink:href='data:text/html,a'><rect/></a><use/>       | <a><rect></rect></a>
          """)
  void sanitisingKeepsOnlyInertMarkup(String context, String markup, String expected) {
    Element parent = Dom.root(context);
    InnerHtml.setSanitized(parent, markup);
    assertThat(InnerHtml.get(parent)).isEqualTo(expected);
  }

  private static List<Object> outline(Node parent) {
    List<Object> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element element) {
        List<String> attributes = new ArrayList<>();
        for (int i = 0; i < Attributes.count(element); i++) {
          QualifiedName name = Attributes.name(element, i);
          attributes.add(lastWord(name.namespaceUri()) + name + "=" + Attributes.value(element, i));
        }
        children.add(
            List.of(
                lastWord(node.getNamespaceURI()) + node.getLocalName(), attributes, outline(node)));
      } else {
        children.add(
            node.getNodeType()
                + " "
                + Objects.requireNonNullElse(node.getNodeValue(), node.getNodeName()));
      }
    }
    return children;
  }

  private static String lastWord(String uri) {
    return uri == null ? "" : uri.replaceAll("/$", "").replaceAll(".*/", "") + " ";
  }
}
