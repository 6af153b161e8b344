package io.d3j.shape;

import static io.d3j.shape.Shapes.area;
import static io.d3j.shape.Shapes.areaRadial;
import static io.d3j.shape.Shapes.curveBasis;
import static io.d3j.shape.Shapes.curveNatural;
import static io.d3j.shape.Shapes.curveStep;
import static io.d3j.shape.Shapes.line;
import static io.d3j.shape.Shapes.lineRadial;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.path.Path;
import io.d3j.path.Point;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesGeneratorTest {
  private static final List<Point> POINTS =
      List.of(new Point(0, 1), new Point(2, 3), new Point(4, 9));

  @Test
  void everyCurveDrawsLinesAndAreasAsD3Does() {
    Expected.forEachCase(
        "series",
        c -> {
          SeriesGenerator<double[], ?> shape = generator(c.get("kind").string());
          shape.curve(curve(c)).digits(c.get("digits").isNull() ? null : c.get("digits").integer());
          String path = shape.copy().apply(Recorded.matrix(c.get("rows")));
          if (c.get("curve").string().contains("CatmullRom") && c.get("digits").isNull()) {
            // V8's pow differs from StrictMath's in the last bit.
            c.get("path").assertCloseTo(path, 1e-12);
          } else {
            c.get("path").assertEqualTo(path);
          }
        });
  }

  @Test
  void readsPointsPairsAndNamedCoordinatesByDefault() {
    record Cell(int x, int y) {}
    List<Object> rows =
        List.of(
            new Point(0, 1),
            new double[] {2, 3},
            new int[] {4, 5},
            List.of(6, 7),
            Map.of("x", 8, "y", 9),
            new Cell(10, 11));
    assertThat(line().apply(rows)).isEqualTo("M0,1L2,3L4,5L6,7L8,9L10,11");
  }

  @Test
  void aRowWithoutCoordinatesIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> line().apply(List.of("text")))
        .withMessageContainingAll("\"x\"", "java.lang.String", "accessor");
  }

  @Test
  void columnsDrawAsRowsDoWithGapsAtNaN() {
    double[] x = {0, 1, 2, 3, 4, 5};
    double[] y = {5, 7, 4, Double.NaN, 2, 8};
    var line = line((Double d, int i) -> x[i], d -> d).defined(d -> !d.isNaN()).curve(curveBasis);
    assertThat(line.apply(x, y)).contains("M4,2").isEqualTo(line.apply(y));
    var area = area((Double d, int i) -> x[i], 0, d -> d).defined(d -> !d.isNaN()).curve(curveStep);
    assertThat(area.apply(x, new double[6], y)).contains("ZM4,2").isEqualTo(area.apply(y));
    assertThat(lineRadial().apply(new double[] {0, Math.PI / 2}, new double[] {1, 2}))
        .isEqualTo("M0,-1L2,0");
    assertThat(areaRadial().apply(new double[] {0}, new double[] {1}, new double[] {2}))
        .isEqualTo("M0,-2L0,-1Z");
  }

  @Test
  void refusesColumnsOfDifferentLengths() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> line().apply(new double[2], new double[3]))
        .withMessageContaining("2 and 3");
  }

  @Test
  void drawsToAContextOrToAnySink() {
    var context = new Path();
    var line = line().context(context);
    assertThat(line.apply(POINTS)).isNull();
    var other = new Path();
    line.draw(POINTS, other);
    assertThat(List.of(context.toString(), other.toString())).containsOnly("M0,1L2,3L4,9");
    assertThat(line.context(null).apply(POINTS)).isEqualTo("M0,1L2,3L4,9");
  }

  @Test
  void anAreaGivesItsEdgesAsLines() {
    var area = area().defined((Point p) -> p.x() < 4).y0(-1);
    assertThat(area.lineY0().apply(POINTS)).isEqualTo("M0,-1L2,-1");
    assertThat(area.lineY1().apply(POINTS)).isEqualTo("M0,1L2,3");
    assertThat(area.lineX1().apply(POINTS)).isEqualTo(area.lineX0().apply(POINTS));
    assertThat(area.x1(7).lineX1().apply(POINTS)).isEqualTo("M7,-1L7,-1");
    assertThat(area.x(1).x1()).isNull();
  }

  @Test
  void aCopyIsIndependent() {
    var line = line();
    line.copy().x(5).digits(0).defined(false);
    assertThat(line.apply(POINTS)).isEqualTo("M0,1L2,3L4,9");
  }

  @Test
  void refusesNegativeDigits() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> line().digits(-1))
        .withMessageContaining("digits -1");
  }

  @Test
  void oneGeneratorServesManyThreads() {
    var area = area().curve(curveNatural);
    assertThat(IntStream.range(0, 500).parallel().mapToObj(i -> area.apply(POINTS)).distinct())
        .containsExactly(area.apply(POINTS));
  }

  private static SeriesGenerator<double[], ?> generator(String kind) {
    Predicate<double[]> defined = d -> d[4] == 1;
    return switch (kind) {
      case "line" -> line().defined(defined);
      case "lineRadial" -> lineRadial().defined(defined);
      case "area" ->
          area().defined(defined).x0(d -> d[0]).y0(d -> d[1]).x1(d -> d[2]).y1(d -> d[3]);
      default ->
          areaRadial()
              .defined(defined)
              .startAngle(d -> d[0])
              .innerRadius(d -> d[1])
              .endAngle(d -> d[2])
              .outerRadius(d -> d[3]);
    };
  }

  private static CurveFactory curve(Json c) {
    CurveFactory curve = Recorded.constant(c.get("curve"), CurveFactory.class);
    double parameter = c.get("parameter").number();
    if (Double.isNaN(parameter)) {
      return curve;
    }
    if (curve instanceof CurveBundle bundle) {
      return bundle.beta(parameter);
    }
    return curve instanceof CurveCardinal cardinal
        ? cardinal.tension(parameter)
        : ((CurveCatmullRom) curve).alpha(parameter);
  }
}
