package io.d3j.transition;

import static io.d3j.ease.Eases.easeLinear;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.conformance.Expected;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StyleTest {
  @ParameterizedTest
  @EnumSource
  void startsFromTheComputedValueAsInChromium(Dom dom) {
    Expected.forEachCase(
        "styles",
        c -> {
          var rect = dom.svg().html(c.get("markup").string()).select("rect");
          String name = c.get("name").string();
          rect.transition().duration(100).ease(easeLinear).style(name, c.get("target").value());
          List<String> values = new ArrayList<>();
          for (double time : new double[] {0, 25, 50}) {
            rect.scheduler().frameAt(time);
            values.add(rect.style(name));
          }
          c.get("values").assertEqualTo(values);
        });
  }

  @ParameterizedTest
  @EnumSource
  void aNullTargetIsRemovedAtTheEnd(Dom dom) {
    var rect = dom.svg().append("rect").style("opacity", 0.5).style("fill", "red");
    rect.transition().style("opacity", null).style("fill", null).style("fill", "blue", "important");
    rect.scheduler().settle();
    assertThat(rect.attr("style")).isEqualTo("fill: rgb(0, 0, 255) !important;");
  }
}
