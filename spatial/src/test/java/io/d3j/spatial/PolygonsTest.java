package io.d3j.spatial;

import static io.d3j.spatial.Spatial.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.conformance.Expected;
import java.util.List;
import org.junit.jupiter.api.Test;

class PolygonsTest {
  @Test
  void measuresAndHullsAreD3s() {
    Expected.forEachCase(
        "polygon",
        c -> {
          double[][] points = Cases.rows(c, "points").toArray(double[][]::new);
          c.get("measures")
              .assertEqualTo(
                  List.of(polygonArea(points), polygonCentroid(points), polygonLength(points)));
          c.get("hull").assertEqualTo(polygonHull(points));
          c.get("contains")
              .assertEqualTo(
                  Cases.rows(c, "probes").stream().map(p -> polygonContains(points, p)).toList());
        });
  }

  @Test
  void anEmptyPolygonHasNoExtent() {
    assertThat(polygonLength(List.of())).isZero();
    assertThat(polygonContains(List.of(), 0, 0)).isFalse();
    assertThat(polygonCentroid(List.of()).x()).isNaN();
  }
}
