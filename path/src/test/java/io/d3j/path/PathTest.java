package io.d3j.path;

import static io.d3j.path.PathOps.path;
import static io.d3j.path.PathOps.pathRound;
import static io.d3j.path.PathOps.rotate;
import static io.d3j.path.PathOps.translate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.d3j.conformance.Expected;
import org.junit.jupiter.api.Test;

class PathTest {
  @Test
  void writesTheSameTextAsD3() {
    Expected.forEachCase(
        "path",
        c -> {
          Path sink = c.get("digits").isNull() ? path() : pathRound(c.get("digits").integer());
          c.get("steps")
              .list()
              .forEach(step -> call(sink, step.get(0).string(), step.get(1).numbers()));
          c.get("text").assertEqualTo(sink.toString());
        });
  }

  @Test
  void roundsToThreePlacesByDefault() {
    Path sink = pathRound();
    sink.moveTo(1.0 / 3, 2);
    assertThat(sink).hasToString("M0.333,2");
  }

  @Test
  void growsToHoldTheLongestNumbers() {
    Path sink = path();
    double n = -1.2345678901234567e-6;
    for (int i = 0; i < 500; i++) {
      sink.bezierCurveTo(n, n, n, n, n, n);
    }
    String number = "-0.0000012345678901234567";
    assertThat(sink).hasToString(("C" + (number + ",").repeat(5) + number).repeat(500));
  }

  @Test
  void refusesNegativeRadiiAndDigits() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> path().arc(0, 0, -3, 0, 1))
        .withMessageContaining("radius -3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> path().arcTo(0, 0, 1, 1, -3))
        .withMessageContaining("radius -3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> pathRound(-1))
        .withMessageContaining("digits -1");
  }

  @Test
  void transformsHaveJavaScriptsNumbers() {
    assertThat(translate(3, -0.0)).isEqualTo("translate(3,0)");
    assertThat(translate(new Point(1e21, 0.5))).isEqualTo("translate(1e+21,0.5)");
    assertThat(rotate(-90)).isEqualTo("rotate(-90)");
  }

  private static void call(Path sink, String name, double[] n) {
    switch (name) {
      case "moveTo" -> sink.moveTo(n[0], n[1]);
      case "lineTo" -> sink.lineTo(n[0], n[1]);
      case "quadraticCurveTo" -> sink.quadraticCurveTo(n[0], n[1], n[2], n[3]);
      case "bezierCurveTo" -> sink.bezierCurveTo(n[0], n[1], n[2], n[3], n[4], n[5]);
      case "rect" -> sink.rect(n[0], n[1], n[2], n[3]);
      case "arcTo" -> sink.arcTo(n[0], n[1], n[2], n[3], n[4]);
      case "arc" -> sink.arc(n[0], n[1], n[2], n[3], n[4], n[5] == 1);
      case "closePath" -> sink.closePath();
      default -> throw new AssertionError(name);
    }
  }
}
