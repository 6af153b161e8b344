package io.d3j.dom;

import static io.d3j.dom.Dom.append;
import static io.d3j.dom.Dom.name;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.Nodes;
import io.d3j.dom.internal.QualifiedName;
import io.d3j.dom.internal.css.Selector;
import java.io.ByteArrayOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

class MarkupTest {
  @Provide
  Arbitrary<String> hostile() {
    return Arbitraries.of(
            "</script>",
            "</STYLE >",
            "</title>",
            "</textarea>",
            "</noscript>",
            "<script>",
            "<!--",
            "-->",
            "--!>",
            "-",
            ">",
            "]]>",
            "?>",
            "<img>",
            "&amp;",
            "\"",
            "'",
            "\r",
            "\n",
            "\t",
            " ",
            "\u00A0",
            "é",
            "€",
            "😀",
            "a")
        .list()
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 200)
  void anyTextReadsBackTheSameFromSvg(@ForAll("hostile") String text) {
    Element svg = Dom.root("svg");
    svg.setAttribute("xmlns", Namespaces.SVG);
    fill(svg, text, "text", "title", "style", "script");
    Element read = Dom.parseWithJdk(Markup.SVG.toString(svg)).getDocumentElement();
    assertThat(contents(read)).isEqualTo(contents(svg));
  }

  @Property(seed = "2", tries = 200)
  void anyTextReadsBackTheSameFromHtml(@ForAll("hostile") String text) {
    Document page = Documents.parseHtml("<!DOCTYPE html>");
    Element body = Selector.compile("body").first(page);
    fill(body, text, "p", "title", "textarea", "pre");
    fill(append(body, "svg"), text, "text", "title", "style", "script");
    assertThat(contents(Documents.parseHtml(Markup.HTML.toString(page)))).isEqualTo(contents(page));
  }

  @Property(seed = "3", tries = 200)
  void rawTextAndCommentsCannotChangeTheTree(@ForAll("hostile") String text) {
    Document page = Documents.parseHtml("<!DOCTYPE html>");
    Element body = Selector.compile("body").first(page);
    for (Element parent : List.of(body, append(body, "noscript"), append(body, "svg"))) {
      fill(parent, text, "xhtml:script", "xhtml:style");
      parent.appendChild(page.createComment(text));
      parent.appendChild(page.createProcessingInstruction("a", text));
      append(parent, "a");
    }
    assertThat(tags(Documents.parseHtml(Markup.HTML.toString(page)))).isEqualTo(tags(page));
    assertThat(tags(Dom.parseWithJdk(Markup.SVG.toString(page)))).isEqualTo(tags(page));
  }

  private static void fill(Element parent, String text, String... names) {
    for (String tag : names) {
      Element child = append(parent, tag);
      Attributes.set(child, name("class"), text);
      // One node for each code point, so that no single node holds a whole end tag.
      text.codePoints()
          .forEach(
              c ->
                  child.appendChild(
                      parent.getOwnerDocument().createTextNode(Character.toString(c))));
    }
  }

  private static List<String> tags(Node root) {
    return Selector.compile("*").all(root).stream()
        .map(e -> e.getParentNode().getNodeName() + ">" + e.getNodeName())
        .toList();
  }

  private static List<String> contents(Node root) {
    return Selector.compile("*").all(root).stream()
        .map(e -> e.getNodeName() + "|" + e.getAttribute("class") + "|" + Nodes.text(e))
        .toList();
  }

  @Test
  void charactersThatXmlForbidsAreReplaced() {
    Element svg = Dom.root("svg");
    Nodes.setText(svg, "a\u0003b" + (char) 0xD800 + "c\uFFFF");
    assertThat(Dom.parseWithJdk(Markup.SVG.toString(svg)).getDocumentElement().getTextContent())
        .isEqualTo("a\uFFFDb\uFFFDc\uFFFD");
  }

  @ParameterizedTest
  @EnumSource(Dom.class)
  void anyElementStandsAloneWithItsNamespacesDeclared(Dom dom) {
    Element g = append(dom.svg(), "g");
    Attributes.set(append(g, "a"), name("xlink:href"), "#a");
    Element div = append(append(g, "foreignObject"), "xhtml:div");
    append(div, "br");
    append(div, "p");
    assertThat(Markup.SVG.toString(g))
        .isEqualTo(
            "<g xmlns=\"http://www.w3.org/2000/svg\">"
                + "<a xmlns:xlink=\"http://www.w3.org/1999/xlink\" xlink:href=\"#a\"/><foreignObject>"
                + "<div xmlns=\"http://www.w3.org/1999/xhtml\"><br /><p></p></div></foreignObject></g>");
  }

  @Test
  void clashingPrefixesAndDeclarationsStayWellFormed() {
    String[] uris = {null, null, "urn:a", "urn:b", Namespaces.XLINK, Namespaces.XML};
    String[] names = {
      "a", "p:a", "q:a", "xlink:a", "xml:a", "ns1:a", "xmlns", "xmlns:p", "xmlns:xml", "xmlns:xlink"
    };
    var random = new Random(4);
    for (int i = 0; i < 500; i++) {
      Element root = Documents.parseXml("<r/>").getDocumentElement();
      Element e = root;
      for (int depth = 0; depth < 3; depth++) {
        String uri = uris[2 + random.nextInt(2)];
        e =
            (Element)
                e.appendChild(e.getOwnerDocument().createElementNS(uri, names[random.nextInt(3)]));
        for (int j = 0; j < 4; j++) {
          var name =
              QualifiedName.of(
                  uris[random.nextInt(uris.length)], names[random.nextInt(names.length)]);
          Attributes.set(
              e, name, List.of("", "urn:a", "urn:b", Namespaces.XML).get(random.nextInt(4)));
        }
      }
      String xml = Markup.SVG.toString(root);
      assertThat(Selector.compile("*").all(Dom.parseWithJdk(xml).getDocumentElement()))
          .as(xml)
          .map(Node::getNamespaceURI)
          .isEqualTo(Selector.compile("*").all(root).stream().map(Node::getNamespaceURI).toList());
    }
  }

  @Test
  void namesThatOnlyHtmlAllowsAreSpelledOutInXml() {
    Element p = Selector.compile("p").first(Documents.parseHtml("<p @click=a v-on:b=c><o:p>"));
    assertThat(Markup.SVG.toString(p))
        .isEqualTo(
            "<p xmlns=\"http://www.w3.org/1999/xhtml\" _x0040_click=\"a\" v-on_x003A_b=\"c\"><o_x003A_p></o_x003A_p></p>");
  }

  @Test
  void indentingLeavesTextAndInlineContentAlone() {
    Document page =
        Documents.parseHtml(
            "<!DOCTYPE html><div><b>a</b><i>b</i></div><div><svg><g><text><tspan>a</tspan><tspan>b</tspan></text></g></svg></div>");
    assertThat(Markup.HTML.indent(1).toString(page))
        .isEqualTo(
            """
            <!DOCTYPE html>
            <html>
             <head></head>
             <body>
              <div><b>a</b><i>b</i></div>
              <div><svg>
                <g>
                 <text><tspan>a</tspan><tspan>b</tspan></text>
                </g>
               </svg></div>
             </body>
            </html>\
            """);
  }

  @Test
  void stringStreamAndFileHoldTheSameBytes(@TempDir Path folder) {
    Element svg = Dom.root("svg");
    for (int i = 0; i < 3000; i++) {
      Element text = append(svg, "text");
      Attributes.set(text, name("x"), i / 7.0);
      Nodes.setText(text, i % 1000 == 0 ? "é<😀a".repeat(20_000) : "a".repeat(i % 50));
    }
    byte[] expected = Markup.SVG.toString(svg).getBytes(UTF_8);
    var stream = new ByteArrayOutputStream();
    Markup.SVG.write(svg, stream);
    Markup.SVG.write(svg, folder.resolve("a.svg"));
    assertThat(stream.toByteArray()).isEqualTo(expected);
    assertThat(folder.resolve("a.svg")).hasBinaryContent(expected);
    assertThatThrownBy(() -> Markup.SVG.write(svg, folder))
        .isInstanceOf(UncheckedIOException.class);
  }
}
