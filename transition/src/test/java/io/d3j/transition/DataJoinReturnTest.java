package io.d3j.transition;

import static io.d3j.selection.Selections.create;
import static io.d3j.selection.Selections.dataJoin;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.selection.DataJoin;
import io.d3j.selection.Selection;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DataJoinReturnTest {
  private final Selection<Object> svg = create("svg");
  private final DataJoin<String> join = dataJoin("g").key((String d) -> d);

  @BeforeEach
  void enter() {
    join.apply(svg, List.of("a", "b"));
  }

  @Test
  void anElementThatLeavesAndReturnsUnderOneTransitionStays() {
    var t = svg.transition();
    join.apply(t, List.of());
    join.apply(t, List.of("a"));
    assertOnlyAIsLeft();
  }

  @Test
  void anElementThatReturnsWithoutATransitionStays() {
    join.apply(svg.transition(), List.of());
    svg.scheduler().advance(100);
    assertThat(join.apply(svg, List.of("a")).style("opacity")).isEqualTo("1");
    assertOnlyAIsLeft();
  }

  private void assertOnlyAIsLeft() {
    svg.scheduler().settle();
    assertThat(svg.selectAll("g").data()).containsExactly("a");
    assertThat(svg.select("g").style("opacity")).isEqualTo("1");
  }
}
