package io.d3j.geo;

import static io.d3j.geo.Geo.geoArea;
import static io.d3j.geo.Geo.geoBounds;
import static io.d3j.geo.Geo.geoCentroid;
import static io.d3j.geo.Geo.geoCircle;
import static io.d3j.geo.Geo.geoContains;
import static io.d3j.geo.Geo.geoDistance;
import static io.d3j.geo.Geo.geoGraticule;
import static io.d3j.geo.Geo.geoInterpolate;
import static io.d3j.geo.Geo.geoJsonFormat;
import static io.d3j.geo.Geo.geoLength;
import static io.d3j.geo.Geo.geoRotation;
import static io.d3j.geo.Geo.geoSphere;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.array.LimitExceededException;
import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.path.Bounds;
import io.d3j.path.Point;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SphericalTest {
  @Test
  void countriesMeasureAsInD3() {
    Expected.forEachCase(
        "country-measures",
        expected ->
            assertMeasures(expected, Fixtures.COUNTRIES.get(expected.get("index").integer())));
  }

  @Test
  void hardShapesMeasureAndContainAsInD3() {
    Expected.forEachCase(
        "shape-measures",
        expected -> {
          GeoJson shape = Fixtures.shape(expected.get("shape").string());
          assertMeasures(expected, shape);
          expected
              .get("contains")
              .assertEqualTo(
                  expected.get("probes").list().stream()
                      .map(p -> geoContains(shape, Fixtures.point(p)))
                      .toList());
        });
  }

  private static void assertMeasures(Json expected, GeoObject object) {
    expected.get("area").assertEqualTo(geoArea(object));
    expected.get("bounds").assertEqualTo(geoBounds(object));
    expected.get("centroid").assertEqualTo(geoCentroid(object));
    expected.get("length").assertEqualTo(geoLength(object));
  }

  @Test
  void placesAreInTheCountriesThatD3Finds() {
    Expected.forEachCase(
        "country-at",
        expected -> {
          Point place = Fixtures.point(expected.get("place"));
          expected
              .get("index")
              .assertEqualTo(
                  IntStream.range(0, Fixtures.COUNTRIES.size())
                      .filter(i -> geoContains(Fixtures.COUNTRIES.get(i), place))
                      .findFirst()
                      .orElse(-1));
        });
  }

  @Test
  void distancesArcsAndRotationsAreD3s() {
    Expected.forEachCase(
        "arcs",
        expected -> {
          Point a = Fixtures.point(expected.get("a"));
          Point b = Fixtures.point(expected.get("b"));
          GeoRotation rotation = geoRotation(expected.get("angles").numbers());
          expected.get("distance").assertEqualTo(geoDistance(a, b));
          expected.get("arcLength").assertEqualTo(geoInterpolate(a, b).distance());
          expected
              .get("between")
              .assertEqualTo(geoInterpolate(a, b).apply(expected.get("t").number()));
          expected.get("rotated").assertEqualTo(rotation.apply(a));
          expected.get("unrotated").assertEqualTo(rotation.invert(a));
        });
  }

  @Test
  void aSphereAmongOtherGeometryStillBoundsTheGlobe() {
    assertThat(geoBounds(new GeometryCollection(geoSphere(), new GeoPoint(1, 2))))
        .isEqualTo(new Bounds(-180, -90, 180, 90));
  }

  @Test
  void circlesHaveD3sVertices() {
    Expected.forEachCase(
        "circles",
        expected -> {
          Positions ring =
              geoCircle()
                  .center(expected.get("x").number(), expected.get("y").number())
                  .radius(expected.get("radius").number())
                  .precision(expected.get("precision").number())
                  .copy()
                  .apply()
                  .coordinates()
                  .get(0);
          expected
              .get("ring")
              .assertEqualTo(IntStream.range(0, ring.size() - 1).mapToObj(ring::get).toList());
          assertThat(ring.get(ring.size() - 1)).isEqualTo(ring.get(0));
        });
  }

  @Test
  void graticulesHaveD3sLines() {
    Expected.forEachCase(
        "graticules",
        expected -> {
          GeoGraticule graticule = geoGraticule();
          expected.get("settings").members().forEach((name, value) -> set(graticule, name, value));
          expected.get("count").assertEqualTo(graticule.lines().size());
          expected.get("lines").assertEqualTo(geoJsonFormat(graticule.copy().apply()).hashCode());
          expected
              .get("outline")
              .assertEqualTo(geoJsonFormat(graticule.outline(), Winding.AS_WRITTEN).hashCode());
        });
  }

  private static void set(GeoGraticule graticule, String name, Json value) {
    double[] n = name.equals("precision") ? new double[] {value.number()} : value.numbers();
    switch (name) {
      case "step" -> graticule.step(n[0], n[1]);
      case "stepMajor" -> graticule.stepMajor(n[0], n[1]);
      case "stepMinor" -> graticule.stepMinor(n[0], n[1]);
      case "extent" -> graticule.extent(n[0], n[1], n[2], n[3]);
      case "extentMajor" -> graticule.extentMajor(n[0], n[1], n[2], n[3]);
      case "extentMinor" -> graticule.extentMinor(n[0], n[1], n[2], n[3]);
      default -> graticule.precision(n[0]);
    }
  }

  @Test
  void absurdSettingsAreRefusedOrEnd() {
    assertThatThrownBy(() -> geoCircle().precision(1e-9).apply())
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> geoCircle().precision(0).apply()).hasMessageContaining("positive");
    assertThatThrownBy(() -> geoGraticule().step(1e-9, 1).apply())
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> geoGraticule().precision(1e-9).outline())
        .isInstanceOf(LimitExceededException.class);
    assertThat(geoCircle().radius(1e17).apply().coordinates().get(0).size()).isLessThan(200);
  }
}
