package io.d3j.geo;

import java.util.List;

/** Separate lines. */
public record MultiLineString(List<Positions> coordinates) implements Geometry {
  /** Copies the list. */
  public MultiLineString {
    coordinates = List.copyOf(coordinates);
  }

  /** Takes lines as GeoJSON writes them. */
  public MultiLineString(double[][][] coordinates) {
    this(Positions.listOf(coordinates));
  }
}
