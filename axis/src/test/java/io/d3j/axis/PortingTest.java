package io.d3j.axis;

import static io.d3j.axis.Axes.axisBottom;
import static io.d3j.scale.Scales.*;
import static io.d3j.selection.Selections.create;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Call sites of well-known D3 examples, which must compile with no cast or type witness. */
class PortingTest {
  @Test
  void tickValuesComeOneByOneOrAsAnArrayOrAsNull() {
    var axis = axisBottom(scaleLinear());
    assertThat(axis.tickValues(1, 2.5).tickValues()).containsExactly(1.0, 2.5);
    assertThat(axis.tickValues(new int[] {1, 2}).tickValues()).containsExactly(1.0, 2.0);
    assertThat(axis.tickValues(new double[] {3}).tickValues()).containsExactly(3.0);
    assertThat(axis.tickValues(null).tickValues()).isNull();
    assertThat(axisBottom(scaleUtc()).tickValues(Instant.EPOCH).tickValues())
        .containsExactly(Instant.EPOCH);
  }

  @Test
  void anAxisLosesItsDomainAndGainsGridLines() {
    var g =
        create("svg")
            .append("g")
            .call(axisBottom(scaleLinear()).ticks(2, "%"))
            .call(a -> a.select(".domain").remove())
            .call(a -> a.selectAll(".tick line").clone().attr("y2", -9));
    assertThat(g.selectAll("line").size()).isEqualTo(6);
    assertThat(g.text()).isEqualTo("0%50%100%");
  }

  @Test
  void aReferenceToAnOverloadedMethodLabelsTheTicks() {
    var x = scaleBand(List.of("a", "b"), List.of(0, 10));
    assertThat(create("svg").call(axisBottom(x).tickFormat(String::valueOf)).text())
        .isEqualTo("ab");
    assertThat(create("svg").call(axisBottom(x).tickFormat((d, i) -> d + i)).text())
        .isEqualTo("a0b1");
  }
}
