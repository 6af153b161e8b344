package io.d3j.axis;

import io.d3j.scale.Scale;

/** The functions of d3-axis. An axis is drawn at the origin: move its group to place it. */
public final class Axes {
  private Axes() {}

  /** Returns a horizontal axis with its ticks above, for any scale whose output is a number. */
  public static <D> Axis<D> axisTop(Scale<D, ? extends Number> scale) {
    return axisTop().scale(scale);
  }

  /** Returns a horizontal axis with its ticks above, whose scale is yet to be set. */
  public static Axis<Object> axisTop() {
    return new Axis<>(Orientation.TOP);
  }

  /**
   * Returns a vertical axis with its ticks to the right, for any scale whose output is a number.
   */
  public static <D> Axis<D> axisRight(Scale<D, ? extends Number> scale) {
    return axisRight().scale(scale);
  }

  /** Returns a vertical axis with its ticks to the right, whose scale is yet to be set. */
  public static Axis<Object> axisRight() {
    return new Axis<>(Orientation.RIGHT);
  }

  /** Returns a horizontal axis with its ticks below, for any scale whose output is a number. */
  public static <D> Axis<D> axisBottom(Scale<D, ? extends Number> scale) {
    return axisBottom().scale(scale);
  }

  /** Returns a horizontal axis with its ticks below, whose scale is yet to be set. */
  public static Axis<Object> axisBottom() {
    return new Axis<>(Orientation.BOTTOM);
  }

  /** Returns a vertical axis with its ticks to the left, for any scale whose output is a number. */
  public static <D> Axis<D> axisLeft(Scale<D, ? extends Number> scale) {
    return axisLeft().scale(scale);
  }

  /** Returns a vertical axis with its ticks to the left, whose scale is yet to be set. */
  public static Axis<Object> axisLeft() {
    return new Axis<>(Orientation.LEFT);
  }
}
