package io.d3j.spatial;

import static io.d3j.spatial.Spatial.*;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.array.LimitExceededException;
import io.d3j.conformance.Expected;
import java.util.List;
import org.junit.jupiter.api.Test;

class HexbinTest {
  @Test
  void binsAndOutlinesAreThoseOfD3Hexbin() {
    Expected.forEachCase(
        "hexbin",
        c -> {
          double[] box = c.get("extent").numbers();
          var binner =
              hexbin()
                  .radius(c.get("radius").number())
                  .extent(box[0], box[1], box[2], box[3])
                  .copy();
          c.get("bins")
              .assertEqualTo(
                  binner.apply(Cases.rows(c, "points")).stream()
                      .map(bin -> List.of(bin.x(), bin.y(), bin))
                      .toList());
          c.get("centers").assertEqualTo(binner.centers());
          c.get("text")
              .assertEqualTo(List.of(binner.hexagon(), binner.hexagon(3.3), binner.mesh()));
        });
  }

  @Test
  void endlessMeshesAreRefused() {
    assertThatThrownBy(() -> hexbin().radius(0)).hasMessageContaining("radius 0");
    assertThatThrownBy(() -> hexbin().size(1e9, 1e9).mesh())
        .isInstanceOf(LimitExceededException.class);
  }
}
