package io.d3j.geo;

import org.jspecify.annotations.Nullable;

/** A geometry with an id and properties. */
public final class Feature implements GeoJson {
  private final @Nullable Geometry geometry;

  /** Makes a feature with no id and no properties. */
  public Feature(@Nullable Geometry geometry) {
    this.geometry = geometry;
  }

  @Override
  public @Nullable Geometry geometry() {
    return geometry;
  }
}
