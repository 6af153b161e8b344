package io.d3j.spatial;

import io.d3j.path.PathSink;
import io.d3j.path.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A growing run of points in one flat array. */
final class PointList {
  private double[] xy = new double[24];
  private int size;

  int size() {
    return size;
  }

  double x(int index) {
    return xy[2 * index];
  }

  double y(int index) {
    return xy[2 * index + 1];
  }

  void add(double x, double y) {
    if (2 * size == xy.length) {
      xy = Arrays.copyOf(xy, 2 * xy.length);
    }
    xy[2 * size] = x;
    xy[2 * size + 1] = y;
    size++;
  }

  void remove(int index) {
    size--;
    System.arraycopy(xy, 2 * index + 2, xy, 2 * index, 2 * (size - index));
  }

  void clear() {
    size = 0;
  }

  boolean coincide(int a, int b) {
    return x(a) == x(b) && y(a) == y(b);
  }

  double[] toArray() {
    return Arrays.copyOf(xy, 2 * size);
  }

  /** Returns the points with the first repeated at the end. */
  List<Point> toClosedPolygon() {
    List<Point> polygon = new ArrayList<>(size + 1);
    for (int i = 0; size > 0 && i <= size; i++) {
      polygon.add(new Point(x(i % size), y(i % size)));
    }
    return Collections.unmodifiableList(polygon);
  }

  void drawClosed(PathSink sink) {
    if (size > 0) {
      sink.moveTo(x(0), y(0));
      for (int i = 1; i < size; i++) {
        sink.lineTo(x(i), y(i));
      }
      sink.closePath();
    }
  }
}
