package io.d3j.plot;

import io.d3j.time.TimeInterval;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A mark whose spans can come from an interval, and be inset: a bar, rect, cell, rule or tick.
 *
 * @param <D> the type of the data
 * @param <M> the type of the mark, which setters return
 */
public abstract class IntervalMark<D, M extends IntervalMark<D, M>> extends SpanMark<D, M> {
  private @Nullable Interval interval;

  IntervalMark(@Nullable Iterable<D> data) {
    super(data);
  }

  /** Gives each number the span between the multiples of the step around it. */
  public M interval(double step) {
    interval = Interval.of(step);
    return self();
  }

  /** Gives each date the span of its day, month or other interval. */
  public M interval(TimeInterval step) {
    interval = Interval.of(step);
    return self();
  }

  /** Shrinks each shape on every side. */
  public M inset(double pixels) {
    insetTop(pixels).insetRight(pixels).insetBottom(pixels).insetLeft(pixels);
    return self();
  }

  /** Shrinks each shape at the top. */
  public M insetTop(double pixels) {
    constant("insetTop", pixels);
    return self();
  }

  /** Shrinks each shape on the right. */
  public M insetRight(double pixels) {
    constant("insetRight", pixels);
    return self();
  }

  /** Shrinks each shape at the bottom. */
  public M insetBottom(double pixels) {
    constant("insetBottom", pixels);
    return self();
  }

  /** Shrinks each shape on the left. */
  public M insetLeft(double pixels) {
    constant("insetLeft", pixels);
    return self();
  }

  /**
   * Gives a dimension its spans. Where two dimensions could take them, one must be of the
   * interval's kind.
   */
  final void applyInterval(Sheet sheet, String dimension, boolean ifSameKind) {
    Column values = sheet.find(dimension);
    if (interval == null
        || values == null
        || sheet.find(dimension + "1", dimension + "2") != null) {
      return;
    }
    if (ifSameKind && !interval.suits(values)) {
      return;
    }
    Column start = interval.floor(values);
    sheet.span(dimension, start, start.map(interval::next));
    sheet.separate(dimension);
  }

  /** Where each shape begins and ends along one dimension, after insets. */
  record Extent(IntToDoubleFunction start, IntToDoubleFunction end) {
    double length(int row) {
      return Math.max(0, end.applyAsDouble(row) - start.applyAsDouble(row));
    }
  }

  /** Covers the span, or else the band, or else the frame. */
  final Extent extent(Layer layer, Scene scene, String dimension) {
    boolean horizontal = dimension.equals("x");
    String first = positions().contains(dimension) ? dimension : dimension + "1";
    double gap = layer.number("gap" + dimension, 0);
    boolean isInset =
        constants.containsKey(horizontal ? "insetLeft" : "insetTop")
            || constants.containsKey(horizontal ? "insetRight" : "insetBottom");
    double before = number(horizontal ? "insetLeft" : "insetTop", isInset ? 0 : gap);
    double after = number(horizontal ? "insetRight" : "insetBottom", isInset ? 0 : gap);
    double[] starts = layer.numbers(first);
    if (starts == null || layer.isCollapsed(first)) {
      double low = horizontal ? scene.panel.x(-1) : scene.panel.y(-1);
      double high = horizontal ? scene.panel.x(1) : scene.panel.y(1);
      return new Extent(row -> low + before, row -> high - after);
    }
    double[] given = first.equals(dimension) ? null : layer.numbers(dimension + "2");
    double[] ends = given == null ? starts : given;
    double band = layer.bandwidth(first);

    return new Extent(
        row -> Math.min(starts[row], ends[row]) + before,
        row -> Math.max(starts[row], ends[row]) + band - after);
  }
}
