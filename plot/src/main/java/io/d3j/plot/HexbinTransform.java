package io.d3j.plot;

import io.d3j.path.Point;
import io.d3j.spatial.Spatial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Groups points into hexagons on the screen, and reduces each; counts into fill by default. */
public final class HexbinTransform extends ReducingTransform<HexbinTransform> {
  /** Shifts the grid so that points at whole pixels do not fall on its edges. */
  private static final double GRID_OFFSET = 0.5;

  private double binWidth = 20;

  HexbinTransform() {
    super("fill");
  }

  /** Sets the distance between the centres of neighbouring hexagons; 20 by default. */
  public HexbinTransform binWidth(double pixels) {
    binWidth = Checks.positive("bin width", pixels);
    return this;
  }

  @Override
  void arrange(Layer layer, Scene scene) {
    Sheet sheet = layer.sheet;
    double[] x = layer.requireCenters("x", "The hexbin transform");
    double[] y = layer.requireCenters("y", "The hexbin transform");
    var hexbin = Spatial.<Integer>hexbin().radius(binWidth / Math.sqrt(3));
    List<Group> groups = new ArrayList<>();
    List<Point> centers = new ArrayList<>();
    for (int[] facet : sheet.facets()) {
      for (int[] series : Rows.split(facet, seriesKey(sheet))) {
        for (var bin :
            hexbin.apply(
                Arrays.stream(series).boxed().toList(), i -> x[i] - GRID_OFFSET, i -> y[i])) {
          groups.add(new Group(bin.stream().mapToInt(Integer::intValue).toArray(), series, facet));
          centers.add(new Point(bin.x() + GRID_OFFSET, bin.y()));
        }
      }
    }
    collapse(sheet, groups);
    sheet.put("x", Column.pixels(centers.stream().mapToDouble(Point::x).toArray()));
    sheet.put("y", Column.pixels(centers.stream().mapToDouble(Point::y).toArray()));
    sheet.defaults.put("symbol", Symbols.HEXAGON);
    sheet.defaults.put("r", binWidth / 2);
    sheet.defaults.put("largestRadius", binWidth / 2);
  }
}
