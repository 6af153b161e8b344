package io.d3j.geo;

import static io.d3j.geo.Angles.RADIANS;
import static io.d3j.geo.Geo.geoAlbers;
import static io.d3j.geo.Geo.geoAlbersUsa;
import static io.d3j.geo.Geo.geoConicEqualArea;
import static io.d3j.geo.Geo.geoEquirectangular;
import static io.d3j.geo.Geo.geoIdentity;
import static io.d3j.geo.Geo.geoMercator;
import static io.d3j.geo.Geo.geoOrthographic;
import static io.d3j.geo.Geo.geoPath;
import static io.d3j.geo.Geo.geoProjection;
import static io.d3j.geo.Geo.geoProjectionMutator;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.path.Point;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProjectionTest {
  @Test
  void pointsSettingsAndFitsAreD3s() {
    Expected.forEachCase(
        "projections",
        expected -> {
          Projection projection = Fixtures.projection(expected.get("setup")).copy();
          expected.get("scale").assertCloseTo(projection.scale(), 1e-10);
          expected.get("translate").assertCloseTo(projection.translate(), 1e-10);
          if (projection instanceof GeoProjection p) {
            expected
                .get("settings")
                .assertEqualTo(
                    Arrays.asList(
                        p.center(),
                        p.rotate(),
                        p.angle(),
                        p.precision(),
                        p.clipAngle(),
                        p.clipExtent()));
          }
          for (int i = 0; i < expected.get("places").list().size(); i++) {
            Json pixel = expected.get("pixels").get(i);
            pixel.assertCloseTo(
                projection.apply(Fixtures.point(expected.get("places").get(i))), 1e-10);
            if (!pixel.isNull()) {
              expected
                  .get("inverses")
                  .get(i)
                  .assertCloseTo(projection.invert(Fixtures.point(pixel)), 1e-8);
            }
          }
        });
  }

  @Test
  void aCopyIsIndependent() {
    GeoConicProjection original = geoAlbers();
    Point before = original.apply(-100, 40);
    GeoConicProjection copy = original.copy().parallels(10, 20).rotate(3, 4).scale(5);
    assertThat(original.apply(-100, 40)).isEqualTo(before).isNotEqualTo(copy.apply(-100, 40));
  }

  @Test
  void metresAreReportedWithTheCure() {
    var parcel = new Polygon(Positions.of(500000, 4649776, 500100, 4649776, 500100, 4649876));
    for (Projection projection : List.of(geoMercator(), geoAlbersUsa())) {
      assertThatThrownBy(() -> geoPath(projection).apply(parcel))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContainingAll("[500000,4649776]", "metres", "geoIdentity");
      assertThatThrownBy(() -> projection.fitSize(9, 9, parcel)).hasMessageContaining("metres");
      assertThatThrownBy(() -> projection.apply(500000, 4649776)).hasMessageContaining("metres");
    }
    assertThat(geoPath(geoIdentity().reflectY(true).fitSize(10, 10, parcel)).apply(parcel))
        .isEqualTo("M0,10L10,10L10,0Z");
  }

  @Test
  void aFitThatCannotWorkIsRefusedAndChangesNothing() {
    GeoProjection projection = geoOrthographic();
    assertThatThrownBy(() -> projection.fitSize(9, 9, new GeoPoint(180, 0)))
        .hasMessageContaining("visible");
    assertThatThrownBy(() -> projection.fitSize(9, 9, new GeoPoint(1, 2)))
        .hasMessageContaining("no extent");
    assertThat(projection.scale()).isEqualTo(249.5);
  }

  @Test
  void aCustomFormulaDrawsAsTheBuiltInOneAndSaysWhenItHasNoInverse() {
    GeoProjection custom = geoProjection(Point::new).scale(152.63).rotate(20, 30);
    assertThat(geoPath(custom).apply(Fixtures.country("Russia")))
        .isEqualTo(geoPath(geoEquirectangular().rotate(20, 30)).apply(Fixtures.country("Russia")));
    assertThatThrownBy(() -> custom.invert(0, 0)).hasMessageContaining("no inverse");
  }

  @Test
  void aMutatorChangesTheFormulaAndKeepsTheSettings() {
    GeoProjectionMutator mutate = geoProjectionMutator(Geo::geoConicEqualAreaRaw);
    GeoProjection projection = mutate.apply(0, 1).scale(300).center(0, 33.6442);
    assertThat(mutate.apply(20 * RADIANS, 50 * RADIANS)).isSameAs(projection);
    assertThat(projection.apply(10, 40))
        .isEqualTo(geoConicEqualArea().parallels(20, 50).scale(300).apply(10, 40));
    assertThatThrownBy(() -> mutate.apply(1)).hasMessageContaining("takes 2");
  }

  @Test
  void albersUsaDrawsALineBetweenFramesAsTwoPieces() {
    GeoAlbersUsa projection = geoAlbersUsa();
    String path =
        geoPath(projection).digits(0).apply(new LineString(Positions.of(-150, 61, -122, 47)));
    assertThat(path).matches("M[^M]+L\\d+,\\d+M\\d+,\\d+L[^M]+");
  }
}
