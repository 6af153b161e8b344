package io.d3j.spatial;

import static io.d3j.spatial.Spatial.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.d3j.array.ArrayOps;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Call sites from well-known D3 examples, which must compile with no cast or witness. */
class PortingTest {
  record Car(double weight, double economy) {}

  private static final List<Car> CARS =
      List.of(new Car(10, 10), new Car(12, 11), new Car(80, 30), new Car(40, 70));

  @Test
  void hexbinChart() {
    var hexbin =
        hexbin().x((Car d) -> d.weight()).y(d -> d.economy()).radius(8).extent(0, 0, 100, 100);
    var bins = hexbin.apply(CARS);
    assertThat(ArrayOps.max(bins, d -> d.length())).isEqualTo(2);
    assertThat(bins.get(0).get(1).economy()).isEqualTo(11);
    assertThat(hexbin().radius(8).apply(CARS, d -> d.weight(), d -> d.economy())).isEqualTo(bins);
  }

  @Test
  void densityContours() {
    var contours =
        contourDensity()
            .x(Car::weight)
            .y(d -> d.economy())
            .size(100, 100)
            .bandwidth(10)
            .thresholds(5)
            .apply(CARS);
    assertThat(contours)
        .isNotEmpty()
        .isEqualTo(
            contourDensity()
                .size(100, 100)
                .bandwidth(10)
                .thresholds(5)
                .apply(CARS, d -> d.weight(), Car::economy));
  }

  @Test
  void contoursAtARangeOfThresholds() {
    var contours =
        contours().size(2, 2).thresholds(ArrayOps.range(1, 4)).apply(List.of(0, 1, 2, 3));
    assertThat(contours.stream().map(d -> d.value())).containsExactly(1.0, 2.0, 3.0);
  }

  @Test
  void lloydsRelaxation() {
    var delaunay = Delaunay.from(CARS, d -> d.weight(), Car::economy);
    var voronoi = delaunay.voronoi(0, 0, 100, 100);
    for (int k = 0; k < 100; k++) {
      for (var cell : voronoi.cellPolygons()) {
        var centroid = polygonCentroid(cell);
        delaunay.points()[cell.index() * 2] = centroid.x();
        delaunay.points()[cell.index() * 2 + 1] = centroid.y();
      }
      voronoi.update();
    }
    assertThat(voronoi.cellPolygons())
        .hasSize(4)
        .allSatisfy(cell -> assertThat(-polygonArea(cell)).isCloseTo(2500, within(1.0)));
  }

  @Test
  void searchingARectangleOfAQuadtree() {
    var tree = quadtree().x(Car::weight).y(d -> d.economy()).addAll(CARS);
    List<Car> found = new ArrayList<>();
    tree.visit(
        (node, x0, y0, x1, y1) -> {
          var d = node.data();
          if (d != null && d.weight() < 20) {
            found.add(d);
          }
          return x0 >= 20;
        });
    assertThat(found).containsExactlyInAnyOrderElementsOf(CARS.subList(0, 2));
  }

  @Test
  void eitherAccessorOfATriangulationMayTakeTheIndex() {
    assertThat(Delaunay.from(CARS, d -> d.weight(), (d, i) -> i).points())
        .containsExactly(10, 0, 12, 1, 80, 2, 40, 3);
  }
}
