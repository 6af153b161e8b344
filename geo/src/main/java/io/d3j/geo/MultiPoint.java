package io.d3j.geo;

import io.d3j.path.Point;
import java.util.List;

/** Separate points. */
public record MultiPoint(Positions coordinates) implements Geometry {
  /** Takes positions as GeoJSON writes them. */
  public MultiPoint(double[][] coordinates) {
    this(Positions.of(coordinates));
  }

  /** Takes the points one by one. */
  public MultiPoint(Point... coordinates) {
    this(List.of(coordinates));
  }

  /** Copies the points. */
  public MultiPoint(Iterable<Point> coordinates) {
    this(Positions.of(coordinates));
  }
}
