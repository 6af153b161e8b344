package io.d3j.geo;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A geometry with an id and properties. */
public final class Feature extends Attributed implements GeoJson {
  private final @Nullable Geometry geometry;
  private final Map<String, @Nullable Object> foreignMembers;

  /** Makes a feature with no id and no properties. */
  public Feature(@Nullable Geometry geometry) {
    this(geometry, Map.of());
  }

  /**
   * Makes a feature with no id, and a deep copy of some properties. Numbers become doubles; a value
   * that JSON has no type for, such as a date, becomes its text.
   */
  public Feature(@Nullable Geometry geometry, Map<String, ? extends @Nullable Object> properties) {
    this(null, JsonValues.copyOf(properties), geometry, Map.of());
  }

  Feature(
      @Nullable Object id,
      Map<String, @Nullable Object> properties,
      @Nullable Geometry geometry,
      Map<String, @Nullable Object> foreignMembers) {
    super(id, properties);
    this.geometry = geometry;
    this.foreignMembers = foreignMembers;
  }

  @Override
  public @Nullable Geometry geometry() {
    return geometry;
  }

  /** Returns the members that GeoJSON gives no meaning to, and any {@code bbox}. */
  public Map<String, @Nullable Object> foreignMembers() {
    return foreignMembers;
  }

  /** Returns a copy with another id, or none. */
  public Feature withId(@Nullable String newId) {
    return new Feature(newId, properties(), geometry, foreignMembers);
  }

  /** Returns a copy with a numeric id. */
  public Feature withId(long newId) {
    return new Feature(JsonValues.copyOf(newId), properties(), geometry, foreignMembers);
  }

  /** Returns a copy with a property added or replaced. */
  public Feature withProperty(String name, @Nullable Object value) {
    Map<String, @Nullable Object> changed = new LinkedHashMap<>(properties());
    changed.put(name, JsonValues.copyOf(value));
    return new Feature(id, Collections.unmodifiableMap(changed), geometry, foreignMembers);
  }

  /** Returns a copy with another geometry, and without a {@code bbox}, which would be stale. */
  public Feature withGeometry(@Nullable Geometry newGeometry) {
    Map<String, @Nullable Object> kept = new LinkedHashMap<>(foreignMembers);
    kept.remove("bbox");
    return new Feature(id, properties(), newGeometry, Collections.unmodifiableMap(kept));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Feature that
        && Objects.equals(id, that.id)
        && properties().equals(that.properties())
        && Objects.equals(geometry, that.geometry)
        && foreignMembers.equals(that.foreignMembers);
  }

  /** Leaves out the geometry, so that a feature is a cheap key. */
  @Override
  public int hashCode() {
    int hash = Objects.hash(id, properties());
    return id == null && properties().isEmpty() ? Objects.hashCode(geometry) : hash;
  }

  @Override
  public String toString() {
    String type = geometry == null ? "null" : geometry.type();
    return "Feature[id=" + id() + ", properties=" + properties() + ", geometry=" + type + "]";
  }
}
