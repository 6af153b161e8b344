package io.d3j.plot;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a brush has selected. Bounds are a Double or an Instant on a continuous scale, the lesser
 * first; the first and last category on an ordinal one; pixels on a map; and null in a dimension
 * that is not brushed.
 *
 * @param <D> the type of the brush's data
 * @param x1 the lower horizontal bound
 * @param x2 the upper horizontal bound
 * @param y1 the lower vertical bound
 * @param y2 the upper vertical bound
 * @param fx the column of the facet that is brushed, if there are columns
 * @param fy the row of the facet that is brushed, if there are rows
 * @param filter whether a datum, of the brush's data or others like them, is inside
 * @param data those of the brush's data that are inside
 */
public record BrushValue<D>(
    @Nullable Object x1,
    @Nullable Object x2,
    @Nullable Object y1,
    @Nullable Object y2,
    @Nullable Object fx,
    @Nullable Object fy,
    Predicate<D> filter,
    List<D> data) {
  /** Returns {@link #x1()} as the given class: Double, Instant, or that of the categories. */
  public <T> @Nullable T x1(Class<T> type) {
    return type.cast(x1);
  }

  /** Returns {@link #x2()} as the given class: Double, Instant, or that of the categories. */
  public <T> @Nullable T x2(Class<T> type) {
    return type.cast(x2);
  }

  /** Returns {@link #y1()} as the given class: Double, Instant, or that of the categories. */
  public <T> @Nullable T y1(Class<T> type) {
    return type.cast(y1);
  }

  /** Returns {@link #y2()} as the given class: Double, Instant, or that of the categories. */
  public <T> @Nullable T y2(Class<T> type) {
    return type.cast(y2);
  }
}
