package io.d3j.path.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.d3j.conformance.Expected;
import io.d3j.path.Point;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class AffineTest {
  /** Chromium parses into floats, and the products cancel. */
  private static final double TOLERANCE = 1e-4;

  @Test
  void parsesTransformListsAsChromiumDoes() {
    Expected.forEachCase(
        "transform",
        c -> c.get("matrix").assertCloseTo(Affine.parse(c.get("text").string()), TOLERANCE));
  }

  @Test
  void theInverseUndoesAMap() {
    Affine map = Affine.parse("translate(5,7) rotate(30) scale(2,3) skewX(10)");
    Point back = Objects.requireNonNull(map.inverse()).apply(map.x(3, 4), map.y(3, 4));
    assertThat(back.x()).isCloseTo(3, within(1e-12));
    assertThat(back.y()).isCloseTo(4, within(1e-12));
    assertThat(Affine.scale(0, 1).inverse()).isNull();
  }
}
