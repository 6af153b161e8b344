package io.d3j.geo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a geometry apart into the four things that all geometries are made of. */
interface GeometrySink {
  void point(double x, double y);

  default void point(double x, double y, double z) {
    point(x, y);
  }

  void line(Positions line);

  /** Takes rings that end where they start. */
  void polygon(List<Positions> rings);

  default void sphere() {}

  /** Feeds this every part of an object, in order. */
  default void accept(@Nullable GeoObject object) {
    Geometry root = object == null ? null : object.geometry();
    if (root instanceof GeometryCollection collection) {
      leavesOf(collection).forEach(this::acceptLeaf);
    } else if (root != null) {
      acceptLeaf(root);
    }
  }

  private static List<Geometry> leavesOf(GeometryCollection root) {
    List<Geometry> leaves = new ArrayList<>();
    Deque<Iterator<Geometry>> open = new ArrayDeque<>();
    open.push(root.geometries().iterator());
    while (!open.isEmpty()) {
      if (!open.element().hasNext()) {
        open.pop();
        continue;
      }
      Geometry next = open.element().next();
      if (next instanceof GeometryCollection inner) {
        open.push(inner.geometries().iterator());
      } else {
        leaves.add(next);
      }
    }
    return leaves;
  }

  private void acceptLeaf(Geometry geometry) {
    if (geometry instanceof Polygon polygon) {
      polygon(polygon.coordinates());
    } else if (geometry instanceof MultiPolygon polygons) {
      polygons.coordinates().forEach(this::polygon);
    } else if (geometry instanceof LineString line) {
      line(line.coordinates());
    } else if (geometry instanceof MultiLineString lines) {
      lines.coordinates().forEach(this::line);
    } else if (geometry instanceof GeoPoint point) {
      point(point.x(), point.y(), point.z());
    } else if (geometry instanceof MultiPoint multiPoint) {
      Positions points = multiPoint.coordinates();
      for (int i = 0; i < points.size(); i++) {
        point(points.x(i), points.y(i), points.z(i));
      }
    } else {
      sphere();
    }
  }
}
