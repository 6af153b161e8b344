package io.d3j.spatial;

import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.array.internal.Numbers;
import io.d3j.format.internal.NumberText;
import io.d3j.path.Bounds;
import io.d3j.path.Point;
import io.d3j.path.Positioned;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Reads points and numbers from the forms in which callers give them. */
final class Coordinates {
  private Coordinates() {}

  static double x(@Nullable Object point) {
    return point instanceof Positioned p ? p.x() : item(point, 0);
  }

  static double y(@Nullable Object point) {
    return point instanceof Positioned p ? p.y() : item(point, 1);
  }

  private static double item(@Nullable Object point, int index) {
    if (point == null) {
      return Double.NaN;
    } else if (point instanceof double[] pair && pair.length > 1) {
      return pair[index];
    } else if (point instanceof int[] pair && pair.length > 1) {
      return pair[index];
    } else if (point instanceof List<?> pair && pair.size() > 1) {
      return Numbers.of(pair.get(index));
    } else if (point instanceof Object[] pair && pair.length > 1) {
      return Numbers.of(pair[index]);
    }
    throw new IllegalArgumentException(
        "Cannot read a point from "
            + Numbers.describe(point)
            + ": give a pair of numbers, a Positioned, or accessors for x and y");
  }

  static boolean areFinite(double x, double y) {
    return Double.isFinite(x) && Double.isFinite(y);
  }

  static double squaredLength(double dx, double dy) {
    return dx * dx + dy * dy;
  }

  static <T> IndexedToDoubleFunction<T> indexed(ToDoubleFunction<? super T> accessor) {
    Objects.requireNonNull(accessor, "accessor");
    return (d, i) -> accessor.applyAsDouble(d);
  }

  /** Returns x0, y0, x1, y1 and so on. */
  static <T extends @Nullable Object> double[] flatten(
      Iterable<T> data,
      IndexedToDoubleFunction<? super T> x,
      IndexedToDoubleFunction<? super T> y) {
    var flat = new PointList();
    for (T datum : data) {
      flat.add(x.applyAsDouble(datum, flat.size()), y.applyAsDouble(datum, flat.size()));
    }
    return flat.toArray();
  }

  static double[] numbers(Iterable<?> values) {
    return StreamSupport.stream(values.spliterator(), false).mapToDouble(Numbers::of).toArray();
  }

  /** Changes type arguments alone, for setters that narrow the datum type to their accessor's. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T> T narrow(Object value) {
    return (T) value;
  }

  static double atLeast(double minimum, double value, String name) {
    if (!(value >= minimum && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          "Invalid "
              + name
              + " "
              + NumberText.of(value)
              + ": it must be finite and at least "
              + NumberText.of(minimum));
    }
    return value;
  }

  static Bounds checked(Bounds box) {
    if (!(areFinite(box.width(), box.height()) && box.width() >= 0 && box.height() >= 0)) {
      throw new IllegalArgumentException(
          "Invalid bounds "
              + new Point(box.x0(), box.y0())
              + " to "
              + new Point(box.x1(), box.y1())
              + ": give finite numbers in the order xmin, ymin, xmax, ymax");
    }
    return box;
  }
}
