package io.d3j.geo;

import java.util.List;

/** Features, taken together. */
public record FeatureCollection(List<Feature> features) implements GeoJson {
  /** Copies the list. */
  public FeatureCollection {
    features = List.copyOf(features);
  }

  /** Returns the geometries of the features that have one. */
  @Override
  public GeometryCollection geometry() {
    return GeometryCollection.of(features);
  }
}
