package io.d3j.dom.internal.style;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.d3j.conformance.Expected;
import io.d3j.dom.Documents;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.css.Selector;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class ComputedStyleTest {
  private static ComputedStyle styleOf(String html) {
    return ComputedStyle.of(Selector.compile("#it").all(Documents.parseHtml(html)).get(0));
  }

  @Test
  void equalsChromiumsOnRandomDocuments() {
    Expected.forEachCase(
        "computed-style",
        c -> {
          List<Element> elements =
              Selector.compile("[id]").all(Documents.parseHtml(c.get("html").string()));
          assertEquals(c.get("styles").list().size(), elements.size());
          for (int i = 0; i < elements.size(); i++) {
            var style = ComputedStyle.of(elements.get(i));
            String where = " of n" + i;
            c.get("styles")
                .get(i)
                .members()
                .forEach(
                    (name, value) -> assertEquals(value.string(), style.get(name), name + where));
          }
        });
  }

  @Test
  void elementsWithTheSameDeclarationsKeepTheirOwnGeometry() {
    String html =
        "<svg><svg x=1><rect y=3 style='x:inherit' /></svg><svg x=2><rect y=4 style='x:inherit' /></svg>";
    assertEquals(
        List.of("1px 3px", "2px 4px"),
        Selector.compile("rect").all(Documents.parseHtml(html)).stream()
            .map(ComputedStyle::of)
            .map(style -> style.get("x") + " " + style.get("y"))
            .toList());
  }

  @Test
  void followsSheetsAsTheyChangeOnOurDomAndTheJdks() throws ParserConfigurationException {
    Document jdk = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
    jdk.appendChild(jdk.createElementNS(Namespaces.SVG, "svg"));
    for (Document document : List.of(Documents.parseXml("<svg/>"), jdk)) {
      Element svg = document.getDocumentElement();
      assertEquals("1", ComputedStyle.of(svg).get("opacity"));
      Element defs = document.createElementNS(Namespaces.SVG, "defs");
      var sheet = defs.appendChild(document.createElementNS(Namespaces.SVG, "style"));
      sheet.setTextContent("svg { opacity: .5 }");
      svg.appendChild(defs);
      assertEquals("0.5", ComputedStyle.of(svg).get("opacity"));
      sheet.setTextContent("svg { opacity: .2 }");
      var rule = DocumentSheets.rulesOf(document).get(0);
      svg.appendChild(document.createElementNS(Namespaces.SVG, "g"));
      assertSame(rule, DocumentSheets.rulesOf(document).get(0), "searched and parsed again");
      assertEquals("0.2", ComputedStyle.of(svg).get("opacity"));
      svg.removeChild(defs);
      assertEquals("1", ComputedStyle.of(svg).get("opacity"));
    }
  }

  @Test
  void listsResolvedValuesForARenderer() {
    var style =
        styleOf(
            "<svg color=red fill=currentColor opacity=.5 style='--w:.5em;font-size:8px'>"
                + "<g id=it color=blue stroke-width='var(--w)'>");
    assertEquals(
        Map.of(
            "color",
            "rgb(0, 0, 255)",
            "fill",
            "rgb(0, 0, 255)",
            "font-size",
            "8px",
            "stroke-width",
            "4px"),
        style.values());
  }

  @Test
  void readsGeometryFromAttributes() {
    assertEquals("5px", styleOf("<svg><circle id=it r=5>").get("r"));
  }

  @Test
  void givesUpOnVariablesThatDoubleWithoutEnd() {
    var css = new StringBuilder("--v0:aaaaaaaa;");
    for (int i = 1; i < 50; i++) {
      css.append("--v" + i + ":var(--v" + (i - 1) + ") var(--v" + (i - 1) + ");");
    }
    assertEquals("", styleOf("<p id=it style='" + css + "'>").get("--v49"));
  }
}
