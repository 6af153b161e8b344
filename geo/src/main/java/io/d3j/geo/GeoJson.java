package io.d3j.geo;

import java.util.List;

/** An object of GeoJSON (RFC 7946). All are immutable, and equal when their contents are. */
public sealed interface GeoJson extends GeoObject permits Geometry, Feature, FeatureCollection {
  /** Returns the {@code type} member, such as {@code "Polygon"}. */
  default String type() {
    return this instanceof GeoPoint ? "Point" : getClass().getSimpleName();
  }

  /** Returns the features of a collection; anything else counts as one feature. */
  default List<Feature> features() {
    return List.of(this instanceof Feature feature ? feature : new Feature(geometry()));
  }
}
