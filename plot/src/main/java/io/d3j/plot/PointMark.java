package io.d3j.plot;

import io.d3j.time.TimeInterval;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A mark at a point: a dot or a text. A dimension that is not set is that of the frame's anchor.
 *
 * @param <D> the type of the data
 * @param <M> the type of the mark, which setters return
 */
public abstract class PointMark<D, M extends PointMark<D, M>> extends DataMark<D, M> {
  Anchor frameAnchor = Anchor.MIDDLE;

  /** The dimension that bare values go to; empty for the form that takes pairs. */
  private final String along;

  private @Nullable Interval interval;

  PointMark(@Nullable Iterable<D> data, String along) {
    super(data);
    this.along = along;
  }

  /** Sets the radius of a dot, or the room that dodging gives a text, to a column. */
  public M r(String name) {
    return set("r", Channel.of(name));
  }

  /** Sets the radius of a dot, or the room that dodging gives a text, from each datum. */
  public M r(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("r", Channel.of(accessor));
  }

  /**
   * Sets the radius of a dot, or the room that dodging gives a text, to a constant, which no scale
   * changes.
   */
  public M r(double value) {
    return constant("r", value);
  }

  /**
   * Sets the radius of a dot, or the room that dodging gives a text, to an array with a value for
   * each datum.
   */
  public M r(double[] values) {
    return set("r", Channel.of(values));
  }

  /** Sets the radius of a dot, or the room that dodging gives a text, to a channel. */
  public M r(Channel<? super D> channel) {
    return set("r", channel);
  }

  /** Sets the clockwise rotation in degrees to a column. */
  public M rotate(String name) {
    return set("rotate", Channel.of(name));
  }

  /** Sets the clockwise rotation in degrees from each datum. */
  public M rotate(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("rotate", Channel.of(accessor));
  }

  /** Sets the clockwise rotation in degrees to a constant, which no scale changes. */
  public M rotate(double value) {
    return constant("rotate", value);
  }

  /** Sets the clockwise rotation in degrees to an array with a value for each datum. */
  public M rotate(double[] values) {
    return set("rotate", Channel.of(values));
  }

  /** Sets the clockwise rotation in degrees to a channel. */
  public M rotate(Channel<? super D> channel) {
    return set("rotate", channel);
  }

  /** Sets where the mark goes in a dimension that is not set; the middle by default. */
  public M frameAnchor(Anchor anchor) {
    frameAnchor = anchor;
    return self();
  }

  /**
   * Moves each number to the middle of its step: y for an X form, x for a Y form, and otherwise
   * both.
   */
  public M interval(double step) {
    interval = Interval.of(step);
    return self();
  }

  /** Moves each date to the middle of its day, month or other interval. */
  public M interval(TimeInterval step) {
    interval = Interval.of(step);
    return self();
  }

  @Override
  final Set<String> positions() {
    return Set.of("x", "y");
  }

  @Override
  void supplyDefaults(Dataset<D> source, Sheet sheet) {
    if (!along.isEmpty()) {
      supplyValues(source, sheet, along, false);
    } else if (frameAnchor == Anchor.MIDDLE) {
      supplyPairs(source, sheet);
    }
  }

  @Override
  void finish(Sheet sheet, Scene scene) {
    for (String dimension : List.of("x", "y")) {
      Column values = sheet.find(dimension);
      Interval step = interval;
      if (step != null
          && values != null
          && (along.isEmpty() ? step.suits(values) : !dimension.equals(along))) {
        sheet.put(dimension, step.floor(values).map(start -> (start + step.next(start)) / 2));
      }
    }
  }

  final IntToDoubleFunction xOf(Layer layer, Scene scene) {
    return layer.centerOr("x", scene.panel.x(frameAnchor.horizontal));
  }

  final IntToDoubleFunction yOf(Layer layer, Scene scene) {
    return layer.centerOr("y", scene.panel.y(frameAnchor.vertical));
  }
}
