package io.d3j.array.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.d3j.conformance.Expected;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsMathTest {

  @Test
  void roundAndHypotEqualJavaScripts() {
    Expected.forEachCase(
        "math",
        c -> {
          double[] a = c.get("given").numbers();
          assertEquals(c.get("round").number(), JsMath.round(a[0]));
          c.get("hypot")
              .assertEqualTo(List.of(JsMath.hypot(a[0], a[1]), JsMath.hypot(a[0], a[1], a[2])));
        });
  }
}
