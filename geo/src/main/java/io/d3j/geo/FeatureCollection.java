package io.d3j.geo;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Features, taken together.
 *
 * @param features the features, in order
 * @param foreignMembers what else the file had, such as {@code name}, {@code bbox} or {@code crs}
 */
public record FeatureCollection(
    List<Feature> features, Map<String, @Nullable Object> foreignMembers) implements GeoJson {
  /** Copies the list and the map. */
  public FeatureCollection {
    features = List.copyOf(features);
    foreignMembers = JsonValues.copyOf(foreignMembers);
  }

  /** Makes a collection with no foreign members. */
  public FeatureCollection(List<Feature> features) {
    this(features, Map.of());
  }

  /** Returns the geometries of the features that have one. */
  @Override
  public GeometryCollection geometry() {
    return GeometryCollection.of(features);
  }
}
