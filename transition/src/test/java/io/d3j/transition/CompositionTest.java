package io.d3j.transition;

import static io.d3j.selection.Selections.create;
import static io.d3j.transition.Transitions.inOrder;
import static io.d3j.transition.Transitions.together;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.selection.Selection;
import io.d3j.timer.Scheduler;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompositionTest {
  private final Selection<Object> svg = create("svg");
  private final Scheduler clock = svg.scheduler();
  private final List<String> starts = new ArrayList<>();

  private Animation step(String name, double duration) {
    return () ->
        svg.transition(name).duration(duration).on("start", () -> starts.add(name + clock.now()));
  }

  @Test
  void eachStepStartsAsTheOneBeforeEnds() {
    var middle = together(step("b", 70), inOrder(step("c", 20), step("d", 25)), together());
    var end = inOrder(step("a", 110), middle, inOrder(), step("e", 5)).start().end();
    clock.advance(184);
    assertThat(end).isNotDone();
    clock.advance(1);
    assertThat(end).isCompleted();
    assertThat(starts).containsExactly("a0.0", "b110.0", "c110.0", "d130.0", "e180.0");
  }

  @Test
  void nestsToAnyDepth() {
    Animation nested = step("a", 10);
    for (int i = 0; i < 50_000; i++) {
      nested =
          i % 2 == 0 ? inOrder(() -> svg.select("none").transition(), nested) : together(nested);
    }
    var end = nested.start().end();
    clock.settle();
    assertThat(end).isCompleted();
    assertThat(starts).containsExactly("a0.0");
  }

  @Test
  void anInterruptionStartsNoMore() {
    var end = inOrder(step("a", 100), step("b", 100)).start().end();
    clock.advance(50);
    svg.interrupt("a");
    clock.settle();
    assertThat(end).isCancelled();
    assertThat(starts).containsExactly("a0.0");
  }

  @Test
  void whatAStepThrowsReachesWhoeverMovesTheClock() {
    var end = inOrder(step("a", 10), () -> svg.transition().stagger(5)).start().end();
    assertThatThrownBy(clock::settle).hasMessageContaining("Invalid stagger");
    assertThat(end).isCompletedExceptionally();
  }
}
