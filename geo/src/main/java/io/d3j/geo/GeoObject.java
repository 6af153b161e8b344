package io.d3j.geo;

import org.jspecify.annotations.Nullable;

/**
 * Anything that can be drawn or measured: all of {@link GeoJson}, contours, and any record of yours
 * with a {@code geometry} component.
 *
 * <pre>{@code
 * record Route(String name, LineString geometry) implements GeoObject {}
 * }</pre>
 */
public interface GeoObject {
  /** Returns the shape, or null if there is none. */
  @Nullable Geometry geometry();
}
