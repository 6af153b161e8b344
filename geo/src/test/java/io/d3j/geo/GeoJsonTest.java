package io.d3j.geo;

import static io.d3j.geo.Geo.feature;
import static io.d3j.geo.Geo.geoArea;
import static io.d3j.geo.Geo.geoBounds;
import static io.d3j.geo.Geo.geoJson;
import static io.d3j.geo.Geo.geoJsonFormat;
import static io.d3j.geo.Geo.geoJsonParse;
import static io.d3j.geo.Geo.geoJsonWrite;
import static io.d3j.geo.Geo.geoPath;
import static io.d3j.geo.Geo.geoSphere;
import static io.d3j.geo.Geo.rewind;
import static io.d3j.geo.Geo.topoJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.d3j.array.Limit;
import io.d3j.array.LimitExceededException;
import io.d3j.array.Limits;
import io.d3j.conformance.Datasets;
import io.d3j.data.Source;
import io.d3j.path.Bounds;
import io.d3j.path.Point;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeoJsonTest {
  private static final String RFC_SQUARE =
      "{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[1,0],[1,1],[0,1],[0,0]]]}";

  private static GeoJson parse(String singleQuoted) {
    return geoJsonParse(singleQuoted.replace('\'', '"'));
  }

  @Test
  void aRingThatIsReadEnclosesItsSmallerSide() {
    assertThat(geoBounds(geoJsonParse(RFC_SQUARE)).x1()).isEqualTo(1);
    GeoJson asWritten = geoJsonParse(RFC_SQUARE, Winding.AS_WRITTEN);
    assertThat(geoBounds(asWritten)).isEqualTo(new Bounds(-180, -90, 180, 90));
    assertThat(rewind(asWritten)).isEqualTo(geoJsonParse(RFC_SQUARE));
  }

  @Test
  void holesAntarcticaAndFijiSurviveEitherWinding() {
    List<GeoJson> objects = new ArrayList<>(Fixtures.COUNTRIES);
    objects.addAll(feature(Fixtures.US, "counties").features());
    for (String name :
        List.of("holed", "cutAntarctica", "northCap", "southCap", "tiny", "acrossAntimeridian")) {
      objects.add(Fixtures.shape(name));
    }
    for (GeoJson object : objects) {
      for (Winding written : Winding.values()) {
        assertThat(geoArea(geoJsonParse(geoJsonFormat(object, written))))
            .as("%s", object)
            .isCloseTo(geoArea(object), within(1e-12));
      }
    }
  }

  @Test
  void polygonsAreWrittenAsRfc7946Asks() {
    assertThat(geoJsonFormat(geoJsonParse(RFC_SQUARE))).isEqualTo(RFC_SQUARE);
  }

  @Test
  void whatRealFilesHaveIsReadAndWrittenBack() {
    GeoJson read =
        parse(
            """
            {'name': 'sites', 'crs': {'type': 'name', 'properties': {'name': 'EPSG:4326'}}, 'features': [
              {'geometry': null, 'properties': null, 'id': '007', 'type': 'Feature'},
              {'type': 'Feature', 'id': 12345678901234567890, 'title': 'x', 'properties': {'n': 3, 'zip': '0210'},
               'geometry': {'coordinates': [[0, 1, 5], ['2.5', 3, null]], 'type': 'LineString', 'bbox': []}},
              {'type': 'Feature', 'id': 4, 'properties': [], 'geometry': {'type': 'Point', 'coordinates': []}}
            ], 'type': 'FeatureCollection'}
            """);
    List<Feature> features = read.features();
    assertThat(features)
        .extracting(Feature::id)
        .containsExactly("007", "12345678901234567890", "4");
    assertThat(features.get(0).idNumber()).isEqualTo(7);
    assertThat(features.get(1).string("n")).isEqualTo("3");
    assertThat(features.get(1).string("zip")).isEqualTo("0210");
    assertThat(features.get(1).number("zip")).isEqualTo(210);
    assertThat(features.get(1).number("missing")).isNaN();
    assertThat(features.get(2).geometry()).isNull();
    String written = geoJsonFormat(read);
    assertThat(written.replace('"', '\''))
        .contains(
            "'EPSG:4326'",
            "'id':'007'",
            "'id':12345678901234567890,'title':'x'",
            "[[0,1,5],[2.5,3]]");
    assertThat(geoJsonParse(written)).isEqualTo(read);
  }

  @Test
  void anUnclosedRingKeepsItsLastVertex() {
    assertThat(
            geoPath().apply(parse("{'type':'Polygon','coordinates':[[[0,0],[0,1],[1,1],[1,0]]]}")))
        .isEqualTo("M0,0L0,1L1,1L1,0Z");
  }

  @Test
  void projectedCoordinatesKeepTheirWinding() {
    for (String ring :
        List.of("[0,0],[9000,0],[9000,9000],[0,0]", "[0,0],[9000,9000],[9000,0],[0,0]")) {
      String text = "{\"type\":\"Polygon\",\"coordinates\":[[" + ring + "]]}";
      assertThat(geoJsonParse(text)).isEqualTo(geoJsonParse(text, Winding.AS_WRITTEN));
      assertThat(geoJsonFormat(geoJsonParse(text))).isEqualTo(text);
    }
  }

  @Test
  void byteOrderMarksAndOldEncodingsAreRead() {
    var place = new Feature(new GeoPoint(1, 2), Map.of("name", "São Tomé"));
    String text = geoJsonFormat(place);
    for (byte[] bytes :
        List.of(
            ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
            text.getBytes(StandardCharsets.UTF_16),
            text.getBytes(Charset.forName("windows-1252")))) {
      assertThat(geoJson(new ByteArrayInputStream(bytes))).isEqualTo(place);
    }
  }

  @Test
  void anyTextInPropertiesComesBack() {
    Feature feature =
        new Feature(null)
            .withId(9)
            .withProperty("a\"\n", List.of("\u0003</script>\uD800", "😀", Map.of("k", 1), true));
    assertThat(geoJsonParse(geoJsonFormat(feature))).isEqualTo(feature);
  }

  @Test
  void brokenFilesAreRefusedWithThePlace() {
    Map.of(
            "{'type':'Point',\n'coordinates':[1]}", "line 2, column 17: expected a latitude",
            "{'type':'Polygon',\n'coordinates':[[0,0],[1,1]]}",
                "line 2, column 15: the coordinates of a Polygon",
            "{'type':'Polygon','coordinates':[[0,0],[[1,1]]]}", "positions are mixed",
            "{'type':'Point','coordinates':['1,5',2]}", "expected a longitude but found \"1,5\"",
            "{'type':'Circle'}", "\"Circle\" is no GeoJSON type",
            "{'type':'LineString'}", "no \"coordinates\" member",
            "{'type':'Topology'}", "read it with topoJson",
            "{'type':'FeatureCollection','features':[{'type':'Sphere'}]}",
                "column 41: expected a Feature",
            "{'type':'Point','coordinates':[1,", "line 1, column 34",
            "[]", "expected a GeoJSON object")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> parse(text))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining(message));
  }

  @Test
  void limitsApply() {
    assertThatThrownBy(() -> parse("{'type':'Feature','properties':{'a':" + "[".repeat(5000)))
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> parse("{'geometries':[".repeat(5000))).hasMessageContaining("nested");
    Source small =
        Source.of(Datasets.path("countries-110m.json"))
            .limits(Limits.DEFAULT.with(Limit.INPUT_BYTES, 99));
    assertThatThrownBy(() -> topoJson(small)).isInstanceOf(LimitExceededException.class);
  }

  @Test
  void aFailedWriteLeavesTheOldFile(@TempDir Path folder) {
    Path file = folder.resolve("place.geojson");
    geoJsonWrite(file, new GeoPoint(1, 2));
    assertThatThrownBy(() -> geoJsonWrite(file, new GeoPoint(Double.NaN, 2)))
        .hasMessageContaining("finite");
    assertThatThrownBy(() -> geoJsonWrite(file, geoSphere())).hasMessageContaining("Sphere");
    assertThat(geoJson(file.toUri())).isEqualTo(new GeoPoint(1, 2));
    assertThat(folder.toFile().list()).containsExactly("place.geojson");
  }

  @Test
  void geometryDoesNotFollowItsSourceArrays() {
    double[] xy = {1, 2, 3, 4};
    Positions positions = Positions.of(xy);
    xy[0] = 9;
    positions.toArray()[1] = 9;
    assertThat(positions).containsExactly(new Point(1, 2), new Point(3, 4));
  }
}
