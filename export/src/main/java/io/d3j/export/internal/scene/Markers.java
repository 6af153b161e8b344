package io.d3j.export.internal.scene;

import io.d3j.dom.internal.style.Lengths;
import io.d3j.export.internal.scene.Mark.Group;
import io.d3j.format.internal.NumberText;
import io.d3j.path.internal.Affine;
import io.d3j.path.internal.PathData;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.w3c.dom.Element;

/** Places markers at the vertices of a path, as SVG 2 orients them. */
final class Markers {
  private static final Set<String> MARKABLE = Set.of("path", "line", "polyline", "polygon");

  private Markers() {}

  static Mark of(SceneBuilder builder, Place place) {
    if (!MARKABLE.contains(place.tag())) {
      return Group.NOTHING;
    }
    Element start = builder.links.find(place.style(), "marker-start", "marker");
    Element mid = builder.links.find(place.style(), "marker-mid", "marker");
    Element end = builder.links.find(place.style(), "marker-end", "marker");
    if (start == null && mid == null && end == null) {
      return Group.NOTHING;
    }
    PathData path = Contours.data(place);
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < path.size(); i++) {
      Element marker = i == 0 ? start : i == path.size() - 1 ? end : mid;
      if (marker != null) {
        Place shown = builder.definition(place, marker).withContext(place.style());
        String orient = shown.attribute("orient");
        double angle =
            orient.startsWith("auto")
                ? direction(path, i) + (i == 0 && orient.endsWith("reverse") ? 180 : 0)
                : Lengths.degrees(orient);
        double size =
            shown.attribute("markerUnits").equals("userSpaceOnUse")
                ? 1
                : place.pixels(place.style().get("stroke-width"), place.diagonal(), 1);
        Affine frame =
            Affine.translate(path.x(i), path.y(i))
                .times(Affine.rotate(Double.isNaN(angle) ? 0 : angle))
                .times(Affine.scale(size, size));
        if (size > 0) {
          marks.add(
              builder.follow(marker, () -> marker(builder, shown.under(frame))).transformed(frame));
        }
      }
    }
    return Mark.of(Affine.IDENTITY, marks);
  }

  private static Mark marker(SceneBuilder builder, Place place) {
    var port =
        new Rectangle2D.Double(0, 0, place.across("markerWidth", 3), place.down("markerHeight", 3));
    if (port.isEmpty()) {
      return Group.NOTHING;
    }
    Affine fit =
        Viewports.fit(
            Viewports.viewBox(place.attribute("viewBox")),
            port,
            place.attribute("preserveAspectRatio"));
    double x = place.across("refX", 0);
    double y = place.down("refY", 0);
    return Viewports.clip(builder.viewport(place, port), port, place.style())
        .transformed(Affine.translate(-fit.x(x, y), -fit.y(x, y)));
  }

  /** Bisects the directions in which the path reaches and leaves a vertex, in degrees. */
  private static double direction(PathData path, int vertex) {
    int next = vertex + 1;
    if (path.command(vertex) == 'Z' && (next == path.size() || path.command(next) == 'M')) {
      next = vertex;
      while (path.command(next - 1) != 'M') {
        next--;
      }
    }
    double in = tangent(path, vertex, true);
    double out = next < path.size() ? tangent(path, next, false) : Double.NaN;
    return Double.isNaN(in)
        ? out
        : Double.isNaN(out) ? in : in + Math.IEEEremainder(out - in, 360) / 2;
  }

  /** Returns the direction at one end of a command, or NaN if it draws nothing. */
  private static double tangent(PathData path, int index, boolean atEnd) {
    char command = path.command(index);
    if (command == 'M') {
      return Double.NaN;
    }
    var text =
        new StringBuilder("M" + path.x(index - 1) + "," + path.y(index - 1))
            .append(command == 'Z' ? 'L' : command);
    for (int k = 0; k < Math.max(2, Geometry.argumentCount(command)); k++) {
      NumberText.append(text, path.argument(index, k)).append(' ');
    }
    List<Point2D> points = new ArrayList<>();
    Path2D piece =
        Objects.requireNonNullElseGet(
            Contours.path(PathData.parse(text.toString())), Path2D.Double::new);
    double[] xy = new double[6];
    for (PathIterator it = piece.getPathIterator(null); !it.isDone(); it.next()) {
      int count = Math.max(1, it.currentSegment(xy));
      for (int k = 0; k < count; k++) {
        var point = new Point2D.Double(xy[2 * k], xy[2 * k + 1]);
        if (points.isEmpty() || !points.get(points.size() - 1).equals(point)) {
          points.add(point);
        }
      }
    }
    if (points.size() < 2) {
      return Double.NaN;
    }
    Point2D from = points.get(atEnd ? points.size() - 2 : 0);
    Point2D to = points.get(atEnd ? points.size() - 1 : 1);
    return Math.toDegrees(StrictMath.atan2(to.getY() - from.getY(), to.getX() - from.getX()));
  }
}
