package io.d3j.geo;

import io.d3j.path.Point;
import java.util.List;

/** Positions joined in order. */
public record LineString(Positions coordinates) implements Geometry {
  /** Takes positions as GeoJSON writes them. */
  public LineString(double[][] coordinates) {
    this(Positions.of(coordinates));
  }

  /** Takes the positions one by one. */
  public LineString(Point... coordinates) {
    this(List.of(coordinates));
  }

  /** Copies the points. */
  public LineString(Iterable<Point> coordinates) {
    this(Positions.of(coordinates));
  }
}
