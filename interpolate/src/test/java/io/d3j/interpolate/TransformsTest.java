package io.d3j.interpolate;

import static io.d3j.interpolate.Interpolators.interpolateTransformCss;
import static io.d3j.interpolate.Interpolators.interpolateTransformSvg;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class TransformsTest {
  /** Chromium holds the numbers of a transform in single precision. */
  private static final double SINGLE_PRECISION = 1e-5;

  @Test
  void plainTransformsGiveChromiumsText() {
    Expected.forEachCase("plain-transforms", c -> check(c, text -> text, 1e-12));
  }

  @Test
  void randomTransformsGiveChromiumsParts() {
    Expected.forEachCase(
        "random-transforms", c -> check(c, TransformsTest::withoutNoise, SINGLE_PRECISION));
  }

  @Test
  void anInvalidCssTransformIsQuoted() {
    assertThatThrownBy(() -> interpolateTransformCss("none", "translate(50%)"))
        .hasMessage(
            "Invalid CSS transform \"translate(50%)\": expected an absolute length such as 10px by column 15");
  }

  private static void check(Json recorded, UnaryOperator<String> tidy, double tolerance) {
    var factory =
        recorded.get("kind").string().equals("Svg")
            ? interpolateTransformSvg
            : interpolateTransformCss;
    String a = (String) recorded.get("a").value();
    String b = (String) recorded.get("b").value();
    if (recorded.get("values").isNull()) {
      assertThatThrownBy(() -> factory.apply(a, b)).hasMessageStartingWith("Invalid CSS transform");
      return;
    }
    var transform = factory.apply(a, b);
    double[] times = {0, 0.25, 1};
    for (int i = 0; i < times.length; i++) {
      new Json(tidy.apply(recorded.get("values").get(i).string()))
          .assertCloseTo(tidy.apply(transform.apply(times[i])), tolerance);
    }
  }

  /** Whether a part that does nothing, such as skewX(1e-15), is written depends on rounding. */
  private static String withoutNoise(String transform) {
    String zero = "(0|-?[\\d.]+e-\\d+)(px|deg)?";
    String one = "(1|1\\.000000\\d+|0\\.999999\\d+)";
    return transform
        .replaceAll(
            "(rotate|skewX|translate)\\("
                + zero
                + "(, "
                + zero
                + ")?\\) ?|scale\\("
                + one
                + ","
                + one
                + "\\)",
            "")
        .strip();
  }
}
