package io.d3j.spatial;

import static io.d3j.spatial.Spatial.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.array.Limit;
import io.d3j.array.LimitExceededException;
import io.d3j.array.Limits;
import io.d3j.array.ThresholdGenerator;
import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.path.Point;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ContoursTest {
  private static List<List<Object>> plain(List<Contour> contours) {
    return contours.stream().map(c -> List.<Object>of(c.value(), c.coordinates())).toList();
  }

  private static ThresholdGenerator thresholds(Json c) {
    return (values, min, max) -> Objects.requireNonNull(c.get("thresholds").value());
  }

  @Test
  void ringsAreD3sInD3sOrder() {
    Expected.forEachCase(
        "contours",
        c -> {
          var generator =
              contours()
                  .size(c.get("width").number(), c.get("height").number())
                  .smooth(c.get("smooth").bool());
          if (!c.get("thresholds").isNull()) {
            generator.thresholds(thresholds(c));
          }
          c.get("contours").assertEqualTo(plain(generator.copy().apply(c.get("values").numbers())));
        });
  }

  @Test
  void densitiesAreD3s() {
    Expected.forEachCase(
        "density",
        c -> {
          var density =
              contourDensity()
                  .size(120, 80.5)
                  .weight((double[] d) -> d[2])
                  .bandwidth(c.get("bandwidth").number())
                  .cellSize(c.get("cellSize").number())
                  .thresholds(thresholds(c))
                  .copy();
          List<double[]> points = Cases.rows(c, "points");
          c.get("settings").assertEqualTo(List.of(density.bandwidth(), density.cellSize()));
          c.get("max").assertEqualTo(density.contours(points).max());
          c.get("cut").assertEqualTo(plain(List.of(density.contours(points).apply(0.001))));
          c.get("contours").assertEqualTo(plain(density.apply(points)));
        });
  }

  @Property(seed = "3", tries = 50)
  void aSampleIsInsideExactlyWhenItReachesTheThreshold(@ForAll long seed) {
    double[] values = new Random(seed).doubles(14 * 9).toArray();
    for (Contour contour : contours().size(14, 9).thresholds(0.2, 0.5).apply(values)) {
      for (int i = 0; i < values.length; i++) {
        int row = i / 14;
        var sample = new Point(i % 14 + 0.5, row + 0.5);
        long around =
            contour.coordinates().stream()
                .filter(rings -> polygonContains(rings.get(0), sample))
                .filter(
                    rings ->
                        rings.stream().skip(1).noneMatch(hole -> polygonContains(hole, sample)))
                .count();
        assertThat(around).isEqualTo(values[i] >= contour.value() ? 1 : 0);
      }
    }
  }

  @Test
  void emptyAndLevelGridsHaveNoContours() {
    assertThat(contours().size(0, 0).apply(new double[0])).isEmpty();
    assertThat(contours().size(0, 3).contour(new double[0], 1).coordinates()).isEmpty();
    assertThat(contours().size(2, 1).apply(new int[] {3, 3})).isEmpty();
    assertThat(contourDensity().size(0, 0).bandwidth(0).apply(new double[][] {{0, 0}})).isEmpty();
  }

  @Test
  void badInputIsNamed() {
    assertThatThrownBy(() -> contours().apply(new double[6])).hasMessageContaining("6 values");
    assertThatThrownBy(() -> contours().size(-1, 2)).hasMessageContaining("width -1");
    assertThatThrownBy(() -> contours().thresholds(1, Double.NaN)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> contourDensity().cellSize(0.5)).hasMessageContaining("cell size 0.5");
  }

  @Test
  void hugeRequestsAreRefused() {
    var pair = contours().size(2, 1);
    assertThatThrownBy(() -> pair.thresholds(1e9).apply(new double[] {0, 1}))
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(
            () ->
                pair.thresholds(10)
                    .limits(Limits.DEFAULT.with(Limit.RANGE, 3))
                    .apply(new double[] {0, 1}))
        .hasMessageContaining("bends");
    assertThatThrownBy(() -> contourDensity().bandwidth(1e9).apply(List.of()))
        .isInstanceOf(LimitExceededException.class);
  }
}
