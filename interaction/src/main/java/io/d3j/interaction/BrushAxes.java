package io.d3j.interaction;

import io.d3j.path.Bounds;
import io.d3j.path.Positioned;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The dimensions that a brush selects in. */
enum BrushAxes {
  X(true, false),
  Y(false, true),
  XY(true, true);

  final boolean x;
  final boolean y;

  BrushAxes(boolean x, boolean y) {
    this.x = x;
    this.y = y;
  }

  boolean hasHandle(BrushPart part) {
    return part.isHandle() && (x || part.sideX == 0) && (y || part.sideY == 0);
  }

  /** Reads a selection in any form that {@link Brush#move} takes. */
  @Nullable Bounds read(@Nullable Object selection, Bounds extent) {
    if (selection == null) {
      return null;
    }
    List<Double> n = new ArrayList<>();
    boolean numeric = collect(selection, n, 2) && n.stream().allMatch(Double::isFinite);
    if (!numeric || (n.size() != 4 && (this == XY || n.size() != 2))) {
      throw new IllegalArgumentException(
          "Invalid brush selection "
              + (n.isEmpty() ? selection : n)
              + ": give "
              + (this == XY ? "" : "two finite numbers, ")
              + "finite Bounds, or null to clear it");
    }
    boolean pair = n.size() == 2;
    double x0 = x ? n.get(0) : extent.x0();
    double x1 = x ? n.get(pair ? 1 : 2) : extent.x1();
    double y0 = y ? n.get(pair ? 0 : 1) : extent.y0();
    double y1 = y ? n.get(pair ? 1 : 3) : extent.y1();
    // A vertical scale's range runs backwards, and a rect of negative size is not drawn.
    return new Bounds(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
  }

  private static boolean collect(@Nullable Object value, List<Double> numbers, int depth) {
    Iterable<?> items;
    if (value instanceof Number number) {
      return numbers.add(number.doubleValue());
    } else if (value instanceof BrushSelection other) {
      return collect(other.toArray(), numbers, depth);
    } else if (value instanceof Bounds box) {
      items = List.of(box.x0(), box.y0(), box.x1(), box.y1());
    } else if (value instanceof Positioned point) {
      items = List.of(point.x(), point.y());
    } else if (value instanceof double[] array) {
      items = Arrays.stream(array).boxed().toList();
    } else if (value instanceof int[] array) {
      items = Arrays.stream(array).boxed().toList();
    } else if (value instanceof Object[] array) {
      items = Arrays.asList(array);
    } else if (value instanceof Iterable<?> iterable) {
      items = iterable;
    } else {
      return false;
    }
    for (Object item : items) {
      if (depth == 0 || numbers.size() > 4 || !collect(item, numbers, depth - 1)) {
        return false;
      }
    }
    return true;
  }
}
