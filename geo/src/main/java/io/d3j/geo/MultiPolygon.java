package io.d3j.geo;

import java.util.Arrays;
import java.util.List;

/** Separate polygons, each a list of rings that wind as those of a {@link Polygon} do. */
public record MultiPolygon(List<List<Positions>> coordinates) implements Geometry {
  /** Copies the lists, closing any ring that does not end where it starts. */
  public MultiPolygon {
    coordinates = coordinates.stream().map(Positions::closed).toList();
  }

  /** Takes polygons as GeoJSON writes them. */
  public MultiPolygon(double[][][][] coordinates) {
    this(Arrays.stream(coordinates).map(Positions::listOf).toList());
  }
}
