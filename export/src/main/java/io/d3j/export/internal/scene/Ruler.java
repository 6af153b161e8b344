package io.d3j.export.internal.scene;

import io.d3j.path.internal.Affine;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Measures along a shape's outline. */
final class Ruler {
  private final List<Line2D> pieces = new ArrayList<>();
  private double[] ends = new double[16];
  private double length;

  Ruler(Shape shape) {
    Rectangle2D box = shape.getBounds2D();
    double[] to = new double[6];
    var start = new Point2D.Double();
    var at = start;
    for (PathIterator it = shape.getPathIterator(null, (box.getWidth() + box.getHeight()) / 1e5);
        !it.isDone();
        it.next()) {
      int kind = it.currentSegment(to);
      var next = kind == PathIterator.SEG_CLOSE ? start : new Point2D.Double(to[0], to[1]);
      if (kind == PathIterator.SEG_MOVETO) {
        start = next;
      } else if (at.distance(next) > 0) {
        length += at.distance(next);
        ends = pieces.size() == ends.length ? Arrays.copyOf(ends, 2 * ends.length) : ends;
        ends[pieces.size()] = length;
        pieces.add(new Line2D.Double(at, next));
      }
      at = next;
    }
  }

  double length() {
    return length;
  }

  /** Returns the frame whose x axis is the tangent at a distance, or null off either end. */
  @Nullable Affine frameAt(double distance) {
    if (pieces.isEmpty() || !(distance >= 0 && distance <= length)) {
      return null;
    }
    int found = Arrays.binarySearch(ends, 0, pieces.size(), distance);
    int index = found < 0 ? -found - 1 : found;
    Line2D piece = pieces.get(index);
    double size = piece.getP1().distance(piece.getP2());
    double cos = (piece.getX2() - piece.getX1()) / size;
    double sin = (piece.getY2() - piece.getY1()) / size;
    double back = ends[index] - distance;
    return new Affine(cos, sin, -sin, cos, piece.getX2() - back * cos, piece.getY2() - back * sin);
  }
}
