package io.d3j.spatial;

import static io.d3j.spatial.Spatial.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.d3j.array.ArrayOps;
import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.path.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DelaunayTest {
  private static <T> List<T> perPoint(Delaunay delaunay, Function<Integer, T> read) {
    return IntStream.range(0, delaunay.points().length / 2).boxed().map(read).toList();
  }

  private static Voronoi voronoi(Json c) {
    return Delaunay.from(Cases.rows(c, "points")).voronoi(c.get("bounds").numbers());
  }

  @Test
  void trianglesAreNumberedAndDrawnAsInD3() {
    Expected.forEachCase(
        "delaunay",
        c -> {
          Delaunay delaunay = Delaunay.from(Cases.rows(c, "points"));
          c.get("triangles").assertEqualTo(delaunay.triangles());
          c.get("halfedges").assertEqualTo(delaunay.halfedges());
          c.get("hull").assertEqualTo(delaunay.hull());
          c.get("inedges").assertEqualTo(delaunay.inedges());
          c.get("neighbors").assertEqualTo(perPoint(delaunay, delaunay::neighbors));
          c.get("found")
              .assertEqualTo(
                  Cases.rows(c, "probes").stream().map(p -> delaunay.find(p[0], p[1])).toList());
          c.get("polygons")
              .assertEqualTo(List.of(delaunay.hullPolygon(), delaunay.trianglePolygons().get(0)));
          c.get("text")
              .assertEqualTo(
                  Arrays.asList(
                      delaunay.render(),
                      delaunay.renderHull(),
                      delaunay.renderTriangle(0),
                      delaunay.renderPoints(null, 1.5),
                      voronoi(c).renderBounds()));
        });
  }

  @Test
  void cellsAreD3sWhereD3sTileTheBounds() {
    Expected.forEachCase(
        "delaunay",
        c -> {
          Voronoi voronoi = voronoi(c);
          c.get("circumcenters").assertEqualTo(voronoi.circumcenters());
          c.get("vectors").assertEqualTo(voronoi.vectors());
          c.get("inFirstCell")
              .assertEqualTo(
                  Cases.rows(c, "probes").stream()
                      .map(p -> voronoi.contains(0, p[0], p[1]))
                      .toList());
          DelaunayPropertiesTest.assertTiles(voronoi);
          if (c.get("tiles").bool()) {
            c.get("cells").assertEqualTo(perPoint(voronoi.delaunay(), voronoi::renderCell));
            c.get("cellNeighbors").assertEqualTo(perPoint(voronoi.delaunay(), voronoi::neighbors));
            c.get("mesh").assertEqualTo(voronoi.render());
          }
        });
  }

  @Test
  void twentyThousandPointsGiveD3sArrays() {
    Expected.forEachCase(
        "delaunay-large",
        c -> {
          var random = ArrayOps.randomLcg(0.5);
          double[] points = new double[40_000];
          Arrays.setAll(points, i -> Math.floor(random.apply() * c.get("steps").number()));
          var d = new Delaunay(points);
          c.get("digests")
              .assertEqualTo(
                  Stream.of(d.triangles(), d.halfedges(), d.hull(), d.inedges())
                      .map(Arrays::hashCode)
                      .toList());
        });
  }

  @Test
  void noPointsDrawNothing() {
    var empty = new Delaunay(new double[0]);
    assertThat(empty.find(1, 1)).isEqualTo(-1);
    assertThat(empty.render()).isNull();
    assertThat(empty.voronoi().render()).isNull();
    assertThat(empty.voronoi().cellPolygons()).isEmpty();
  }

  @Test
  void oneSiteOwnsTheWholeBox() {
    var voronoi = new Delaunay(new double[] {Double.NaN, 0, 1, 2, 1, 2}).voronoi(0, 0, 10, 10);
    assertThat(perPoint(voronoi.delaunay(), voronoi::renderCell))
        .containsExactly(null, "M10,0L10,10L0,10L0,0Z", null);
    assertThat(voronoi.delaunay().find(9, 9)).isEqualTo(1);
    assertThat(voronoi.delaunay().neighbors(1)).isEmpty();
    assertThat(voronoi.render()).isNull();
  }

  @Test
  void pointsThatAreNotFiniteAreLeftOut() {
    var delaunay =
        new Delaunay(new double[] {1, 1, Double.NaN, 3, 8, 2, 4, 7, 0, Double.POSITIVE_INFINITY});
    assertThat(delaunay.triangles()).containsExactlyInAnyOrder(0, 2, 3);
    assertThat(delaunay.voronoi().cellPolygons().stream().map(VoronoiCell::index))
        .containsExactly(0, 2, 3);
    assertThat(delaunay.renderPoints()).doesNotContain("NaN", "Infinity");
    assertThat(delaunay.find(Double.NaN, 0)).isEqualTo(-1);
  }

  @Test
  void collinearInputIsNotWrittenTo() {
    double[] points = {0, 0, 2, 2, 1, 1};
    assertThat(new Delaunay(points).neighbors(2)).containsExactly(0, 1);
    assertThat(points).containsExactly(0, 0, 2, 2, 1, 1);
  }

  @Test
  void aLineTooFarOutToNudgeStillHasCells() {
    double far = 1e15;
    var voronoi =
        new Delaunay(new double[] {far, 1, far, 3, far, 7}).voronoi(far - 4, 0, far + 4, 10);
    assertThat(voronoi.neighbors(1)).containsExactly(0, 2);
    assertThat(voronoi.delaunay().find(far, 9)).isEqualTo(2);
    assertThat(voronoi.cellPolygon(1))
        .allSatisfy(p -> assertThat(Math.abs(p.y() - 3.5)).isCloseTo(1.5, within(1e-6)));
  }

  @Test
  void scaleDoesNotChangeTheTriangles() {
    List<Point> points = Cases.awkward(0, new Random(3));
    for (double scale : new double[] {0x1p-700, 0x1p-40, 0x1p700}) {
      assertThat(Delaunay.from(points, p -> p.x() * scale, p -> p.y() * scale).triangles())
          .isEqualTo(Delaunay.from(points).triangles());
    }
  }

  @Test
  void badInputIsNamed() {
    assertThatThrownBy(() -> new Delaunay(new double[3])).hasMessageContaining("3 numbers");
    assertThatThrownBy(() -> Delaunay.from(List.of("a"))).hasMessageContaining("accessors");
    assertThatThrownBy(() -> new Delaunay(new double[2]).voronoi(5, 0, 1, 1))
        .hasMessageContaining("5,0 to 1,1");
  }
}
