package io.d3j.spatial;

import io.d3j.path.Point;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** The closed, convex polygon of a cell, with the index of its point. Unmodifiable. */
public final class VoronoiCell extends AbstractList<Point> implements RandomAccess {
  private final int index;
  private final List<Point> vertices;

  VoronoiCell(int index, List<Point> vertices) {
    this.index = index;
    this.vertices = vertices;
  }

  /** Returns the index of the point that the cell surrounds. */
  public int index() {
    return index;
  }

  @Override
  public Point get(int position) {
    return vertices.get(position);
  }

  @Override
  public int size() {
    return vertices.size();
  }
}
