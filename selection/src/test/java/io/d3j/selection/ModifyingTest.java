package io.d3j.selection;

import static io.d3j.selection.Selections.create;
import static io.d3j.selection.Selections.local;
import static io.d3j.selection.Selections.matcher;
import static io.d3j.selection.Selections.namespace;
import static io.d3j.selection.Selections.selector;
import static io.d3j.selection.Selections.selectorAll;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.dom.Event;
import io.d3j.dom.internal.Namespaces;
import io.d3j.timer.Scheduler;
import io.d3j.timer.Timers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;

@ParameterizedClass
@EnumSource(Dom.class)
class ModifyingTest {
  @Parameter Dom dom;
  Selection<Object> svg;
  Selection<Object> g;

  @BeforeEach
  void createDocument() {
    svg = dom.svg();
    g = svg.append("g");
  }

  @Test
  void valuesPrintAsInJavaScript() {
    assertThat(g.attr("a", 3.0).attr("a")).isEqualTo("3");
    assertThat(g.attr("a", d -> 1e21).attr("a")).isEqualTo("1e+21");
    assertThat(g.attr("a", 0, -0.0, 928, 0.5).attr("a")).isEqualTo("0,0,928,0.5");
    assertThat(g.attr("a", new double[] {1, 2}).attr("a")).isEqualTo("1,2");
    assertThat(g.attr("a", true).attr("a")).isEqualTo("true");
    assertThat(g.text(2.0).text()).isEqualTo("2");
  }

  @Test
  void aLiteralNullRemoves() {
    g.attr("x", 1).style("fill", "red").text("a").property("p", 1).datum("d");
    g.attr("x", null).style("fill", null).text(null).property("p", null).datum(null);
    assertThat(Arrays.asList(g.attr("x"), g.property("p"), g.datum(), g.node().getFirstChild()))
        .containsOnlyNulls();
    assertThat(g.attr("style")).isEmpty();
  }

  @Test
  void mapsSetConstantsAndFunctionsInAStableOrder() {
    Function<String, Object> length = String::length;
    g.datum("abc")
        .attrs(Map.of("y", length, "x", 1.0))
        .styles(Map.of("stroke", "red", "fill", "blue"));
    assertThat(List.of(g.attr("x"), g.attr("y"), g.attr("style")))
        .containsExactly("1", "3", "fill: blue; stroke: red;");
  }

  @Test
  void childrenInheritTheNamespaceUnlessPrefixed() {
    var div = g.append("foreignObject").append("xhtml:div");
    assertThat(g.node().getNamespaceURI()).isEqualTo(Namespaces.SVG);
    assertThat(div.append("p").node().getNamespaceURI()).isEqualTo(Namespaces.XHTML);
    assertThat(g.attr("xlink:href", "#a").node().getAttributeNS(Namespaces.XLINK, "href"))
        .isEqualTo("#a");
    assertThat(namespace("svg:text")).isEqualTo(new Namespace(Namespaces.SVG, "text"));
    assertThat(namespace("text")).isEqualTo(new Namespace(null, "text"));
  }

  @Test
  void appendsAnElementFromAnotherDocument() {
    var legend = create("svg").attr("id", "legend");
    legend.append("rect");
    assertThat(g.datum(7).append(() -> legend.node()).datum()).isEqualTo(7);
    assertThat(svg.selectAll("g > #legend > rect").size()).isEqualTo(1);
  }

  @Test
  void htmlIsMarkupAndTextIsText() {
    assertThat(g.html("<rect/><circle/>").selectChildren().size()).isEqualTo(2);
    assertThat(g.text("<rect/>").toSvg()).contains("&lt;rect/&gt;");
    assertThat(
            g.append("xhtml:div")
                .sanitizedHtml("<b onclick='x()'>a</b><script>x()</script>")
                .toHtml())
        .isEqualTo("<div><b>a</b></div>");
  }

  @Test
  void propertiesMirrorWhatABrowserMirrors() {
    var input = g.append("xhtml:input").attr("value", "start");
    assertThat(input.property("value")).isEqualTo("start");
    input.property("value", "typed").property("disabled", true).property("id", "name");
    assertThat(
            Arrays.asList(
                input.property("value"),
                input.attr("value"),
                input.attr("disabled"),
                input.attr("id"),
                input.property("checked")))
        .containsExactly("typed", "start", "", "name", false);
  }

  @Test
  void localsAreInheritedUntilRemoved() {
    Local<String> name = local();
    Element child = g.datum("outer").property(name, d -> d).append("rect").node();
    assertThat(name.get(child)).isEqualTo("outer");
    name.set(child, "inner");
    assertThat(name.get(child)).isEqualTo("inner");
    assertThat(List.of(name.remove(child), name.remove(child))).containsExactly(true, false);
    assertThat(name.get(svg.node())).isNull();
  }

  @Test
  void selectorFunctionsDoWhatTheirStringsDo() {
    Element rect = g.append("rect").node();
    assertThat(svg.select(selector("rect")).nodes()).containsExactly(rect);
    assertThat(svg.selectAll(selectorAll("*")).filter(matcher("g > *")).nodes())
        .containsExactly(rect);
  }

  @Test
  void callPassesArgumentsAndReturnsTheSelection() {
    assertThat(
            g.call((s, name, value) -> s.attr(name, value), "x", "1")
                .call((s, y) -> s.attr("y", y), 2))
        .isSameAs(g);
    assertThat(g.attr("x") + g.attr("y")).isEqualTo("12");
  }

  @Test
  void readingAnEmptySelectionIsExplained() {
    assertThatThrownBy(() -> svg.select("nothing").attr("x"))
        .hasMessageContaining("empty selection");
  }

  @Test
  void listenersAreReplacedAndRemovedByTypeAndName() {
    List<String> heard = new ArrayList<>();
    g.on("click", event -> heard.add("replaced"))
        .on("click.a press.a", event -> heard.add("a"))
        .on("click", event -> heard.add("plain"))
        .on("click.b", event -> heard.add("b"));
    g.dispatch("click")
        .on(".a", null)
        .dispatch("click")
        .dispatch("press")
        .on("click", null)
        .dispatch("click");
    assertThat(heard).containsExactly("a", "plain", "b", "plain", "b", "b");
    assertThat(g.on("click")).isNull();
    assertThat(g.on("click.b")).isNotNull();
  }

  @Test
  void listenersHearCaptureThenBubblingWithTheCurrentDatum() {
    List<String> heard = new ArrayList<>();
    svg.on("pick", event -> heard.add("up")).on("pick.down", event -> heard.add("down"), true);
    g.on(
            "pick",
            (event, d, node) -> heard.add(event.detail() + " " + d + " " + node.getLocalName()))
        .datum("later");
    g.dispatch(new Event("pick").bubbles(true).detail(1));
    assertThat(heard).containsExactly("down", "1 later g", "up");
  }

  @Test
  void aDocumentHasOneScheduler() {
    assertThat(g.scheduler())
        .isSameAs(svg.select("nothing").scheduler())
        .isNotSameAs(dom.svg().scheduler());
    Timers.timeout(svg.scheduler(), elapsed -> {}, 10);
    assertThatThrownBy(() -> svg.scheduler(Scheduler.virtual())).hasMessageContaining("running");
  }
}
