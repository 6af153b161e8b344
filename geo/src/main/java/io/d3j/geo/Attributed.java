package io.d3j.geo;

import io.d3j.format.internal.NumberParser;
import io.d3j.format.internal.NumberText;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What features and TopoJSON's geometries have besides their shape: an id and properties. */
public abstract sealed class Attributed permits Feature, TopoGeometry {
  /** A string or a number, kept apart so that it is written as it was read. */
  final @Nullable Object id;

  private final Map<String, @Nullable Object> properties;

  /** Takes over an unmodifiable map. */
  Attributed(@Nullable Object id, Map<String, @Nullable Object> properties) {
    this.id = id;
    this.properties = properties;
  }

  /** Returns the id as text, with any leading zeros, or null if there is none. */
  public final @Nullable String id() {
    return text(id);
  }

  /** Returns the id as a number, D3's {@code +d.id}, or NaN if it is none. */
  public final double idNumber() {
    return numeric(id);
  }

  /**
   * Returns the properties, unmodifiable and in order. A value is null, a {@code String}, a {@code
   * Boolean}, a {@code List}, a {@code Map} or a {@code Double}; but a whole number too long for a
   * double is a {@code BigInteger}.
   */
  public final Map<String, @Nullable Object> properties() {
    return properties;
  }

  /** Returns a property as text, or null if it is null or missing. */
  public final @Nullable String string(String property) {
    return text(properties.get(property));
  }

  /** Returns a property that is a number or spells one; otherwise NaN. */
  public final double number(String property) {
    return numeric(properties.get(property));
  }

  private static @Nullable String text(@Nullable Object value) {
    if (value instanceof Double number) {
      return NumberText.of(number);
    }
    return value == null ? null : value.toString();
  }

  private static double numeric(@Nullable Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    return value instanceof String text && !text.isBlank() ? NumberParser.parse(text) : Double.NaN;
  }
}
