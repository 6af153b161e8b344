package io.d3j.plot;

import io.d3j.array.Limits;
import io.d3j.geo.Geo;
import io.d3j.geo.GeoObject;
import io.d3j.path.Point;
import java.util.function.Function;

/** Sets x and y to the centroid of each datum's geometry, on the sphere or on the screen. */
final class CentroidTransform extends MarkTransform {
  private final boolean spherical;

  CentroidTransform(boolean spherical) {
    this.spherical = spherical;
  }

  @Override
  void apply(Sheet sheet, Limits limits) {
    if (spherical) {
      place(sheet, Geo::geoCentroid, Column::of);
    }
    // Gives position scales a domain where there is no projection; arrange replaces these.
    else {
      place(sheet, Geo.geoPath()::centroid, Column::of);
    }
  }

  @Override
  void arrange(Layer layer, Scene scene) {
    if (!spherical && scene.map != null) {
      placeOnScreen(layer.sheet, scene);
    }
  }

  static void placeOnScreen(Sheet sheet, Scene scene) {
    place(sheet, scene.geoPath()::centroid, Column::pixels);
  }

  private static void place(
      Sheet sheet, Function<GeoObject, Point> centroid, Function<double[], Column> toColumn) {
    Column shapes = sheet.require("geometry", "The centroid transform");
    double[] x = new double[sheet.size];
    double[] y = new double[sheet.size];
    for (int row = 0; row < sheet.size; row++) {
      GeoObject shape = GeoMark.shape(shapes, row);
      Point point = shape == null ? new Point(Double.NaN, Double.NaN) : centroid.apply(shape);
      x[row] = point.x();
      y[row] = point.y();
    }
    sheet.put("x", toColumn.apply(x));
    sheet.put("y", toColumn.apply(y));
  }
}
