package io.d3j.export.internal.scene;

import io.d3j.path.Path2DSink;
import io.d3j.path.internal.PathData;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;

/** The geometry of SVG's basic shapes and paths. */
final class Outlines {
  private Outlines() {}

  /** Returns null for another element, or for a shape that a browser would not draw. */
  static @Nullable Shape of(Place place) {
    return switch (place.tag()) {
      case "rect" -> rect(place);
      case "circle" -> {
        double r = place.length("r", place.diagonal(), 0);
        yield ellipse(place, r, r);
      }
      case "ellipse" ->
          ellipse(
              place,
              place.across("rx", place.down("ry", 0)),
              place.down("ry", place.across("rx", 0)));
      case "line" ->
          new Line2D.Double(
              place.across("x1", 0),
              place.down("y1", 0),
              place.across("x2", 0),
              place.down("y2", 0));
      case "polyline", "polygon", "path" -> path(data(place));
      default -> null;
    };
  }

  /** Returns the commands of a path, polyline, polygon or line. */
  static PathData data(Place place) {
    String styled = place.style().get("d");
    return PathData.parse(
        switch (place.tag()) {
          case "polyline" -> "M" + place.attribute("points");
          case "polygon" -> "M" + place.attribute("points") + "Z";
          case "line" ->
              "M"
                  + place.across("x1", 0)
                  + ","
                  + place.down("y1", 0)
                  + "L"
                  + place.across("x2", 0)
                  + ","
                  + place.down("y2", 0);
          default ->
              styled.startsWith("path(")
                  ? styled.substring(5).replaceAll("[\"')]", "")
                  : place.attribute("d");
        });
  }

  static @Nullable Path2D path(PathData data) {
    var sink = new Path2DSink();
    data.drawTo(sink);
    return data.size() < 2 ? null : sink.path();
  }

  static Shape withRule(Shape shape, String rule) {
    if (shape instanceof Path2D path) {
      path.setWindingRule(rule.equals("evenodd") ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
    }
    return shape;
  }

  private static @Nullable Shape ellipse(Place place, double rx, double ry) {
    return rx > 0 && ry > 0
        ? new Ellipse2D.Double(place.across("cx", 0) - rx, place.down("cy", 0) - ry, 2 * rx, 2 * ry)
        : null;
  }

  private static @Nullable Shape rect(Place place) {
    var box =
        new Rectangle2D.Double(
            place.across("x", 0),
            place.down("y", 0),
            place.across("width", 0),
            place.down("height", 0));
    double rx = place.across("rx", -1);
    double ry = place.down("ry", -1);
    double across = Math.min(rx < 0 ? ry : rx, box.width / 2);
    double down = Math.min(ry < 0 ? rx : ry, box.height / 2);
    return box.isEmpty() ? null : across > 0 && down > 0 ? rounded(box, across, down) : box;
  }

  /**
   * Java2D's rounded rectangle starts elsewhere and runs the other way, which would move dashes.
   */
  private static @Nullable Shape rounded(Rectangle2D box, double rx, double ry) {
    String corner = "a" + rx + "," + ry + " 0 0 1 ";
    double width = box.getWidth() - 2 * rx;
    double height = box.getHeight() - 2 * ry;
    return path(
        PathData.parse(
            "M"
                + (box.getX() + rx)
                + ","
                + box.getY()
                + "h"
                + width
                + corner
                + rx
                + ","
                + ry
                + "v"
                + height
                + corner
                + -rx
                + ","
                + ry
                + "h"
                + -width
                + corner
                + -rx
                + ","
                + -ry
                + "v"
                + -height
                + corner
                + rx
                + ","
                + -ry
                + "Z"));
  }
}
