package io.d3j.geo;

import static io.d3j.geo.Geo.feature;
import static io.d3j.geo.Geo.geoAlbersUsa;
import static io.d3j.geo.Geo.geoGraticule10;
import static io.d3j.geo.Geo.geoPath;
import static io.d3j.geo.Geo.mesh;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.path.Bounds;
import io.d3j.path.Point;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class PathConformanceTest {
  @Test
  void everyCountryUnderEveryProjectionIsDrawnAndMeasuredAsInD3() {
    Expected.forEachCase(
        "countries",
        expected -> {
          GeoPath path = geoPath(Fixtures.projection(expected.get("setup")));
          expected.get("outlines").assertEqualTo(outlines(path, Fixtures.COUNTRIES));
          expected.get("graticule").assertEqualTo(Fixtures.outline(path.apply(geoGraticule10())));
          List<Json> measures = expected.get("measures").list();
          for (int i = 0; i < measures.size(); i++) {
            measures.get(i).assertCloseTo(measures(path, Fixtures.COUNTRIES.get(i)), 1e-8);
          }
        });
  }

  @Test
  void polesTheAntimeridianAndDegenerateRingsAreDrawnAsInD3() {
    Expected.forEachCase(
        "shape-paths",
        expected -> {
          GeoPath path = geoPath(Fixtures.projection(expected.get("setup")));
          expected
              .get("path")
              .assertEqualTo(path.apply(Fixtures.shape(expected.get("shape").string())));
        });
  }

  @Test
  void albersUsaDrawsEachPlaceInItsFrame() {
    Json expected = Expected.cases("albers-usa").get(0);
    GeoPath path = geoPath(geoAlbersUsa());
    expected
        .get("counties")
        .assertEqualTo(outlines(path, feature(Fixtures.US, "counties").features()));
    expected
        .get("borders")
        .assertEqualTo(Fixtures.outline(path.apply(mesh(Fixtures.US, "states"))));
    expected.get("countries").assertEqualTo(outlines(path, Fixtures.COUNTRIES));
    expected
        .get("shapes")
        .members()
        .forEach((name, text) -> text.assertEqualTo(path.apply(Fixtures.shape(name))));
  }

  private static List<@Nullable List<Long>> outlines(GeoPath path, List<Feature> features) {
    List<@Nullable List<Long>> outlines = new ArrayList<>();
    features.forEach(d -> outlines.add(Fixtures.outline(path.apply(d))));
    return outlines;
  }

  private static double[] measures(GeoPath path, GeoObject object) {
    Bounds box = path.bounds(object);
    Point middle = path.centroid(object);
    return new double[] {
      path.area(object),
      box.x0(),
      box.y0(),
      box.x1(),
      box.y1(),
      middle.x(),
      middle.y(),
      path.measure(object)
    };
  }
}
