package io.d3j.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.d3j.conformance.Expected;
import io.d3j.dom.Documents;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class SameAsPlotTest {
  /**
   * Paths are written to three decimals, so the last bit of a coordinate can move the last digit.
   */
  private static final double PATH_TOLERANCE = 0.0011;

  private static final double TOLERANCE = 1e-6;

  @TestFactory
  Stream<DynamicTest> drawsTheShapesThatPlotDraws() {
    return Expected.cases("charts").stream()
        .map(
            chart ->
                DynamicTest.dynamicTest(
                    chart.get("name").string(),
                    () -> compare(chart.get("name").string(), chart.get("svg").string())));
  }

  /** Trees, maps and a tall beeswarm are left out: d3j sizes them by what they hold. */
  @Test
  void choosesTheHeightThatPlotChooses() {
    List<String> sizedOtherwise =
        List.of("tree", "treeSorted", "cluster", "map", "globe", "dodged");
    for (var chart : Expected.cases("charts")) {
      String name = chart.get("name").string();
      if (!sizedOtherwise.contains(name)) {
        assertEquals(
            chart.get("defaultHeight").number(),
            Double.parseDouble(PlotCharts.draw(name, Plot.plot().margin(60)).attr("height")),
            name);
      }
    }
  }

  private static void compare(String name, String plotSvg) {
    var svg = PlotCharts.draw(name, Plot.plot().width(640).height(400).margin(60));
    List<Shape> expected = Shape.allOf(Documents.parseXml(plotSvg).getDocumentElement());
    List<Shape> actual = Shape.allOf(svg.node());
    for (int i = 0; i < Math.min(expected.size(), actual.size()); i++) {
      Shape wanted = expected.get(i);
      String where = name + ", shape " + i + " (" + wanted.description().split("\\|", 2)[0] + ")";
      assertEquals(wanted.description(), actual.get(i).description(), where);
      for (int k = 0; k < wanted.numbers().size(); k++) {
        assertEquals(
            wanted.numbers().get(k),
            actual.get(i).numbers().get(k),
            wanted.description().contains("|path|") ? PATH_TOLERANCE : TOLERANCE,
            where + ", number " + k);
      }
    }
    assertEquals(expected.size(), actual.size(), name + ": number of shapes");
    assertEquals(List.of(), svg.datum().warnings(), name);
  }
}
