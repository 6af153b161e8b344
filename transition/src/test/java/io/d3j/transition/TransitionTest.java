package io.d3j.transition;

import static io.d3j.ease.Eases.easeLinear;
import static io.d3j.selection.Selections.create;
import static io.d3j.selection.Selections.dataJoin;
import static io.d3j.transition.Transitions.transition;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.d3j.selection.Selection;
import io.d3j.selection.Selections;
import io.d3j.selection.Transition;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TransitionTest {
  private static Selection<Integer> rects(Selection<?> svg, int count) {
    return svg.selectAll().data(IntStream.range(0, count).toArray()).join("rect").attr("x", 0);
  }

  private static List<String> xs(Selection<?> rects) {
    return rects.nodes().stream().map(node -> node.getAttribute("x")).toList();
  }

  private static double x(Selection<?> rect) {
    return Double.parseDouble(Objects.requireNonNull(rect.attr("x")));
  }

  @ParameterizedTest
  @EnumSource
  void endsOnItsExactMillisecondAndLeavesNothing(Dom dom) {
    var rect = rects(dom.svg(), 1);
    var end = rect.transition().duration(100).ease(easeLinear).attr("x", 10).end();
    rect.scheduler().advance(50);
    assertThat(rect.attr("x")).isEqualTo("5");
    assertThat(end).isNotDone();
    rect.scheduler().advance(50);
    assertThat(rect.attr("x")).isEqualTo("10");
    assertThat(end).isCompleted();
    assertThat(rect.scheduler().isIdle()).isTrue();
    assertThat(Agenda.of(rect.nodes().get(0))).isSameAs(List.of());
  }

  @Test
  void aChainStandsWhereItShouldWheneverItIsLookedAt() {
    var random = new Random(7);
    for (int trial = 0; trial < 300; trial++) {
      var rect = rects(create("svg"), 1);
      var clock = rect.scheduler();
      clock.advance(random.nextDouble() * 1000);
      double delay = random.nextDouble() * 50;
      double duration = 1 + random.nextDouble() * 90;
      var t = rect.transition().delay(delay).duration(duration).ease(easeLinear).attr("x", 1);
      var end = t.transition().attr("x", 2).transition().attr("x", 3).end();
      double share = random.nextDouble() * 3;
      clock.advance(delay + share * duration);
      assertThat(x(rect)).isCloseTo(share, within(1e-9));
      clock.advance((3 - share) * duration);
      assertThat(end).isCompleted();
    }
  }

  @Test
  void anInterruptedTransitionLeavesTheClockIdle() {
    var rect = rects(create("svg"), 1);
    var end = rect.transition().attr("x", 1).transition().end();
    rect.scheduler().advance(10);
    rect.interrupt();
    assertThat(end).isCancelled();
    assertThat(rect.scheduler().isIdle()).isTrue();
  }

  @Test
  void whatFollowsTheEndSeesTheWholeLastFrame() {
    var svg = create("svg");
    var rects = rects(svg, 2);
    var t = svg.transition();
    rects.transition(t).attr("x", 4);
    var seen = t.end().thenApply(unused -> xs(rects));
    svg.scheduler().settle();
    assertThat(seen).isCompletedWithValue(List.of("4", "4"));
    assertThat(t.end()).isCompleted();
  }

  @Test
  void aThrowingTweenStopsItsElementAlone() {
    var rects = rects(create("svg"), 2);
    var end = rects.transition().attrTween("x", d -> t -> 1 / d).end();
    assertThatThrownBy(rects.scheduler()::settle).isInstanceOf(ArithmeticException.class);
    rects.scheduler().settle();
    assertThat(xs(rects)).containsExactly("0", "1");
    assertThat(end).isCompletedExceptionally();
    assertThat(Agenda.of(rects.nodes().get(0))).isEmpty();
  }

  @Test
  void badArgumentsAreNamed() {
    var rect = rects(create("svg"), 1);
    var t = rect.transition();
    assertThatThrownBy(() -> t.delay(Double.NaN)).hasMessageContaining("delay NaN");
    assertThatThrownBy(() -> t.on("click", () -> {})).hasMessageContaining("\"click\"");
    assertThatThrownBy(() -> t.stagger(2)).hasMessageContaining("from 0 to 1");
    assertThatThrownBy(() -> t.merge(rect.transition())).hasMessageContaining("different");
    assertThatThrownBy(() -> t.style("fill", "red", "high")).hasMessageContaining("\"high\"");
    assertThatThrownBy(() -> transition().selectAll("g")).hasMessageContaining("no document");
    assertThatThrownBy(() -> t.select("none").duration()).hasMessageContaining("empty");
  }

  @Test
  void partsOfOneTransitionMerge() {
    var svg = create("svg");
    rects(svg, 1);
    var t = svg.transition();
    var update = svg.selectAll("rect").data(List.of(5, 6));
    update
        .enter()
        .append("rect")
        .transition(t)
        .merge(update.transition(t))
        .attr("x", (d, i) -> d * 10 + i);
    svg.scheduler().settle();
    assertThat(xs(svg.selectAll("rect"))).containsExactly("50", "61");
  }

  @Test
  void childrenAndTypedSelectionsTakeTheirParentsTiming() {
    var svg = create("svg");
    rects(svg, 3);
    var t = svg.transition().delay(7).duration(9);
    assertThat(t.selectChildren().size()).isEqualTo(3);
    assertThat(t.selectChildren(":last-child").delay()).isEqualTo(7);
    assertThat(t.selectChild().duration()).isEqualTo(9);
    t.selectAll("rect", Integer.class).filter(d -> d > 0).attr("x", d -> d * 2);
    svg.scheduler().settle();
    assertThat(xs(svg.selectAll("rect"))).containsExactly("0", "2", "4");
  }

  @Test
  void aTransitionLendsItsTimingBeyondItsDescendantsAndItsDocument() {
    var model = rects(create("svg"), 1);
    model.scheduler().advance(1000);
    var t = model.transition().duration(100).ease(easeLinear);
    model.scheduler().advance(25);
    var other = rects(create("svg"), 1);
    other.transition(t).attr("x", 100);
    other.scheduler().advance(25);
    assertThat(other.attr("x")).isEqualTo("50");
  }

  @ParameterizedTest
  @EnumSource
  void aTemplateRunsOnTheDocumentItIsGivenToAndCanRunAgain(Dom dom) {
    List<Double> ends = new ArrayList<>();
    var svg = dom.svg();
    var rect = rects(svg, 1);
    var clock = svg.scheduler();
    var t = transition().duration(100).ease(easeLinear).on("end", () -> ends.add(clock.now()));
    clock.advance(500);
    var zoom = svg.transition().end();
    for (int target : new int[] {10, 20}) {
      rect.transition(t).attr("x", target);
      clock.advance(50);
      assertThat(x(rect)).isEqualTo(target - 5);
      assertThat(t.end()).isNotDone();
      clock.advance(50);
      assertThat(t.end()).isCompleted();
    }
    clock.settle();
    assertThat(ends).containsExactly(600.0, 700.0);
    assertThat(zoom).isCompleted();
  }

  @Test
  void theFunctionExtendsATransitionToTheRoot() {
    var svg = create("svg");
    var onRoot = transition(rects(svg, 1).transition().duration(40));
    assertThat(onRoot.nodes()).isEqualTo(svg.nodes());
    assertThat(onRoot.duration()).isEqualTo(40);
  }

  @Test
  void templatesChain() {
    var rect = rects(create("svg"), 1);
    var first = transition().duration(100).ease(easeLinear);
    var second = first.transition().duration(200);
    rect.transition(first).attr("x", 10);
    rect.transition(second).attr("x", 30);
    rect.scheduler().advance(200);
    assertThat(rect.attr("x")).isEqualTo("20");
  }

  @Test
  void aStaggerKeepsTheWholeDuration() {
    var rects = rects(create("svg"), 3);
    var t = rects.transition().duration(200).ease(easeLinear).attr("x", 100);
    t.stagger(0.5, Comparator.reverseOrder());
    rects.scheduler().advance(75);
    assertThat(xs(rects)).containsExactly("0", "25", "75");
    rects.scheduler().settle();
    assertThat(rects.scheduler().now()).isEqualTo(200);
  }

  @Test
  void anEnqueuedTransitionWaitsInsteadOfInterrupting() {
    var rect = rects(create("svg"), 1);
    var first = rect.transition().duration(100).attr("x", 10).end();
    rect.transition("other").duration(5000);
    rect.scheduler().advance(30);
    rect.transition().enqueue().duration(100).attr("x", 20);
    rect.transition().enqueue().delay(10).duration(100).ease(easeLinear).attr("x", 30);
    rect.scheduler().advance(230);
    assertThat(first).isCompleted();
    assertThat(rect.attr("x")).isEqualTo("25");
  }

  @ParameterizedTest
  @EnumSource
  void aDataJoinFadesAndKeepsAnElementThatComesBack(Dom dom) {
    var svg = dom.svg();
    var clock = svg.scheduler();
    var join = dataJoin("g").key((String d) -> d);
    var entered = join.apply(svg.transition().duration(100), List.of("a", "b", "c")).nodes();
    clock.advance(50);
    assertThat(opacities(svg)).allSatisfy(o -> assertThat(o).isCloseTo(0.5, within(1e-5)));
    clock.settle();
    join.apply(svg.transition().duration(100), List.of("a"));
    clock.advance(50);
    assertThat(opacities(svg).get(1)).isCloseTo(0.5, within(1e-5));
    join.transition(transition().duration(100)).apply(svg, List.of("a", "b"));
    clock.settle();
    assertThat(svg.selectAll("g").nodes()).isEqualTo(entered.subList(0, 2));
    assertThat(opacities(svg)).containsExactly(1.0, 1.0);
  }

  private static List<Double> opacities(Selection<?> svg) {
    return svg.selectAll("g").stream()
        .map(g -> Double.valueOf(Selections.style(g, "opacity")))
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void aDocumentDroppedInMidTransitionIsGarbage(Dom dom) {
    var template = transition().duration(100);
    WeakReference<?> root = leaveMoving(dom, template);
    for (int i = 0; i < 10 && root.get() != null; i++) {
      System.gc();
    }
    assertThat(root.get()).isNull();
    assertThat(template.duration()).isEqualTo(100);
  }

  private static WeakReference<?> leaveMoving(Dom dom, Transition<?> template) {
    var svg = dom.svg();
    rects(svg, 3).transition(template).attr("x", 1).transition().remove();
    svg.scheduler().advance(50);
    return new WeakReference<>(svg.node());
  }
}
