package io.d3j.geo;

import static io.d3j.geo.Geo.feature;
import static io.d3j.geo.Geo.geoJsonFormat;
import static io.d3j.geo.Geo.merge;
import static io.d3j.geo.Geo.mesh;
import static io.d3j.geo.Geo.neighbors;
import static io.d3j.geo.Geo.topoJsonParse;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import java.util.List;
import org.junit.jupiter.api.Test;

class TopoJsonTest {
  private static String text(GeoJson object) {
    return geoJsonFormat(object, Winding.AS_WRITTEN);
  }

  private static void assertDigest(Json expected, String text) {
    expected.assertEqualTo(List.of(text.length(), text.hashCode()));
  }

  @Test
  void atlasesGiveWhatTopojsonClientGives() {
    Expected.forEachCase(
        "atlases",
        expected -> {
          Topology atlas =
              expected.get("file").string().startsWith("counties") ? Fixtures.US : Fixtures.WORLD;
          String name = expected.get("name").string();
          assertDigest(expected.get("features"), text(feature(atlas, name)));
          assertDigest(expected.get("everyArc"), text(mesh(atlas)));
          assertDigest(expected.get("borders"), text(mesh(atlas, name)));
          assertDigest(expected.get("inner"), text(mesh(atlas, name, (a, b) -> a != b)));
          assertDigest(expected.get("outer"), text(mesh(atlas, name, (a, b) -> a == b)));
          assertDigest(expected.get("merged"), text(merge(atlas, name)));
          assertDigest(
              expected.get("someMerged"), text(merge(atlas, name, d -> d.idNumber() % 3 != 0)));
          assertDigest(
              expected.get("neighbors"), neighbors(atlas, name).toString().replace(" ", ""));
        });
  }

  @Test
  void everyTypeIsDecodedWithOrWithoutATransform() {
    Expected.forEachCase(
        "small-topologies",
        expected -> {
          Topology topology = topoJsonParse(expected.get("text").string());
          expected.get("all").assertEqualTo(text(feature(topology, "all")));
          expected.get("one").assertEqualTo(text(feature(topology, topology.object("one"))));
          expected.get("mesh").assertEqualTo(text(mesh(topology, "all")));
          expected.get("merged").assertEqualTo(text(merge(topology, "all")));
          expected.get("neighbors").assertEqualTo(neighbors(topology, "all"));
        });
  }

  @Test
  void anUnknownObjectListsThoseThatExist() {
    assertThatThrownBy(() -> feature(Fixtures.US, "county"))
        .hasMessageContainingAll("\"county\"", "[counties, states, nation]");
  }

  @Test
  void brokenFilesAreRefusedWithThePlace() {
    String start = "{\"type\":\"Topology\",\"arcs\":[[[0,0],[1,1]]],\"objects\":{\"a\":\n";
    assertThatThrownBy(() -> topoJsonParse(start + "{\"type\":\"LineString\",\"arcs\":[-4]}}}"))
        .hasMessageContainingAll("line 2, column 1", "arc 3", "there are 1");
    assertThatThrownBy(() -> topoJsonParse(start + "{\"type\":\"Polygon\",\"arcs\":[0]}}}"))
        .hasMessageContainingAll("line 2", "[[0, 1, …]]");
    assertThatThrownBy(() -> topoJsonParse("{\"type\":\"FeatureCollection\"}"))
        .hasMessageContaining("geoJson");
  }
}
