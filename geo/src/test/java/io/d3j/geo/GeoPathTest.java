package io.d3j.geo;

import static io.d3j.geo.Geo.geoGnomonic;
import static io.d3j.geo.Geo.geoIdentity;
import static io.d3j.geo.Geo.geoMercator;
import static io.d3j.geo.Geo.geoOrthographic;
import static io.d3j.geo.Geo.geoPath;
import static io.d3j.geo.Geo.geoSphere;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.path.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;

class GeoPathTest {
  private static final LineString LINE = new LineString(Positions.of(0, 1.0 / 3, 2.5, -0.0001));

  @Test
  void digitsRoundTheText() {
    assertThat(geoPath().apply(LINE)).isEqualTo("M0,0.333L2.5,0");
    assertThat(geoPath().digits(0).apply(LINE)).isEqualTo("M0,0L3,0");
    assertThat(geoPath().digits(null).apply(LINE)).isEqualTo("M0,0.3333333333333333L2.5,-0.0001");
    assertThatThrownBy(() -> geoPath().digits(-1)).hasMessageContaining("Invalid digits -1");
  }

  @Test
  void nothingToDrawGivesNull() {
    assertThat(geoPath().apply(null)).isNull();
    assertThat(geoPath().apply(new Feature(null))).isNull();
    assertThat(geoPath(geoIdentity()).apply(geoSphere())).isNull();
  }

  @Test
  void aContextIsDrawnToInsteadOfReturningText() {
    var sink = new Path();
    var all =
        new GeometryCollection(new Polygon(Positions.of(0, 0, 0, 1, 1, 1)), new GeoPoint(5, 5));
    assertThat(geoPath(null, sink).pointRadius(2).apply(all)).isNull();
    assertThat(sink).hasToString("M0,0L0,1L1,1ZM7,5A2,2,0,1,1,3,5A2,2,0,1,1,7,5");
  }

  @Test
  void laterChangesToTheProjectionAreFollowed() {
    GeoIdentity projection = geoIdentity();
    GeoPath path = geoPath(projection).copy();
    projection.scale(3);
    assertThat(path.apply(LINE)).isEqualTo("M0,1L7.5,0");
  }

  @Test
  void deeplyNestedCollectionsDoNotOverflowTheStack() {
    Geometry nested = LINE;
    for (int i = 0; i < 100_000; i++) {
      nested = new GeometryCollection(nested);
    }
    assertThat(geoPath().apply(nested)).isEqualTo("M0,0.333L2.5,0");
  }

  @Test
  void aBadRingLeavesTheRestOfTheMapAlone() {
    Geometry good = new Polygon(Positions.of(1, 1, 1, 9, 9, 9));
    for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
      var both =
          new GeometryCollection(
              new Polygon(Positions.of(0, 0, bad, 5, 170, 60, 5, bad, -170, 3)), good);
      for (Projection projection :
          List.of(
              geoMercator(),
              geoOrthographic(),
              geoGnomonic().rotate(5, 5),
              geoIdentity().clipExtent(0, 0, 8, 8))) {
        assertThat(geoPath(projection).apply(both)).endsWith(geoPath(projection).apply(good));
      }
    }
  }

  @Test
  void threadsThatShareAPathGetTheSameText() throws Exception {
    GeoPath path = geoPath(geoOrthographic().rotate(20, -30).clipExtent(300, 50, 700, 400));
    var world = new FeatureCollection(Fixtures.COUNTRIES);
    String expected = path.apply(world);
    Callable<String> draw = () -> String.valueOf(path.apply(world));
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      for (var drawn : pool.invokeAll(Collections.nCopies(16, draw))) {
        assertThat(drawn.get()).isEqualTo(expected);
      }
    } finally {
      pool.shutdown();
    }
  }
}
