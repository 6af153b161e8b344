package io.d3j.selection;

import static io.d3j.selection.Selections.create;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sizes at which a quadratic or recursive implementation would not finish. */
class LargeDocumentTest {
  @ParameterizedTest
  @EnumSource(Dom.class)
  void aShuffledJoinReorders(Dom dom) {
    var svg = dom.svg();
    List<Integer> data = new ArrayList<>(IntStream.range(0, 50_000).boxed().toList());
    svg.selectAll("g").data(data, d -> d).join("g");
    Collections.shuffle(data, new Random(1));
    svg.selectAll("g").data(data, d -> d).join("g");
    assertThat(svg.selectAll("g").data()).isEqualTo(data);
  }

  @Test
  void aVeryDeepTreeIsSelectedClonedAndWritten() {
    var svg = create("svg");
    var leaf = svg;
    for (int i = 0; i < 100_000; i++) {
      leaf = leaf.append("g");
    }
    leaf.text("end");
    svg.select("g").clone(true);
    assertThat(svg.selectAll("g g").size()).isEqualTo(199_998);
    assertThat(svg.text()).isEqualTo("endend");
    assertThat(svg.toSvg()).endsWith("</g></svg>");
  }
}
