package io.d3j.scale;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.interpolate.Interpolator;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ColorSchemeTest {
  @Test
  void everySchemeEqualsD3() {
    Expected.forEachCase("schemes", c -> c.get("colors").assertEqualTo(field(c)));
  }

  @Test
  void everyRampEqualsD3() {
    Expected.forEachCase(
        "ramps",
        c ->
            c.get("colors")
                .assertEqualTo(
                    Arrays.stream(c.get("ts").numbers())
                        .mapToObj((Interpolator<?>) field(c))
                        .toList()));
  }

  @Test
  void schemesCannotBeChanged() {
    assertThatThrownBy(() -> Scales.schemeSet1.set(0, "red"))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> Scales.schemeBlues.get(3).set(0, "red"))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  private static Object field(Json c) {
    try {
      return Scales.class.getField(c.get("name").string()).get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
