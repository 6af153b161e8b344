package io.d3j.axis;

import io.d3j.scale.RampScale;
import io.d3j.scale.Scale;
import io.d3j.scale.SteppedScale;
import io.d3j.selection.Selection;
import io.d3j.shape.SymbolType;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/**
 * The functions of d3-axis, and legends and text fitting. An axis or legend is drawn at the origin:
 * move its group to place it.
 */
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

  /** Returns a legend for a colour scale: a gradient, a row of blocks or swatches, by its kind. */
  public static <D> Legend<D> legendColor(Scale<D, ?> scale) {
    if (scale instanceof RampScale<D, ?> ramp) {
      return new Legend<>((legend, group) -> ColorBar.gradient(ramp, legend, group));
    }
    if (scale instanceof SteppedScale<D, ?> steps) {
      return new Legend<>((legend, group) -> ColorBar.blocks(steps, legend, group));
    }
    return new Legend<>((legend, group) -> LegendEntries.swatches(scale, legend, group));
  }

  /** Returns a legend of circles for a scale whose output is a radius. */
  public static <D> Legend<D> legendSize(Scale<D, ? extends Number> radius) {
    return new Legend<>((legend, group) -> LegendEntries.circles(radius, legend, group));
  }

  /** Returns a legend for a scale whose output is a type of symbol. */
  public static <D> Legend<D> legendSymbol(Scale<D, ? extends SymbolType> scale) {
    return new Legend<>((legend, group) -> LegendEntries.symbols(scale, legend, group));
  }

  /** Returns a component that breaks text into lines no wider than a width. */
  public static TextWrap<Object> wrapText(double width) {
    return new TextWrap<>(d -> width);
  }

  /** Returns a component that breaks text into lines, to a width for each datum. */
  public static <D> TextWrap<D> wrapText(ToDoubleFunction<? super D> width) {
    return new TextWrap<>(width);
  }

  /** Returns a component that cuts text to one line of a width, ending in an ellipsis. */
  public static TextWrap<Object> truncateText(double width) {
    return wrapText(width).maxLines(1);
  }

  /** Returns a component that cuts text to one line, of a width for each datum. */
  public static <D> TextWrap<D> truncateText(ToDoubleFunction<? super D> width) {
    return new TextWrap<D>(width).maxLines(1);
  }

  /** Returns a component that fits an {@code svg} to its content, with 2 units left for strokes. */
  public static Consumer<Selection<?>> fitViewBox() {
    return fitViewBox(2);
  }

  /**
   * Returns a component that sets the view box of an {@code svg} to its content and a padding. An
   * absolute width or height changes with it, so that the content keeps its size.
   */
  public static Consumer<Selection<?>> fitViewBox(double padding) {
    return new ViewBoxFit(padding);
  }
}
