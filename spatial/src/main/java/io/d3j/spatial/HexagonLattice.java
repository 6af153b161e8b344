package io.d3j.spatial;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.array.internal.JsMath;
import io.d3j.path.Bounds;
import io.d3j.path.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Pointy-topped hexagons that tile the plane: one is at the origin, and odd rows are shifted right.
 */
final class HexagonLattice {
  private static final double SIXTH_TURN = Math.PI / 3;

  final double radius;
  private final double columnStep;
  private final double rowStep;

  HexagonLattice(double radius) {
    this.radius = radius;
    columnStep = radius * 2 * StrictMath.sin(SIXTH_TURN);
    rowStep = radius * 1.5;
  }

  private static double shift(double row) {
    return row % 2 == 0 ? 0 : 0.5;
  }

  /**
   * Returns the centre of the hexagon for a point. Where two rows interlock, distances are compared
   * in columns and rows rather than in pixels, so that bins are those of d3-hexbin.
   */
  Point centerOf(double x, double y) {
    double v = y / rowStep;
    double row = JsMath.round(v);
    double u = x / columnStep - shift(row);
    double column = JsMath.round(u);
    double centerU = column + shift(row);
    if (Math.abs(v - row) * 3 > 1) {
      double sideways = u < column ? -0.5 : 0.5;
      double otherRow = v < row ? row - 1 : row + 1;
      if (Coordinates.squaredLength(u - (column + sideways), v - otherRow)
          < Coordinates.squaredLength(u - column, v - row)) {
        centerU += sideways;
        row = otherRow;
      }
    }
    // Adding zero turns -0 into 0, so that equal centres are equal keys.
    return new Point(centerU * columnStep + 0.0, row * rowStep + 0.0);
  }

  List<Point> centers(Bounds extent, Limits limits) {
    double estimate = (extent.width() / columnStep + 2) * (extent.height() / rowStep + 2);
    limits.check(Limit.TICKS, estimate, "The number of hexagons");
    List<Point> centers = new ArrayList<>();
    double left = JsMath.round(extent.x0() / columnStep) * columnStep;
    double row = JsMath.round(extent.y0() / rowStep);
    for (double y = row * rowStep; y < extent.y1() + radius; y += rowStep, row++) {
      for (double x = left + shift(row) * columnStep;
          x < extent.x1() + columnStep / 2;
          x += columnStep) {
        centers.add(new Point(x, y));
        // Far from the origin a step can be lost to rounding, and the estimate is then too low.
        limits.check(Limit.TICKS, centers.size(), "The number of hexagons");
      }
      if (y + rowStep == y) {
        break;
      }
    }
    return Collections.unmodifiableList(centers);
  }

  /** Returns relative path data through the first corners, clockwise from the top. */
  static String outline(double radius, int corners) {
    var text = new StringBuilder();
    var pen = new Point(0, 0);
    for (int i = 0; i < corners; i++) {
      double angle = i * SIXTH_TURN;
      var corner = new Point(StrictMath.sin(angle) * radius, -StrictMath.cos(angle) * radius);
      text.append(i == 0 ? 'm' : 'l').append(new Point(corner.x() - pen.x(), corner.y() - pen.y()));
      pen = corner;
    }
    return text.toString();
  }
}
