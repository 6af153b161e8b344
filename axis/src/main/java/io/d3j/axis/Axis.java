package io.d3j.axis;

import io.d3j.array.IndexedFunction;
import io.d3j.dom.internal.font.TextFont;
import io.d3j.path.Bounds;
import io.d3j.scale.AxisScale;
import io.d3j.scale.Scale;
import io.d3j.selection.NoValue;
import io.d3j.selection.SelectionOrTransition;
import io.d3j.selection.Selections;
import io.d3j.time.TimeInterval;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The line, ticks and labels for a scale. Give it to {@code call} on a selection of groups, or on a
 * transition to animate it from the last drawing. It reads its scale anew each time.
 *
 * @param <D> the type of the tick values: {@code Double}, {@code Instant} or a band's key
 */
@SuppressWarnings("overloads") // A null picks the NoValue overload.
public final class Axis<D> implements Consumer<SelectionOrTransition<?, ?>> {
  private final Orientation side;
  private @Nullable AxisScale<D> scale;
  private TickRequest request = TickRequest.DEFAULT;
  private @Nullable List<?> tickValues;
  private @Nullable IndexedFunction<? super D, ?> tickFormat;
  private double tickSizeInner = 6;
  private double tickSizeOuter = 6;
  private double tickPadding = 3;
  private double offset = 0.5;
  private LabelOverlap labelOverlap = LabelOverlap.ALLOW;

  Axis(Orientation side) {
    this.side = side;
  }

  /** Draws the axis in each element of a selection or a transition. */
  @Override
  public void accept(SelectionOrTransition<?, ?> context) {
    new AxisRenderer<>(this, side, context).draw(values(), labels());
  }

  /** The same as {@link #accept}: D3's {@code axis(selection)}. */
  public void apply(SelectionOrTransition<?, ?> context) {
    accept(context);
  }

  List<D> values() {
    return tickValues == null ? request.values(scale()) : DomainValues.convert(tickValues, scale());
  }

  IndexedFunction<? super D, ?> labels() {
    if (tickFormat != null) {
      return tickFormat;
    }
    Function<D, String> labels = request.labels(scale());
    return (d, i) -> labels.apply(d);
  }

  /**
   * Returns the scale.
   *
   * @throws IllegalStateException if none is set
   */
  public AxisScale<D> scale() {
    if (scale == null) {
      throw new IllegalStateException(
          "The axis has no scale: pass one to axisBottom(x) or to scale(x)");
    }
    return scale;
  }

  /** Sets the scale, and returns this axis typed by its domain. */
  @SuppressWarnings(
      "unchecked") // A tick format for another type fails as it would in D3: when called.
  public <E> Axis<E> scale(Scale<E, ? extends Number> newScale) {
    var retyped = (Axis<E>) this;
    retyped.scale =
        newScale instanceof AxisScale<?> positions
            ? (AxisScale<E>) positions
            : AxisScale.of(Objects.requireNonNull(newScale, "scale"));
    return retyped;
  }

  /** Asks for about a number of ticks. */
  public Axis<D> ticks(double count) {
    return tickArguments(count);
  }

  /**
   * Asks for about a number of ticks, labelled by a specifier such as {@code "%"} or {@code "%b"}.
   */
  public Axis<D> ticks(double count, String specifier) {
    return tickArguments(count, specifier);
  }

  /** Asks for about a number of ticks; a log scale labels only some of them with the function. */
  public Axis<D> ticks(double count, Function<? super D, ?> format) {
    return tickArguments(count, format);
  }

  /** Asks a time scale for a tick at each boundary of an interval; null restores the default. */
  public Axis<D> ticks(@Nullable TimeInterval interval) {
    return tickArguments(interval, null);
  }

  /** Sets an interval and a specifier. {@code ticks(null, "s")} sets the specifier alone. */
  public Axis<D> ticks(@Nullable TimeInterval interval, String specifier) {
    return tickArguments(interval, specifier);
  }

  /** Sets an interval, or the default spacing for null, and a function for the labels. */
  public Axis<D> ticks(@Nullable TimeInterval interval, Function<? super D, ?> format) {
    return tickArguments(interval, format);
  }

  /** Returns what {@code ticks} was last given. */
  public List<@Nullable Object> tickArguments() {
    return request.toList();
  }

  /** Sets the first argument of {@code ticks}: a count or an interval. */
  public Axis<D> tickArguments(Object countOrInterval) {
    return tickArguments(countOrInterval, null);
  }

  /** Sets both arguments of {@code ticks}. */
  public Axis<D> tickArguments(@Nullable Object countOrInterval, @Nullable Object format) {
    request = new TickRequest(countOrInterval, format);
    return this;
  }

  /** Returns the explicit tick values, or null if the scale chooses them. */
  public @Nullable List<D> tickValues() {
    return tickValues == null ? null : values();
  }

  /** Puts the ticks at exactly these values: any kind of number or date, or keys. */
  public Axis<D> tickValues(@Nullable Iterable<?> values) {
    List<Object> copy = new ArrayList<>();
    if (values != null) {
      values.forEach(copy::add);
    }
    tickValues = values == null ? null : copy;
    return this;
  }

  /** Puts the ticks at exactly these values, given one by one or as an array of any kind. */
  public Axis<D> tickValues(Object first, Object... rest) {
    return tickValues(DomainValues.listed(first, rest));
  }

  /** Returns the function that labels the ticks, or null if the scale does. */
  public @Nullable IndexedFunction<? super D, ?> tickFormat() {
    return tickFormat;
  }

  /** Labels each tick by a function of its value and index. */
  public Axis<D> tickFormat(IndexedFunction<? super D, ?> format, NoValue... none) {
    tickFormat = format;
    return this;
  }

  /** Labels each tick by a function of its value, such as {@code format(",.0f")}. */
  public Axis<D> tickFormat(Function<? super D, ?> format) {
    return tickFormat((d, i) -> format.apply(d));
  }

  /** Gives every tick one label: {@code ""} for grid lines. For a specifier, use {@code ticks}. */
  public Axis<D> tickFormat(CharSequence label) {
    String text = label.toString();
    return tickFormat((d, i) -> text);
  }

  /** Lets the scale label the ticks again: {@code tickFormat(null)}. */
  public Axis<D> tickFormat(@Nullable NoValue none) {
    tickFormat = null;
    return this;
  }

  /** Returns the length of the inner ticks. */
  public double tickSize() {
    return tickSizeInner;
  }

  /** Sets the length of both the inner and the outer ticks. */
  public Axis<D> tickSize(double size) {
    return tickSizeInner(size).tickSizeOuter(size);
  }

  /** Returns the length of the ticks' lines, 6 by default. */
  public double tickSizeInner() {
    return tickSizeInner;
  }

  /** Sets the length of the ticks' lines; a negative one runs into the chart. */
  public Axis<D> tickSizeInner(double size) {
    tickSizeInner = size;
    return this;
  }

  /** Returns the length of the square ends of the axis's line, 6 by default. */
  public double tickSizeOuter() {
    return tickSizeOuter;
  }

  /** Sets the length of the square ends of the axis's line. */
  public Axis<D> tickSizeOuter(double size) {
    tickSizeOuter = size;
    return this;
  }

  /** Returns the gap between a tick and its label, 3 by default. */
  public double tickPadding() {
    return tickPadding;
  }

  /** Sets the gap between a tick and its label. */
  public Axis<D> tickPadding(double padding) {
    tickPadding = padding;
    return this;
  }

  /** Returns the shift that keeps lines crisp, 0.5 by default. */
  public double offset() {
    return offset;
  }

  /** Sets the shift that keeps lines crisp; 0 suits dense screens. */
  public Axis<D> offset(double shift) {
    offset = shift;
    return this;
  }

  /** Returns what is done about labels that would collide: nothing, by default. */
  public LabelOverlap labelOverlap() {
    return labelOverlap;
  }

  /** Sets what is done about labels that would collide. */
  public Axis<D> labelOverlap(LabelOverlap remedy) {
    labelOverlap = Objects.requireNonNull(remedy, "remedy");
    return this;
  }

  /** Returns the room that the ticks and labels need beside the line, in whole pixels. */
  public double margin() {
    return margin("10px sans-serif");
  }

  /**
   * Returns the room needed in a font, given as CSS: {@code "bold 12px serif"}.
   *
   * @throws IllegalArgumentException if that is not a font
   */
  public double margin(String font) {
    TextFont.parse(font); // A style would pass over an invalid one in silence.
    Bounds box = Selections.create("svg").append("g").style("font", font).call(this).getBBox();
    double near = side.vertical ? box.x0() : box.y0();
    double far = side.vertical ? box.x1() : box.y1();
    return Math.max(0, Math.ceil(side.sign < 0 ? -near : far));
  }
}
