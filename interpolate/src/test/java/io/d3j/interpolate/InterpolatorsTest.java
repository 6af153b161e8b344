package io.d3j.interpolate;

import static io.d3j.interpolate.Interpolators.interpolateBasis;
import static io.d3j.interpolate.Interpolators.interpolateBasisClosed;
import static io.d3j.interpolate.Interpolators.interpolateDate;
import static io.d3j.interpolate.Interpolators.interpolateDiscrete;
import static io.d3j.interpolate.Interpolators.interpolateOklab;
import static io.d3j.interpolate.Interpolators.interpolateOklch;
import static io.d3j.interpolate.Interpolators.interpolateRgbBasis;
import static io.d3j.interpolate.Interpolators.interpolateRgbBasisClosed;
import static io.d3j.interpolate.Interpolators.interpolateZoom;
import static io.d3j.interpolate.Interpolators.piecewise;
import static io.d3j.interpolate.Interpolators.quantize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.d3j.array.LimitExceededException;
import io.d3j.color.Colors;
import io.d3j.color.RgbColor;
import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class InterpolatorsTest {
  @Test
  void pairsMatchD3Exactly() {
    Expected.forEachCase(
        "pairs",
        c ->
            c.get("values")
                .assertEqualTo(
                    sample(factory(c).apply(c.get("a").value(), c.get("b").value()), c)));
  }

  @Test
  void gammaMatchesD3Exactly() {
    Expected.forEachCase(
        "gamma",
        c -> {
          var factory = ((GammaInterpolatorFactory) field(c)).gamma(c.get("gamma").number());
          c.get("values")
              .assertEqualTo(sample(factory.apply(c.get("a").value(), c.get("b").value()), c));
        });
  }

  @Test
  void datesMatchD3Exactly() {
    Expected.forEachCase(
        "dates",
        c ->
            c.get("values")
                .assertEqualTo(
                    sample(interpolateDate(c.get("a").instant(), c.get("b").instant()), c)));
  }

  @Test
  void sequencesMatchD3Exactly() {
    Expected.forEachCase(
        "sequences",
        c -> {
          Json stops = c.get("stops");
          Interpolator<?> interpolator =
              switch (c.get("name").string()) {
                case "interpolateBasis" -> interpolateBasis(stops.numbers());
                case "interpolateBasisClosed" -> interpolateBasisClosed(stops.numbers());
                case "interpolateDiscrete" -> interpolateDiscrete(stops.numbers());
                case "piecewise" -> piecewise(stops.numbers());
                case "interpolateRgbBasis" -> interpolateRgbBasis(stops.strings());
                default -> interpolateRgbBasisClosed(stops.strings());
              };
          c.get("values").assertEqualTo(sample(interpolator, c));
          c.get("quantized")
              .assertEqualTo(quantize(interpolator, c.get("quantized").list().size()));
        });
  }

  @Test
  void zoomMatchesD3() {
    Expected.forEachCase(
        "zoom",
        c -> {
          var factory =
              c.get("rho").isNull() ? interpolateZoom : interpolateZoom.rho(c.get("rho").number());
          var zoom = factory.apply(c.get("a").numbers(), c.get("b").numbers());
          c.get("values").assertCloseTo(sample(zoom, c), 1e-9);
          c.get("duration").assertCloseTo(zoom.duration(), 1e-9);
        });
  }

  @Test
  void zoomReachesAViewFarAway() {
    assertThat(interpolateZoom(new double[] {0, 0, 1}, new double[] {1e9, 0, 1}).apply(1))
        .containsExactly(new double[] {1e9, 0, 1}, within(1e-3));
  }

  @Test
  void oklabAndOklchAreWithinOneLevelOfChromium() {
    Expected.forEachCase(
        "oklab",
        c -> {
          var factory =
              c.get("space").string().equals("oklab") ? interpolateOklab : interpolateOklch;
          RgbColor mixed =
              Colors.rgb(
                  factory
                      .apply(c.get("a").string(), c.get("b").string())
                      .apply(c.get("t").number()));
          assertThat(new double[] {mixed.r(), mixed.g(), mixed.b()})
              .containsExactly(c.get("channels").numbers(), within(1.0));
        });
  }

  @Test
  void oneValueIsConstantAndNoneIsRefused() {
    assertThat(interpolateBasis(6).apply(0.5)).isEqualTo(6);
    assertThat(piecewise("red").apply(0.5)).isEqualTo("rgb(255, 0, 0)");
    assertThat(quantize(t -> t, 1)).containsExactly(0.0);
    assertThatThrownBy(() -> interpolateDiscrete(List.of())).hasMessageContaining("at least one");
    assertThatThrownBy(() -> quantize(t -> t, Integer.MAX_VALUE))
        .isInstanceOf(LimitExceededException.class);
  }

  private static List<?> sample(Interpolator<?> interpolator, Json recorded) {
    return Arrays.stream(recorded.get("times").numbers()).mapToObj(interpolator).toList();
  }

  @SuppressWarnings("unchecked") // The recorded ends suit the named factory.
  private static InterpolatorFactory<@Nullable Object, Object> factory(Json recorded) {
    return (InterpolatorFactory<@Nullable Object, Object>) field(recorded);
  }

  private static Object field(Json recorded) {
    try {
      return Objects.requireNonNull(
          Interpolators.class.getField(recorded.get("name").string()).get(null));
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
