package io.d3j.geo;

import java.util.List;

/**
 * An outer ring and its holes. The inside is on the right of each ring, as in D3 and unlike RFC
 * 7946: a small outer ring winds clockwise, and one that winds the other way covers the rest of the
 * globe.
 */
public record Polygon(List<Positions> coordinates) implements Geometry {
  /** Copies the list, closing any ring that does not end where it starts. */
  public Polygon {
    coordinates = Positions.closed(coordinates);
  }

  /** Takes the outer ring, then the holes. */
  public Polygon(Positions... rings) {
    this(List.of(rings));
  }

  /** Takes rings as GeoJSON writes them. */
  public Polygon(double[][][] coordinates) {
    this(Positions.listOf(coordinates));
  }
}
