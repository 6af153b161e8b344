package io.d3j.spatial;

import io.d3j.geo.GeoObject;
import io.d3j.geo.MultiPolygon;
import io.d3j.geo.Positions;
import java.util.List;

/**
 * The region where a field is at least a value. Draw it with {@code geoPath()}.
 *
 * @param value the threshold
 * @param geometry the region in planar coordinates, which may have no polygons
 */
public record Contour(double value, MultiPolygon geometry) implements GeoObject {
  /** Returns the polygons, each an outer ring and then its holes. */
  public List<List<Positions>> coordinates() {
    return geometry.coordinates();
  }
}
