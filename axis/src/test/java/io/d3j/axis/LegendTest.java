package io.d3j.axis;

import static io.d3j.axis.Axes.*;
import static io.d3j.scale.Scales.*;
import static io.d3j.shape.Shapes.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.selection.Selection;
import io.d3j.selection.Selections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Node;

class LegendTest {
  private final Selection<Object> svg = Selections.create("svg");
  private final Selection<Object> g = svg.append("g");

  private List<String> all(String selector, String attribute) {
    return svg.selectAll(selector).stream().map(node -> node.getAttribute(attribute)).toList();
  }

  private List<String> labels() {
    return svg.selectAll("text:not([display])").stream().map(Node::getTextContent).toList();
  }

  @Test
  void aGradientHasTheScalesColourUnderEachTick() {
    var color = scaleDiverging(interpolatePiYG).domain(-1, 0, 3);
    g.call(legendColor(color).width(240).title("Change").tickValues(-1, 0, 3).ticks(3, "+d"));
    assertThat(labels()).containsExactly("Change", "−1", "+0", "+3");
    assertThat(all(".tick", "transform"))
        .containsExactly("translate(0,0)", "translate(120,0)", "translate(240,0)");
    List<String> stops = all("stop", "stop-color");
    assertThat(List.of(stops.get(0), stops.get(30), stops.get(60)))
        .containsExactly(color.apply(-1), color.apply(0), color.apply(3));
  }

  @Test
  void gradientsHaveUniqueIdsThatSurviveARedraw() {
    var legend = legendColor(scaleSequential(interpolateBlues));
    g.call(legend);
    svg.append("g").call(legend);
    List<String> ids = all("linearGradient", "id");
    assertThat(ids).hasSize(2).doesNotHaveDuplicates();
    assertThat(all("rect", "fill"))
        .containsExactly("url(#" + ids.get(0) + ")", "url(#" + ids.get(1) + ")");
    String before = svg.toSvg();
    g.call(legend);
    assertThat(svg.toSvg()).isEqualTo(before);
  }

  @Test
  void blocksMeetAtThresholdsWithEnoughDigitsToTellThemApart() {
    g.call(
        legendColor(scaleThreshold().domain(1.001, 1.002).range("red", "tan", "blue")).width(300));
    assertThat(all("rect", "fill")).containsExactly("red", "tan", "blue");
    assertThat(labels()).containsExactly("1.001", "1.002");
    assertThat(all(".tick", "transform")).containsExactly("translate(100,0)", "translate(200,0)");
  }

  @Test
  void swatchesWrapInsideTheWidthAndLeaveTheScaleAlone() {
    var color =
        scaleOrdinal(List.of("Adelie", "Chinstrap", "Gentoo"), List.of("red", "tan", "blue"));
    g.attr("font-size", 14).call(legendColor(color).width(220));
    assertThat(all("rect", "fill")).containsExactly("red", "tan", "blue");
    assertThat(g.getBBox().x1()).isBetween(150.0, 220.0);
    assertThat(g.getBBox().height()).isBetween(34.0, 50.0);
    g.call(legendColor(color).tickValues(List.of("Emperor")));
    assertThat(color.domain()).hasSize(3);
  }

  @Test
  void circlesHaveTheScalesRadii() {
    g.call(legendSize(scaleSqrt().domain(0, 100).range(0, 20)).tickValues(0, 25, 100));
    assertThat(all("circle", "r")).containsExactly("10", "20");
    assertThat(labels()).containsExactly("25", "100");
  }

  @Test
  void symbolsAreFilledOrStrokedAsTheirSetIs() {
    var keys = List.of("a", "b");
    g.call(
        legendSymbol(scaleOrdinal(keys, symbolsFill))
            .color(scaleOrdinal(keys, List.of("red", "tan"))));
    assertThat(all("path", "fill")).containsExactly("red", "tan");
    g.call(legendSymbol(scaleOrdinal(keys, symbolsStroke)));
    assertThat(all("path", "stroke")).containsExactly("currentColor", "currentColor");
  }

  @Test
  void emptyScalesGiveNoLabels() {
    g.call(legendColor(scaleOrdinal(schemeCategory10)));
    svg.append("g").call(legendColor(scaleSequentialQuantile(interpolateBlues)));
    svg.append("g").call(legendColor(scaleQuantile()));
    assertThat(labels()).isEmpty();
  }
}
