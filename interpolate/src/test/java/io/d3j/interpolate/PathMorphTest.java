package io.d3j.interpolate;

import static io.d3j.interpolate.Interpolators.interpolatePath;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.d3j.path.PathOps;
import java.util.List;
import org.junit.jupiter.api.Test;

class PathMorphTest {
  private static final List<String> PATHS =
      List.of(
          "M0,0h40v40h-40z",
          "M0,0L10,30 20,0 30,30 40,0 50,30",
          "M20,0A20,20 0 1 1 0,20L20,20Z",
          "M0,0q20,50 40,0t40,0",
          "M0,0C0,30 30,30 30,0M50,50l9,9",
          "M0,0h9v9zl-5,-5",
          "M7,7");

  @Test
  void eachEndKeepsItsShapeAndItsText() {
    for (String a : PATHS) {
      for (String b : PATHS) {
        var morph = interpolatePath(a, b);
        assertThat(List.of(morph.apply(0), morph.apply(1))).containsExactly(a, b);
        assertThat(length(morph.apply(1e-9))).as(a + " to " + b).isCloseTo(length(a), within(1e-2));
        assertThat(length(morph.apply(1 - 1e-9)))
            .as(a + " to " + b)
            .isCloseTo(length(b), within(1e-2));
        assertThat(morph.apply(0.5)).doesNotContain("A", "NaN");
      }
    }
  }

  @Test
  void theShorterLineIsCut() {
    assertThat(interpolatePath("M0,0H20", "M0,0L10,10L20,0").apply(0.5))
        .isEqualTo("M0,0L10,5L20,0");
  }

  @Test
  void aNewSubpathGrowsFromItsMiddle() {
    assertThat(interpolatePath(null, "M0,0H8V8H0Z").apply(0.5)).isEqualTo("M2,2L6,2L6,6L2,6L2,2Z");
  }

  @Test
  void invalidDataIsRefused() {
    assertThatThrownBy(() -> interpolatePath("M0,0LNaN,1", ""))
        .hasMessageContaining("Invalid path \"M0,0LNaN,1\"");
  }

  private static double length(String path) {
    return PathOps.measurePath(path).getTotalLength();
  }
}
