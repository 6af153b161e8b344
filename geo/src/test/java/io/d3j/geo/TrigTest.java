package io.d3j.geo;

import static io.d3j.geo.Angles.HALF_PI;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class TrigTest {
  private static void assertWithinTwoUlps(double actual, double expected, double argument) {
    if (!(Math.abs(actual - expected) <= 2 * Math.ulp(expected))) {
      throw new AssertionError("At " + argument + ", " + actual + " is not " + expected);
    }
  }

  @Test
  void sineCosineAndArctangentAreWithinTwoUlps() {
    var random = new Random(5);
    for (int i = 0; i < 200_000; i++) {
      double x = (random.nextDouble() * 30 - 15) * (i % 4 == 0 ? 1e-4 : 1);
      double y = random.nextGaussian();
      assertWithinTwoUlps(Trig.sin(x), StrictMath.sin(x), x);
      assertWithinTwoUlps(Trig.cos(x), StrictMath.cos(x), x);
      assertWithinTwoUlps(Trig.atan2(y, x), StrictMath.atan2(y, x), x);
    }
  }

  @Test
  void quarterTurnsAndAxesAreExact() {
    for (int turns = -8; turns <= 8; turns++) {
      assertThat(Trig.sin(turns * HALF_PI)).isEqualTo(StrictMath.sin(turns * HALF_PI));
      assertThat(Trig.cos(turns * HALF_PI)).isEqualTo(StrictMath.cos(turns * HALF_PI));
    }
    double[] special = {0, -0.0, 1, -1, 1e-300, Double.POSITIVE_INFINITY, Double.NaN};
    for (double y : special) {
      for (double x : special) {
        assertThat(Double.valueOf(Trig.atan2(y, x)))
            .isEqualTo(Double.valueOf(StrictMath.atan2(y, x)));
      }
    }
  }
}
