package io.d3j.shape;

import static io.d3j.shape.Shapes.pie;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.conformance.Expected;
import org.junit.jupiter.api.Test;

class PieTest {
  @Test
  void slicesAsD3Does() {
    Expected.forEachCase(
        "pie",
        c -> {
          Pie<Double> pie = pie();
          pie.startAngle(c.get("startAngle").number())
              .endAngle(c.get("endAngle").number())
              .padAngle(c.get("padAngle").number());
          switch (c.get("by").string()) {
            case "sort" -> pie.sort(Recorded.order(c.get("order")));
            case "sortValues" -> pie.sortValues(Recorded.order(c.get("order")));
            default -> {}
          }
          c.get("slices").assertEqualTo(pie.copy().apply(c.get("values").numbers()));
        });
  }

  @Test
  void missingValuesComeLastAndGetNoAngle() {
    var slices = pie().apply(1, Double.NaN, 3);
    assertThat(slices).extracting(PieSlice::index).containsExactly(1, 2, 0);
    assertThat(slices.get(1).startAngle()).isEqualTo(slices.get(1).endAngle());
  }
}
