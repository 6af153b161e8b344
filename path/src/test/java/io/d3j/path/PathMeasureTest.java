package io.d3j.path;

import static io.d3j.path.PathOps.measurePath;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PathMeasureTest {
  /** Chromium measures in floats, on a flattened path. */
  private static final double TOLERANCE = 0.001;

  @Test
  void lengthsAreChromiums() {
    Expected.forEachCase(
        "measure",
        c ->
            c.get("length")
                .assertCloseTo(measurePath(c.get("d").string()).getTotalLength(), TOLERANCE));
  }

  @Test
  void pointsAreChromiums() {
    Expected.forEachCase(
        "measure",
        c -> {
          PathMeasure measure = measurePath(c.get("d").string());
          double length = c.get("length").number();
          for (Json expected : c.get("points").list()) {
            double[] n = expected.numbers();
            Point point = measure.getPointAtLength(n[0] * measure.getTotalLength());
            assertThat(Math.hypot(point.x() - n[1], point.y() - n[2]))
                .as("at %s: %s", n[0], point)
                .isLessThan(TOLERANCE * length);
          }
        });
  }

  @Test
  void boxesAreChromiums() {
    Expected.forEachCase(
        "measure",
        c -> {
          Bounds box = measurePath(c.get("d").string()).getBBox();
          double[] expected = c.get("box").numbers();
          double size = Math.max(expected[2] - expected[0], expected[3] - expected[1]);
          assertThat(new double[] {box.x0(), box.y0(), box.x1(), box.y1()})
              .containsExactly(expected, within(TOLERANCE * Math.max(size, 1)));
        });
  }

  @Test
  void matchesClosedFormsToNineDigits() {
    PathMeasure half = measurePath("M100,0A100,100,0,0,1,-100,0");
    assertThat(half.getTotalLength()).isCloseTo(100 * Math.PI, within(1e-9));
    assertThat(half.getPointAtLength(100).y()).isCloseTo(100 * Math.sin(1), within(1e-9));
    double parabola = Math.sqrt(5) / 2 + Math.log(2 + Math.sqrt(5)) / 4;
    assertThat(measurePath("M0,0Q0.5,0,1,1").getTotalLength()).isCloseTo(parabola, within(1e-9));
    assertThat(measurePath("M0,0Q100,0,0,0").getTotalLength()).isCloseTo(100, within(1e-9));
  }

  @Test
  void aPathWithoutLengthGivesItsStart() {
    assertThat(measurePath("M3,4").getPointAtLength(5)).isEqualTo(new Point(3, 4));
    assertThat(measurePath("").getPointAtLength(5)).isEqualTo(new Point(0, 0));
  }

  @Test
  void refusesADistanceOfNaN() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> measurePath("M0,0L1,1").getPointAtLength(Double.NaN))
        .withMessageContaining("NaN");
  }

  @Property(seed = "1", tries = 300)
  void anyTextHasAMidpointInsideItsBox(@ForAll long seed) {
    var random = new Random(seed);
    String[] tokens = {"0 ", "1 ", "1 ", "0 ", "-7.5 ", "40,", "3e38 ", "1e-300 ", "1e-30 "};
    var text = new StringBuilder("M0 0");
    for (int command = 0; command < 3; command++) {
      int kind = random.nextInt(7);
      text.append("AaCqsZ.".charAt(kind));
      for (int i = 0; i < new int[] {7, 7, 6, 4, 4, 0, 1}[kind]; i++) {
        text.append(tokens[random.nextInt(kind < 2 && (i == 3 || i == 4) ? 2 : tokens.length)]);
      }
    }
    PathMeasure measure = measurePath(text.toString());
    Point point = measure.getPointAtLength(measure.getTotalLength() / 2);
    Bounds box = measure.getBBox();
    double slack = 1e-6 * (1 + box.width() + box.height());
    assertThat(point.x()).as("%s", text).isBetween(box.x0() - slack, box.x1() + slack);
    assertThat(point.y()).as("%s", text).isBetween(box.y0() - slack, box.y1() + slack);
  }
}
