package io.d3j.interpolate;

import static io.d3j.interpolate.Interpolators.interpolate;
import static io.d3j.interpolate.Interpolators.interpolateDate;
import static io.d3j.interpolate.Interpolators.interpolateDiscrete;
import static io.d3j.interpolate.Interpolators.interpolateHcl;
import static io.d3j.interpolate.Interpolators.interpolateLab;
import static io.d3j.interpolate.Interpolators.interpolateObject;
import static io.d3j.interpolate.Interpolators.interpolateOklch;
import static io.d3j.interpolate.Interpolators.interpolateOklchLong;
import static io.d3j.interpolate.Interpolators.interpolateRgb;
import static io.d3j.interpolate.Interpolators.interpolateRgbBasis;
import static io.d3j.interpolate.Interpolators.interpolateRound;
import static io.d3j.interpolate.Interpolators.piecewise;
import static io.d3j.interpolate.Interpolators.quantize;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.color.Colors;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PortingTest {
  private record Slice(double startAngle, double endAngle) {}

  @Test
  void numbersOfAnyKindMix() {
    Integer boxed = 10;
    double sum =
        interpolate(0, 10).apply(0.5)
            + interpolate(0, boxed).apply(0.5)
            + interpolate(boxed, 0).apply(0.5)
            + interpolate(boxed, boxed).apply(1)
            + interpolate("4", 6).apply(0.5);
    assertThat(sum).isEqualTo(30);
    assertThat(interpolateRound(0, 5).applyAsDouble(0.5)).isEqualTo(3);
  }

  @Test
  void arcTween() {
    var i = interpolate(new Slice(0, 1), new Slice(2, 5));
    assertThat(i.apply(0.5).endAngle()).isEqualTo(3);
    assertThat(interpolateObject(Map.of("startAngle", 0), new Slice(2, 5)).apply(0.5))
        .isEqualTo(new Slice(1, 5));
    double x = interpolateObject(Map.of("x", 0), Map.of("x", 1)).apply(0.5).getOrDefault("x", 0.0);
    assertThat(x).isEqualTo(0.5);
  }

  @Test
  void strokeDashTween() {
    assertThat(interpolate("0,8", "8,8").apply(0.5)).isEqualTo("4,8");
  }

  @Test
  void colorRamps() {
    var ramp = piecewise(interpolateRgb.gamma(2.2), List.of("red", "green", "blue"));
    List<String> colors = quantize(ramp, 3);
    assertThat(colors).isEqualTo(quantize(piecewise(interpolateHcl, "red", "green", "blue"), 3));
    assertThat(quantize(t -> ramp.apply(1 - t), 2)).startsWith("rgb(0, 0, 255)");
    assertThat(interpolateLab(Colors.rgb("red"), "blue").apply(0))
        .isEqualTo(interpolateRgbBasis("red", "blue").apply(0));
    assertThat(interpolateOklchLong("red", "blue").apply(0.5))
        .isNotEqualTo(interpolateOklch("red", "blue").apply(0.5));
  }

  @Test
  void lambdasAreFactories() {
    assertThat(
            piecewise((a, b) -> t -> t < 0.5 ? a.length() : b.length(), List.of("a", "bb"))
                .apply(0.9))
        .isEqualTo(2);
    assertThat(piecewise(interpolateRound, 0, 10, 15).apply(0.75)).isEqualTo(13);
    double middle = piecewise(List.of(0, 1)).apply(0.5);
    assertThat(middle).isEqualTo(0.5);
    assertThat(piecewise(0, 10, 30).apply(0.75)).isEqualTo(20);
    assertThat(interpolateDiscrete("a", "b").apply(0.5)).isEqualTo("b");
  }

  @Test
  void datesOfAnyKindGiveInstants() {
    assertThat(interpolateDate(LocalDate.of(2024, 1, 1), LocalDate.of(2024, 1, 2)).apply(0.5))
        .isEqualTo("2024-01-01T12:00:00Z");
  }
}
