package io.d3j.interaction;

import io.d3j.format.internal.NumberText;
import io.d3j.path.Bounds;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The area that a brush has selected. A one-dimensional brush fills its extent the other way.
 * Immutable.
 */
public final class BrushSelection {
  private final BrushAxes axes;
  private final Bounds bounds;

  BrushSelection(BrushAxes axes, Bounds bounds) {
    this.axes = axes;
    this.bounds = bounds;
  }

  /** Returns the left edge. */
  public double x0() {
    return bounds.x0();
  }

  /** Returns the top edge. */
  public double y0() {
    return bounds.y0();
  }

  /** Returns the right edge. */
  public double x1() {
    return bounds.x1();
  }

  /** Returns the bottom edge. */
  public double y1() {
    return bounds.y1();
  }

  /** Returns the four edges. */
  public Bounds bounds() {
    return bounds;
  }

  /** Returns whether a point is inside or on an edge. Only the brushed dimensions count. */
  public boolean contains(double x, double y) {
    return (!axes.x || (x0() <= x && x <= x1())) && (!axes.y || (y0() <= y && y <= y1()));
  }

  /**
   * Returns the lower end, for 0, or the upper end, for 1, of a one-dimensional selection.
   *
   * @throws IllegalStateException if it has two dimensions
   */
  public double get(int index) {
    if (axes == BrushAxes.XY) {
      throw new IllegalStateException(
          "The selection " + this + " has two dimensions: use x0(), y0(), x1() and y1()");
    }
    return toArray()[Objects.checkIndex(index, 2)];
  }

  /**
   * Converts both ends of a one-dimensional selection: {@code selection.map(x::invert)}.
   *
   * @throws IllegalStateException if it has two dimensions
   */
  public <R> List<R> map(DoubleFunction<? extends R> convert) {
    return List.of(convert.apply(get(0)), convert.apply(get(1)));
  }

  /** Returns the two ends, or in two dimensions {@code {x0, y0, x1, y1}}. */
  public double[] toArray() {
    return switch (axes) {
      case X -> new double[] {x0(), x1()};
      case Y -> new double[] {y0(), y1()};
      case XY -> new double[] {x0(), y0(), x1(), y1()};
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BrushSelection that && axes == that.axes && bounds.equals(that.bounds);
  }

  @Override
  public int hashCode() {
    return bounds.hashCode();
  }

  /** Returns the numbers of {@link #toArray}, apart by commas. */
  @Override
  public String toString() {
    return String.join(",", Arrays.stream(toArray()).mapToObj(NumberText::of).toList());
  }
}
