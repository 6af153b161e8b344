package io.d3j.axis;

import static io.d3j.axis.Axes.*;
import static io.d3j.scale.Scales.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.selection.Selection;
import io.d3j.selection.Selections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Node;

class FittingTest {
  private static final List<String> NAMES =
      List.of("Agriculture", "Construction", "Education", "Government");

  // Every character is 6 wide.
  private final Selection<Object> svg = Selections.create("svg").style("font", "10px monospace");

  private List<String> texts(String selector) {
    return svg.selectAll(selector).stream().map(Node::getTextContent).toList();
  }

  @Test
  void wrapsAtWordsAndAgainFromTheWholeText() {
    var text = svg.append("text").text("one two  well-known\nend");
    text.append("title").text("tip");
    text.call(wrapText(43));
    assertThat(texts("tspan")).containsExactly("one two", "well-", "known", "end");
    text.call(wrapText(43).maxLines(2));
    assertThat(texts("tspan")).containsExactly("one two", "well-k…");
    text.call(wrapText(200));
    assertThat(texts("tspan, title")).containsExactly("tip", "one two well-known", "end");
  }

  @Test
  void wrappedLinesFitAndLoseNothing() {
    var random = new Random(7);
    List<String> pieces = List.of("a", "word", " ", " ", "-", "東京", "😀", "unbreakable", "\n");
    for (int i = 0; i < 100; i++) {
      String whole =
          String.join("", random.ints(12, 0, pieces.size()).mapToObj(pieces::get).toList());
      double width = 14 + random.nextInt(60);
      var text = svg.append("text").text(whole).call(wrapText(width));
      assertThat(text.text().replaceAll("\\s", "")).isEqualTo(whole.replaceAll("\\s", ""));
      assertThat(text.getBBox().width()).as(whole).isLessThanOrEqualTo(width + 1);
    }
  }

  @Test
  void centresLinesOnTheTextsPosition() {
    var text = svg.append("text").attr("dy", "0.3em").text("aa bb cc");
    text.call(wrapText(13).lineHeight(1).verticalAlign(0.5));
    assertThat(text.selectAll("tspan").stream().map(n -> n.getAttribute("dy")))
        .containsExactly("-0.7em", "1em", "1em");
  }

  @Test
  void truncatesToEachDatumsWidth() {
    svg.selectAll()
        .data(List.of(3, 25, 100))
        .join("text")
        .text("Government")
        .call(truncateText(d -> d));
    assertThat(texts("text")).containsExactly("", "Gov…", "Government");
    assertThatThrownBy(() -> svg.call(truncateText(5)))
        .hasMessageContaining("select text elements");
  }

  @Test
  void thinsOrTurnsLabelsOnlyWhileTheyCollide() {
    var x = scaleBand(NAMES, List.of(0, 120));
    var g = svg.append("g").call(axisBottom(x).labelOverlap(LabelOverlap.THIN));
    assertThat(texts("text:not([display])")).containsExactly("Agriculture", "Education");
    g.call(axisBottom(x).labelOverlap(LabelOverlap.ROTATE));
    assertThat(texts("text[transform='rotate(-45,0,9)']:not([display])")).isEqualTo(NAMES);
    g.call(axisBottom(x.range(0, 48)).labelOverlap(LabelOverlap.ROTATE));
    assertThat(texts("text[transform^='rotate(-90']:not([display])")).isEqualTo(NAMES);
    g.call(axisBottom(x.range(0, 400)).labelOverlap(LabelOverlap.ROTATE));
    assertThat(texts("text:not([display], [transform], [text-anchor])")).isEqualTo(NAMES);
  }

  @Test
  void theMarginHoldsTheTickThePaddingAndTheLongestLabel() {
    var x = scaleBand(NAMES, List.of(0, 120));
    assertThat(axisRight(x).margin("20px monospace"))
        .isEqualTo(Math.ceil(6 + 3 + 12 * 20 * 1229 / 2048.0));
    assertThat(axisBottom(x).labelOverlap(LabelOverlap.ROTATE).margin())
        .isGreaterThan(2 * axisBottom(x).margin());
    assertThatThrownBy(() -> axisLeft(x).margin("Arial")).hasMessageContaining("give a size");
  }

  @Test
  void fitsTheViewBoxAndKeepsTheScale() {
    svg.attr("viewBox", 0, 0, 50, 50).attr("width", 100).attr("height", "100%");
    svg.append("circle").attr("r", 10).attr("transform", "translate(70,0)");
    svg.call(fitViewBox(5));
    assertThat(List.of("viewBox", "width", "height"))
        .map(name -> svg.attr(name))
        .containsExactly("55,-15,30,30", "60", "100%");
  }
}
