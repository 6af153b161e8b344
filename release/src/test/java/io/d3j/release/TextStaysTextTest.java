package io.d3j.release;

import static io.d3j.D3.*;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.d3j.export.Exports;
import io.d3j.selection.Selection;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a string holds, parsers other than the writer read it back as the same text. */
class TextStaysTextTest {
  private static final List<String> TEXTS = HostileText.strings(600);

  static Selection<?> chart(String text) {
    var svg = create("svg");
    for (String name : List.of("title", "desc", "style", "script", "text")) {
      fill(svg.append(name), text);
    }
    var island = svg.append("foreignObject").append("xhtml:div");
    fill(island.append("span"), text);
    svg.append("a").attr("xlink:href", text).append("rect").classed(text, true);
    return svg;
  }

  static Selection<?> page(String text, String... names) {
    var div = create("div");
    for (String name : names) {
      fill(div.append(name), text);
    }
    div.append("hr").classed(text, true);
    return div;
  }

  static Selection<?> page(String text) {
    return page(text, "title", "textarea", "pre", "p", "option");
  }

  private static void fill(Selection<?> element, String text) {
    element.attr("data-a", text).style("--a", text).style("--b", "1").attr("id", "z").text(text);
  }

  /** The one change that the manual allows: U+FFFD for what the format cannot hold. */
  static Outline held(Outline outline, boolean xml) {
    String forbidden =
        xml ? "[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF\\p{Cs}]" : "[\\x00\\p{Cs}]";
    outline.attributes().replaceAll((name, value) -> value.replaceAll(forbidden, "\uFFFD"));
    return new Outline(
        outline.name(),
        outline.attributes(),
        outline.text().replaceAll(forbidden, "\uFFFD"),
        outline.children().stream().map(child -> held(child, xml)).toList());
  }

  private static Outline readAsXml(byte[] bytes) throws Exception {
    var parser = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
    return Outline.of(parser.parse(new ByteArrayInputStream(bytes)).getDocumentElement());
  }

  private static Outline readAsHtml(String markup) {
    var body = Jsoup.parse("<!DOCTYPE html><body>" + markup).body();
    assertThat(body.childNodeSize()).as(markup).isOne();
    return Outline.of(body.child(0));
  }

  @Test
  void theWritersAreGivenTheTextItself() {
    for (String text : TEXTS) {
      var label = chart(text).select("text");
      assertThat(List.of(label.text(), label.attr("data-a"))).containsOnly(text);
    }
  }

  @Test
  void inSvgReadAsXml() throws Exception {
    for (String text : TEXTS) {
      var file = new ByteArrayOutputStream();
      chart(text).writeTo(file);
      assertThat(readAsXml(file.toByteArray()))
          .isEqualTo(held(Outline.of(chart(text).node()), true));
      var page = page(text, "title", "textarea", "pre", "script", "style");
      assertThat(readAsXml(page.toSvg().getBytes(UTF_8)))
          .isEqualTo(held(Outline.of(page.node()), true));
    }
  }

  @Test
  void inSvgPastedIntoAPage() {
    for (String text : TEXTS) {
      var chart = chart(text);
      // jsoup takes SVG's script for HTML's, in which references do not count. Browsers do not.
      chart.select("script").remove();
      assertThat(readAsHtml(chart.toSvg())).isEqualTo(held(Outline.of(chart.node()), true));
      assertThat(readAsHtml(chart.toHtml())).isEqualTo(held(Outline.of(chart.node()), false));
    }
  }

  private static String animated(String text) {
    var svg = create("svg").attr("width", 9).attr("height", 9);
    var label = svg.append("text").attr("y", 5).text("first");
    label
        .transition()
        .delay(20)
        .duration(20)
        .text("(" + text + ")")
        .attr("class", text)
        .attr("font-family", text)
        .style("fill", text);
    return Exports.recorder().toAnimatedSvg(svg);
  }

  @Test
  void inAnimatedSvg() throws Exception {
    for (String text : TEXTS.subList(0, 150)) {
      String file = animated(text);
      Outline read = readAsXml(file.getBytes(UTF_8));
      assertThat(readAsHtml(file).shape()).as(file).isEqualTo(read.shape());
      assertThat(read.shape()).doesNotContain("script", "img");
      var labels =
          select(parseXml(file)).selectAll("text, tspan").stream()
              .map(e -> visible(e.getTextContent()));
      assertThat(labels).as(file).contains(visible("(" + text + ")"));
    }
  }

  // A recording keeps what is drawn, so white space is collapsed.
  private static String visible(String text) {
    return text.replaceAll("[\\x00-\\x20\\uFFFD-\\uFFFF\\p{Cs}]", "");
  }

  @Test
  void inHtml() {
    for (String text : TEXTS) {
      var page = page(text);
      assertThat(readAsHtml(page.toHtml())).isEqualTo(held(Outline.of(page.node()), false));
    }
  }

  @Test
  void inHtmlScriptsAndStylesApartFromTheirOwnEscapes() {
    for (String text : TEXTS) {
      var page = page(text, "script", "style");
      Outline made = held(Outline.of(page.node()), false);
      Outline read = readAsHtml(page.toHtml());
      assertThat(read.shape()).isEqualTo(made.shape());
      for (int i = 0; i < 2; i++) {
        assertThat(unescaped(read.children().get(i).text()))
            .isEqualTo(unescaped(made.children().get(i).text()));
      }
    }
  }

  private static String unescaped(String code) {
    return code.replace("\\u003C", "<")
        .replace("<\\/", "</")
        .replaceAll("\r\n?", "\n")
        .replace('\uFFFF', '\uFFFD');
  }

  @Test
  void inCommentsAndInstructionsOfSvgPastedIntoAPage() {
    for (String text : TEXTS) {
      var svg = create("svg");
      var document = svg.node().getOwnerDocument();
      for (var parent : List.of(svg, svg.append("foreignObject").append("xhtml:style"))) {
        parent.node().appendChild(document.createComment(text));
        parent.node().appendChild(document.createProcessingInstruction("note", text));
      }
      svg.append("g");
      assertThat(readAsHtml(svg.toSvg()).shape()).isEqualTo("svg(foreignObject(style()) g())");
    }
  }

  @Test
  void aNoncharacterDoesNotEndAPageThatIsRead() {
    assertThat(select(parseHtml("<p>a\uFFFF<p>b")).select("body").text()).isEqualTo("a\uFFFDb");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "a><script", "a=\"b", "a/", "", "a\0"})
  void namesCannotHoldMarkup(String name) {
    assertThatIllegalArgumentException().isThrownBy(() -> create("svg").append(name));
    assertThatIllegalArgumentException().isThrownBy(() -> create("svg").attr(name, 1));
  }

  @Test
  void sanitisedMarkupIsInertAndStaysInItsElement() {
    HostileText.markup(300).forEach(Sanitized::assertInertEverywhere);
  }
}
