package io.d3j.conformance;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonTest {
  record Pair(double x, String y) {}

  @Test
  void recordsMatchObjectsByNameAndArraysByPosition() {
    var pair = new Pair(1, "a");
    assertThatCode(() -> new Json(Map.of("x", 1.0, "y", "a")).assertEqualTo(pair))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> new Json(List.of(1.0, "b")).assertEqualTo(pair))
        .hasMessageContaining("result[1]");
  }

  @Test
  void aLongerResultDiffers() {
    assertThatThrownBy(() -> new Json(List.of(1.0)).assertEqualTo(new double[] {1, 2}))
        .hasMessageContaining("length");
    assertThatThrownBy(() -> new Json("M0,0").assertCloseTo("M0,0Z", 1))
        .hasMessageContaining("character 4");
  }

  @Test
  void toleranceCoversRoundingButNotSpellingOrColours() {
    assertThatCode(() -> new Json("M1.5,2").assertCloseTo("M1.5000001,2", 1e-6))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> new Json("M1.5,2").assertCloseTo("M1.5,2.0", 1e-6))
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> new Json("#100000").assertCloseTo("#100001", 0.1))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void nanMatchesOnlyNanOrNull() {
    assertThatCode(() -> new Json(null).assertEqualTo(Double.NaN)).doesNotThrowAnyException();
    assertThatThrownBy(() -> new Json(1.0).assertCloseTo(Double.NaN, 1))
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> new Json(Double.NaN).assertCloseTo(1, 1))
        .isInstanceOf(AssertionError.class);
  }
}
