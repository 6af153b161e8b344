package io.d3j.shape;

import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.path.Linked;
import io.d3j.path.Positioned;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Adapts the forms in which accessors and data are given, and supplies the default accessors. */
final class Accessors {
  /** The index passed to accessors by callers that have none. */
  static final int NO_INDEX = -1;

  private Accessors() {}

  /**
   * Changes type arguments alone. Setters narrow a generator's datum type as they store an
   * accessor, so every stored accessor accepts the narrowest type.
   */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T> T retype(Object value) {
    return (T) value;
  }

  static <T> IndexedToDoubleFunction<T> indexed(ToDoubleFunction<? super T> accessor) {
    Objects.requireNonNull(accessor, "accessor");
    return (d, i) -> accessor.applyAsDouble(d);
  }

  /** Wraps a {@code (d, i)} accessor of a single shape, so that it never sees a made-up index. */
  static <T> IndexedToDoubleFunction<T> needingIndex(IndexedToDoubleFunction<? super T> accessor) {
    return (d, i) -> accessor.applyAsDouble(d, checkIndex(i));
  }

  static int checkIndex(int index) {
    if (index == NO_INDEX) {
      throw new IllegalStateException(
          "An accessor of this shape takes (d, i), but no index was given: pass it after the datum, as in apply(d, i)");
    }
    return index;
  }

  static double x(@Nullable Object point, int index) {
    return point instanceof Positioned p ? p.x() : coordinate(point, 0, "x");
  }

  static double y(@Nullable Object point, int index) {
    return point instanceof Positioned p ? p.y() : coordinate(point, 1, "y");
  }

  private static double coordinate(@Nullable Object point, int position, String name) {
    if (point instanceof double[] pair && position < pair.length) {
      return pair[position];
    }
    return Defaults.isSequence(point)
        ? Defaults.item(point, position)
        : Defaults.number(point, name);
  }

  static Object source(Object link) {
    return link instanceof Linked<?> l ? l.source() : Defaults.require(link, "source");
  }

  static Object target(Object link) {
    return link instanceof Linked<?> l ? l.target() : Defaults.require(link, "target");
  }

  static <T> List<T> list(Iterable<? extends T> items) {
    if (items instanceof Collection<? extends T> collection) {
      return Collections.unmodifiableList(new ArrayList<>(collection));
    }
    List<T> list = new ArrayList<>();
    items.forEach(list::add);
    return Collections.unmodifiableList(list);
  }

  static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
