package io.d3j.selection;

import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.path.Bounds;
import io.d3j.path.Point;
import org.junit.jupiter.api.Test;

class MeasuringTest {
  private final Selection<Object> svg = Selections.create("svg");

  @Test
  void aStyleIsTheInlineValueAsWrittenOrElseTheComputedOne() {
    var rect = svg.attr("fill", "steelblue").append("rect").style("stroke", "red");
    assertThat(rect.style("stroke")).isEqualTo("red");
    assertThat(rect.style("fill")).isEqualTo("rgb(70, 130, 180)");
    assertThat(rect.style("opacity")).isEqualTo("1");
  }

  @Test
  void measuresFollowTheElementAsItChanges() {
    var path = svg.append("path").attr("d", "M0,0h3v4");
    assertThat(path.getTotalLength()).isEqualTo(7);
    assertThat(path.attr("d", "M1,1h10").getPointAtLength(4)).isEqualTo(new Point(5, 1));
    assertThat(svg.getBBox()).isEqualTo(new Bounds(1, 1, 11, 1));
    var text = svg.append("text").attr("font-size", 10).text("Wave");
    double width = text.getComputedTextLength();
    assertThat(text.attr("font-size", 20).getComputedTextLength())
        .isPositive()
        .isEqualTo(2 * width);
  }
}
