package io.d3j.geo;

import static io.d3j.geo.Angles.RADIANS;
import static io.d3j.geo.Geo.geoAlbersUsa;
import static io.d3j.geo.Geo.geoClipAntimeridian;
import static io.d3j.geo.Geo.geoClipCircle;
import static io.d3j.geo.Geo.geoClipExtent;
import static io.d3j.geo.Geo.geoClipRectangle;
import static io.d3j.geo.Geo.geoEqualEarth;
import static io.d3j.geo.Geo.geoIdentity;
import static io.d3j.geo.Geo.geoMercator;
import static io.d3j.geo.Geo.geoOrthographic;
import static io.d3j.geo.Geo.geoPath;
import static io.d3j.geo.Geo.geoStereographic;
import static io.d3j.geo.Geo.geoStream;
import static io.d3j.geo.Geo.geoTransform;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.path.Point;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StreamTest {
  private static final GeoObject WORLD = new FeatureCollection(Fixtures.COUNTRIES);

  @Test
  void geometryIsSpeltOutWithAltitudesAndWithoutClosingPoints() {
    List<String> calls = new ArrayList<>();
    var all =
        new GeometryCollection(
            new Sphere(), new GeoPoint(1, 2, 3), new Polygon(Positions.of(0, 0, 0, 1, 1, 1, 0, 0)));
    geoStream(all, recorder(calls));
    assertThat(calls).containsExactly("sphere", "1,2 z", "{", "(", "0,0", "0,1", "1,1", ")", "}");
  }

  @Test
  void aPolygonThatIsClippedAwayMakesNoCalls() {
    List<String> calls = new ArrayList<>();
    geoStream(Fixtures.country("Japan"), geoOrthographic().rotate(40, 30).stream(recorder(calls)));
    assertThat(calls).isEmpty();
  }

  @Test
  void aProjectionGivesTheSameThroughItsPublicStream() {
    for (Projection projection :
        List.of(geoMercator(), geoOrthographic(), geoAlbersUsa(), geoIdentity())) {
      assertThat(geoPath(output -> projection.copy().stream(output)).apply(WORLD))
          .isEqualTo(geoPath(projection).apply(WORLD));
    }
  }

  @Test
  void clipsGiveTheSameWhenWrappedInFunctionsOfYourOwn() {
    GeoProjection wrapped =
        geoStereographic()
            .rotate(30, -40)
            .preclip(stream -> geoClipCircle(70 * RADIANS).apply(stream))
            .postclip(stream -> geoClipRectangle(350, 150, 600, 400).apply(stream));
    GeoProjection plain =
        geoStereographic().rotate(30, -40).clipAngle(70).clipExtent(350, 150, 600, 400);
    assertThat(geoPath(wrapped).apply(WORLD)).isEqualTo(geoPath(plain).apply(WORLD));
    assertThat(geoPath(geoEqualEarth().preclip(stream -> geoClipAntimeridian(stream))).apply(WORLD))
        .isEqualTo(geoPath(geoEqualEarth()).apply(WORLD));
    assertThat(geoPath(geoClipExtent().extent(0, 0, 50, 40)).apply(WORLD))
        .isEqualTo(geoPath(geoIdentity().clipExtent(0, 0, 50, 40)).apply(WORLD));
  }

  @Test
  void aTransformChangesPointsAndPassesOnTheRest() {
    GeoPath path = geoPath(geoTransform((x, y, stream) -> stream.point(x, 10 - y)));
    assertThat(path.apply(new Polygon(Positions.of(0, 0, 0, 1, 2, 1)))).isEqualTo("M0,10L0,9L2,9Z");
  }

  private static GeoStream recorder(List<String> calls) {
    return new GeoStream() {
      @Override
      public void point(double x, double y) {
        calls.add(new Point(x, y).toString());
      }

      @Override
      public void point(double x, double y, double z) {
        calls.add(new Point(x, y) + " z");
      }

      @Override
      public void lineStart() {
        calls.add("(");
      }

      @Override
      public void lineEnd() {
        calls.add(")");
      }

      @Override
      public void polygonStart() {
        calls.add("{");
      }

      @Override
      public void polygonEnd() {
        calls.add("}");
      }

      @Override
      public void sphere() {
        calls.add("sphere");
      }
    };
  }
}
