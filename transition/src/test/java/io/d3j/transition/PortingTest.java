package io.d3j.transition;

import static io.d3j.ease.Eases.easeLinear;
import static io.d3j.ease.Eases.easePolyIn;
import static io.d3j.interpolate.Interpolators.interpolate;
import static io.d3j.interpolate.Interpolators.interpolateRgb;
import static io.d3j.interpolate.Interpolators.interpolateRound;
import static io.d3j.selection.Selections.create;
import static io.d3j.selection.Selections.select;
import static io.d3j.transition.Transitions.active;
import static io.d3j.transition.Transitions.transition;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.interpolate.Interpolator;
import io.d3j.selection.Selection;
import io.d3j.selection.Transition;
import io.d3j.timer.Scheduler;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** Call sites of well-known D3 examples, which must compile with no cast or type witness. */
class PortingTest {
  record Row(String name, double value) {}

  private final Selection<Object> svg = create("svg");
  private final Scheduler clock = svg.scheduler();

  private void letters(Transition<?> t, String... letters) {
    svg.selectAll("text")
        .data(letters, d -> d)
        .join(
            enter ->
                enter
                    .append("text")
                    .attr("y", -30)
                    .text(d -> d)
                    .call(e -> e.transition(t).attr("y", 0)),
            update -> update.transition(t).attr("x", (d, i) -> i * 16),
            exit -> exit.transition(t).attr("y", 30).remove());
  }

  @Test
  void generalUpdatePattern() {
    letters(svg.transition().duration(750), "a", "b");
    clock.settle();
    letters(transition().duration(750), "b", "c");
    clock.advance(375);
    assertThat(svg.select("text").attr("y")).isEqualTo("15");
    clock.advance(375);
    assertThat(svg.html()).isEqualTo("<text y=\"0\" x=\"0\">b</text><text y=\"0\">c</text>");
  }

  private Interpolator<String> grow(Row row) {
    return t -> "M0," + Math.round(t * row.value());
  }

  @Test
  void tweens() {
    List<String> seen = new ArrayList<>();
    var row = svg.selectAll().data(List.of(new Row("a", 8))).join("text");
    var tween =
        row.transition()
            .delay((d, i) -> i * 20)
            .duration(d -> d.value() * 10)
            .easeVarying(d -> easePolyIn.exponent(d.value()))
            .ease(easeLinear)
            .attr("a", Row::value)
            .attr("gone", null)
            .attrTween("b", d -> t -> t * d.value())
            .attrTween(
                "c",
                d -> {
                  var i = interpolate(new Row("a", 0), d);
                  return t -> i.apply(t).value();
                })
            .attrTween("d", this::grow)
            .attrTween("e", () -> interpolateRgb("red", "blue"))
            .attrTween("f", (d, i, node) -> interpolate(node.getAttribute("a"), d.value()))
            .attrTween("g", d -> t -> t)
            .attrTween("g", null)
            .styleTween("opacity", () -> t -> 1 - t)
            .styleTween("fill", null)
            .textTween(null)
            .textTween(d -> interpolateRound(0, d.value()))
            .tween("h", (d, i, node) -> t -> select(node).attr("h", t))
            .tween("none", null)
            .on("start", () -> seen.add("start"))
            .on("end", d -> seen.add(d.name()))
            .on("end.index", (d, i) -> seen.add(d.name() + i))
            .on("end.node interrupt.node", (d, i, node) -> seen.add(node.getTagName()))
            .on("cancel", null);
    assertThat(tween.attrTween("b")).isNotNull();
    assertThat(tween.attrTween("g")).isNull();
    clock.advance(40);
    assertThat(svg.html())
        .isEqualTo(
            "<text a=\"4\" b=\"4\" c=\"4\" d=\"M0,4\" e=\"rgb(128, 0, 128)\" f=\"4\" style=\"opacity: 0.5;\" h=\"0.5\">4</text>");
    clock.settle();
    assertThat(seen).containsExactly("start", "a", "a0", "text");
  }

  private void repeat(Object datum, int index, Element node) {
    requireNonNull(active(node))
        .attr("r", 10)
        .transition()
        .attr("r", 0)
        .transition()
        .on("start", this::repeat);
  }

  @Test
  void chainedTransitionsRepeat() {
    var circle = svg.append("circle");
    circle.transition().ease(easeLinear).on("start", this::repeat);
    clock.advance(10_050);
    assertThat(circle.attr("r")).isEqualTo("2");
  }

  @Test
  void aTweenDrawsWithoutADocument() {
    List<Double> angles = new ArrayList<>();
    var scheduler = Scheduler.virtual();
    transition(scheduler).duration(1250).tween("render", () -> t -> angles.add(90 * t));
    scheduler.settle();
    assertThat(angles).startsWith(0.0).endsWith(90.0).isSorted();
  }

  @Test
  void awaitingTheEndOnAVirtualClockIsAnErrorAndNotAHang() {
    var end = svg.transition().attr("x", 0.1f).attr("y", () -> 2).end();
    var shown = Transitions.inOrder(() -> svg.transition("other")).start().end();
    assertThatThrownBy(end::join).hasMessageContaining("settle()");
    assertThatThrownBy(shown::get).hasMessageContaining("settle()");
    clock.settle();
    end.join();
    assertThat(shown).isCompleted();
    assertThat(svg.attr("x") + " " + svg.attr("y")).isEqualTo("0.1 2");
  }

  @Test
  void childrenAreTypedByTheirData() {
    var bar = svg.append("rect").datum(new Row("a", 3));
    svg.transition().selectChildren("rect", Row.class).attr("x", Row::value);
    clock.settle();
    assertThat(bar.attr("x")).isEqualTo("3");
  }
}
