package io.d3j.shape;

import static io.d3j.shape.Shapes.arc;
import static io.d3j.shape.Shapes.pie;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import io.d3j.conformance.Expected;
import org.junit.jupiter.api.Test;

class ArcTest {
  @Test
  void drawsSectorsAsD3Does() {
    Expected.forEachCase(
        "arc",
        c -> {
          var arc = arc().cornerRadius(c.get("cornerRadius").number());
          if (!c.get("padRadius").isNull()) {
            arc.padRadius(c.get("padRadius").number());
          }
          arc.digits(c.get("digits").isNull() ? null : c.get("digits").integer());
          Object datum = Recorded.plain(c.get("d"));
          c.get("path").assertEqualTo(arc.copy().apply(datum));
          c.get("centroid").assertEqualTo(arc.centroid(datum));
        });
  }

  @Test
  void needsNoDatumWhenAllIsConstant() {
    var arc = arc().outerRadius(100).startAngle(0).endAngle(Math.PI / 2);
    assertThat(arc.apply()).isEqualTo("M0,-100A100,100,0,0,1,100,0L0,0Z");
    assertThat(arc.centroid().x()).isCloseTo(50 / Math.sqrt(2), within(1e-12));
  }

  @Test
  void namesASettingThatIsMissing() {
    var slice = pie().apply(1, 2).get(0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> arc().apply(slice))
        .withMessageContainingAll("outerRadius", "PieSlice");
  }

  @Test
  void anIndexedAccessorNeverSeesAMadeUpIndex() {
    var arc = arc().outerRadius((d, i) -> 10 * i).startAngle(0).endAngle(Math.PI);
    assertThat(arc.apply("any", 2)).startsWith("M0,-20A20,20");
    assertThatIllegalStateException()
        .isThrownBy(() -> arc.apply("any"))
        .withMessageContaining("apply(d, i)");
  }
}
