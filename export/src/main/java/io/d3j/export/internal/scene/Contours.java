package io.d3j.export.internal.scene;

import io.d3j.dom.internal.measure.Outlines;
import io.d3j.dom.internal.measure.Scope;
import io.d3j.path.Bounds;
import io.d3j.path.Path2DSink;
import io.d3j.path.internal.PathData;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The outlines of SVG's shapes as Java2D's, which fills its own boxes and ellipses fastest. */
final class Contours {
  private Contours() {}

  /** Returns null for another element, or for a shape that a browser would not draw. */
  static @Nullable Shape of(Place place) {
    return switch (place.tag()) {
      case "rect", "circle", "ellipse" -> boxed(place);
      case "line", "polyline", "polygon", "path" -> path(data(place));
      default -> null;
    };
  }

  private static @Nullable Shape boxed(Place place) {
    Scope scope = place.scope();
    Bounds box = Outlines.box(scope);
    if (box == null || !(box.width() > 0 && box.height() > 0)) {
      return null;
    }
    if (!place.tag().equals("rect")) {
      return new Ellipse2D.Double(box.x(), box.y(), box.width(), box.height());
    }
    // Java2D's rounded rectangle starts elsewhere and runs the other way, which would move dashes.
    return Outlines.isRounded(scope) ? path(data(place)) : Geometry.toAwt(box);
  }

  /** Returns the commands of a shape. */
  static PathData data(Place place) {
    return PathData.parse(Objects.requireNonNullElse(Outlines.pathData(place.scope()), ""));
  }

  static @Nullable Path2D path(PathData data) {
    var sink = new Path2DSink();
    data.drawTo(sink);
    return data.size() < 2 ? null : sink.path();
  }

  /** Java2D caps a line of no length, but not {@code M1,2Z}, which is D3's line of one point. */
  static Shape withDots(Shape shape) {
    if (!(shape instanceof Path2D)) {
      return shape;
    }
    var path = new Path2D.Double();
    double[] xy = new double[6];
    boolean justMoved = false;
    for (PathIterator it = shape.getPathIterator(null); !it.isDone(); it.next()) {
      int kind = it.currentSegment(xy);
      switch (kind) {
        case PathIterator.SEG_MOVETO -> path.moveTo(xy[0], xy[1]);
        case PathIterator.SEG_LINETO -> path.lineTo(xy[0], xy[1]);
        case PathIterator.SEG_QUADTO -> path.quadTo(xy[0], xy[1], xy[2], xy[3]);
        case PathIterator.SEG_CUBICTO -> path.curveTo(xy[0], xy[1], xy[2], xy[3], xy[4], xy[5]);
        default -> {
          if (justMoved) {
            path.lineTo(path.getCurrentPoint().getX(), path.getCurrentPoint().getY());
          } else {
            path.closePath();
          }
        }
      }
      justMoved = kind == PathIterator.SEG_MOVETO;
    }
    return path;
  }

  static Shape withRule(Shape shape, String rule) {
    if (shape instanceof Path2D path) {
      path.setWindingRule(rule.equals("evenodd") ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
    }
    return shape;
  }
}
