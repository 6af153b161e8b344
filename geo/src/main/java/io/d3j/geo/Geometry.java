package io.d3j.geo;

/** A GeoJSON geometry, or the whole {@link Sphere}. */
public sealed interface Geometry extends GeoJson
    permits GeoPoint,
        MultiPoint,
        LineString,
        MultiLineString,
        Polygon,
        MultiPolygon,
        GeometryCollection,
        Sphere {
  /** Returns this. */
  @Override
  default Geometry geometry() {
    return this;
  }
}
