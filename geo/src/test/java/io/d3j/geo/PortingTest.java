package io.d3j.geo;

import static io.d3j.geo.Geo.feature;
import static io.d3j.geo.Geo.geoAlbersUsa;
import static io.d3j.geo.Geo.geoBounds;
import static io.d3j.geo.Geo.geoCentroid;
import static io.d3j.geo.Geo.geoCircle;
import static io.d3j.geo.Geo.geoConicEqualArea;
import static io.d3j.geo.Geo.geoContains;
import static io.d3j.geo.Geo.geoGraticule10;
import static io.d3j.geo.Geo.geoIdentity;
import static io.d3j.geo.Geo.geoOrthographic;
import static io.d3j.geo.Geo.geoPath;
import static io.d3j.geo.Geo.geoSphere;
import static io.d3j.geo.Geo.merge;
import static io.d3j.geo.Geo.mesh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.d3j.path.Point;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Call sites from well-known D3 examples, which must compile with no cast or type witness. */
class PortingTest {
  record Contour(double value, MultiPolygon geometry) implements GeoObject {}

  record Quake(GeoPoint geometry, double magnitude) implements GeoObject {}

  /** Has the shape of a selection's {@code attr}. */
  private static <D> List<String> attr(
      List<D> data, Function<? super D, ? extends @Nullable Object> value) {
    return data.stream().map(d -> String.valueOf(value.apply(d))).toList();
  }

  @Test
  void choropleth() {
    var us = Fixtures.US;
    var path = geoPath(geoAlbersUsa()).digits(1);
    var counties = feature(us, "counties").features();
    assertThat(attr(counties, path)).hasSize(3231);
    assertThat(counties)
        .filteredOn(d -> d.idNumber() == 6075)
        .extracting(d -> d.string("name"))
        .containsExactly("San Francisco");
    assertThat(path.apply(mesh(us, "states", (a, b) -> a != b))).startsWith("M");
  }

  @Test
  void globe() {
    var sphere = geoSphere();
    var projection =
        geoOrthographic().rotate(-150, 25).fitExtent(5, 5, 595, 595, sphere).clipAngle(90);
    var path = geoPath(projection);
    assertThat(path.bounds(sphere).width()).isCloseTo(590, within(0.1));
    assertThat(
            attr(
                List.of(geoGraticule10(), geoCircle().center(151.2, -33.9).radius(30).apply()),
                path))
        .allMatch(d -> d.startsWith("M"));
    assertThat(projection.clipAngle(null).clipExtent(null).clipAngle()).isZero();
  }

  @Test
  void statePlane() {
    var texas = merge(Fixtures.US, "states", d -> "Texas".equals(d.string("name")));
    var projection =
        geoConicEqualArea().rotate(96, 0).fitWidth(500, texas).center(0, 0).parallels(29.5, 45.5);
    assertThat(projection.parallels()).containsExactly(new double[] {29.5, 45.5}, within(1e-12));
    assertThat(geoContains(texas, projection.invert(projection.apply(geoCentroid(texas)))))
        .isTrue();
  }

  @Test
  void contours() {
    var contour =
        new Contour(5, new MultiPolygon(new double[][][][] {{{{0, 0}, {0, 1}, {1, 1}, {0, 0}}}}));
    assertThat(attr(List.of(contour), geoPath(geoIdentity().scale(10))))
        .containsExactly("M0,0L0,10L10,10Z");
  }

  @Test
  void earthquakes() {
    var quake = new Quake(new GeoPoint(1, 2), 3);
    String circle = "M1,2m0,3a3,3 0 1,1 0,-6a3,3 0 1,1 0,6z";
    assertThat(geoPath().pointRadius(Quake.class, Quake::magnitude).apply(quake)).isEqualTo(circle);
    assertThat(
            geoPath()
                .pointRadius(d -> d.number("mag"))
                .apply(new Feature(quake.geometry(), Map.of("mag", 3))))
        .isEqualTo(circle);
    var felt =
        geoCircle().center((Quake d) -> d.geometry().coordinates()).radius(d -> d.magnitude());
    assertThat(geoBounds(felt.apply(quake)).y1()).isCloseTo(5, within(0.01));
  }

  @Test
  void placesMayBeArrays() {
    double[] origin = {0, 0};
    double[] east = {90, 0};
    var shifted = geoIdentity().translate(1, 2);
    assertThat(shifted.apply(east)).isEqualTo(new Point(91, 2));
    assertThat(shifted.invert(east)).isEqualTo(new Point(89, -2));
    assertThat(Geo.geoDistance(origin, east)).isCloseTo(Math.PI / 2, within(1e-12));
    assertThat(Geo.geoInterpolate(origin, east).apply(0.5).x()).isCloseTo(45, within(1e-12));
    assertThat(Geo.geoRotation(10, 0).apply(east).x()).isCloseTo(100, within(1e-12));
    assertThat(Geo.geoRotation(10, 0).invert(east).x()).isCloseTo(80, within(1e-12));
    assertThat(geoContains(geoCircle().radius(5).apply(), east)).isFalse();
    assertThatThrownBy(() -> shifted.apply(new double[] {1})).hasMessageContaining("[1.0]");
  }
}
