package io.d3j.spatial;

import static io.d3j.spatial.Spatial.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.d3j.path.Point;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DelaunayPropertiesTest {
  static void assertTiles(Voronoi voronoi) {
    double box = (voronoi.xmax() - voronoi.xmin()) * (voronoi.ymax() - voronoi.ymin());
    double total =
        voronoi.cellPolygons().stream().mapToDouble(cell -> Math.abs(polygonArea(cell))).sum();
    assertThat(total).isCloseTo(box, within(1e-6 * box));
  }

  private static List<Point> points(long seed) {
    var random = new Random(seed);
    return Cases.awkward(random.nextInt(Cases.KINDS), random);
  }

  /** An independent, exact determinant of rows (x, y, x² + y²) or (x, y, 1) about an origin. */
  private static int determinant(double[] xy, int origin, boolean lifted, int... corners) {
    var rows = new BigDecimal[3][];
    for (int i = 0; i < 3; i++) {
      var x = new BigDecimal(xy[2 * corners[i]]).subtract(new BigDecimal(xy[2 * origin]));
      var y = new BigDecimal(xy[2 * corners[i] + 1]).subtract(new BigDecimal(xy[2 * origin + 1]));
      rows[i] = new BigDecimal[] {x, y, lifted ? x.pow(2).add(y.pow(2)) : BigDecimal.ONE};
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < 3; i++) {
      BigDecimal[] b = rows[(i + 1) % 3];
      BigDecimal[] c = rows[(i + 2) % 3];
      sum = sum.add(rows[i][2].multiply(b[0].multiply(c[1]).subtract(b[1].multiply(c[0]))));
    }
    return sum.signum();
  }

  /**
   * Being empty of the neighbours' corners makes a circle empty of all points (Delaunay's lemma).
   */
  @Property(seed = "1", tries = 300)
  void circumcirclesAreExactlyEmptyAndNoPointIsLost(@ForAll long seed) {
    Delaunay delaunay = Delaunay.from(points(seed));
    double[] xy = delaunay.graph().xy;
    int[] corners = delaunay.triangles();
    int[] twins = delaunay.halfedges();
    Set<Point> distinct = new HashSet<>();
    IntStream.range(0, xy.length / 2)
        .forEach(i -> distinct.add(new Point(xy[2 * i], xy[2 * i + 1])));
    int[] hull = delaunay.hull();
    if (corners.length == 0 || distinct.size() == 2) {
      assertThat(hull).hasSize(distinct.size());
      for (int point : hull) {
        assertThat(determinant(xy, 0, false, hull[0], hull[hull.length - 1], point)).isZero();
      }
    } else {
      assertThat(Arrays.stream(corners).distinct().count()).isEqualTo(distinct.size());
      assertThat(corners.length / 3).isEqualTo(2 * distinct.size() - 2 - delaunay.hull().length);
      for (int e = 0; e < corners.length; e++) {
        int[] triangle = {corners[e], corners[Mesh.next(e)], corners[Mesh.previous(e)]};
        assertThat(determinant(xy, 0, false, triangle)).isNegative();
        if (twins[e] >= 0) {
          assertThat(twins[twins[e]]).isEqualTo(e);
          assertThat(corners[twins[e]]).isEqualTo(triangle[1]);
          assertThat(determinant(xy, corners[Mesh.previous(twins[e])], true, triangle))
              .isNotNegative();
        }
      }
    }
  }

  @Property(seed = "2", tries = 300)
  void cellsTileTheBoundsAndHoldWhatIsNearest(@ForAll long seed) {
    List<Point> points = points(seed);
    Voronoi voronoi = Delaunay.from(points).voronoi(0, 0, 100, seed % 2 == 0 ? 100 : 55);
    assertTiles(voronoi);
    var random = new Random(~seed);
    for (int i = 0; i < 10; i++) {
      double x = random.nextDouble() * 100;
      double y = random.nextDouble() * 55;
      ToDoubleFunction<Point> distance = p -> Math.hypot(p.x() - x, p.y() - y);
      int found = voronoi.delaunay().find(x, y, random.nextInt(points.size()));
      // Collinear points are nudged by up to 2e-6 each.
      assertThat(distance.applyAsDouble(points.get(found)))
          .isCloseTo(points.stream().mapToDouble(distance).min().orElseThrow(), within(1e-5));
      assertThat(polygonContains(Objects.requireNonNull(voronoi.cellPolygon(found)), x, y))
          .isTrue();
    }
  }
}
