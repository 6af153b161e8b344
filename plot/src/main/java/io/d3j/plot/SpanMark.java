package io.d3j.plot;

import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A mark that reaches from one value to another.
 *
 * @param <D> the type of the data
 * @param <M> the type of the mark, which setters return
 */
public abstract class SpanMark<D, M extends SpanMark<D, M>> extends DataMark<D, M> {
  SpanMark(@Nullable Iterable<D> data) {
    super(data);
  }

  /** Sets where the mark starts horizontally to a column. */
  public M x1(String name) {
    return set("x1", Channel.of(name));
  }

  /** Sets where the mark starts horizontally from each datum. */
  public M x1(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("x1", Channel.of(accessor));
  }

  /** Sets where the mark starts horizontally to one value, in the units of the data. */
  public M x1(double value) {
    return set("x1", Channel.constant(value));
  }

  /** Sets where the mark starts horizontally to an array with a value for each datum. */
  public M x1(double[] values) {
    return set("x1", Channel.of(values));
  }

  /** Sets where the mark starts horizontally to a channel. */
  public M x1(Channel<? super D> channel) {
    return set("x1", channel);
  }

  /** Sets where the mark ends horizontally to a column. */
  public M x2(String name) {
    return set("x2", Channel.of(name));
  }

  /** Sets where the mark ends horizontally from each datum. */
  public M x2(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("x2", Channel.of(accessor));
  }

  /** Sets where the mark ends horizontally to one value, in the units of the data. */
  public M x2(double value) {
    return set("x2", Channel.constant(value));
  }

  /** Sets where the mark ends horizontally to an array with a value for each datum. */
  public M x2(double[] values) {
    return set("x2", Channel.of(values));
  }

  /** Sets where the mark ends horizontally to a channel. */
  public M x2(Channel<? super D> channel) {
    return set("x2", channel);
  }

  /** Sets where the mark starts vertically to a column. */
  public M y1(String name) {
    return set("y1", Channel.of(name));
  }

  /** Sets where the mark starts vertically from each datum. */
  public M y1(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("y1", Channel.of(accessor));
  }

  /** Sets where the mark starts vertically to one value, in the units of the data. */
  public M y1(double value) {
    return set("y1", Channel.constant(value));
  }

  /** Sets where the mark starts vertically to an array with a value for each datum. */
  public M y1(double[] values) {
    return set("y1", Channel.of(values));
  }

  /** Sets where the mark starts vertically to a channel. */
  public M y1(Channel<? super D> channel) {
    return set("y1", channel);
  }

  /** Sets where the mark ends vertically to a column. */
  public M y2(String name) {
    return set("y2", Channel.of(name));
  }

  /** Sets where the mark ends vertically from each datum. */
  public M y2(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("y2", Channel.of(accessor));
  }

  /** Sets where the mark ends vertically to one value, in the units of the data. */
  public M y2(double value) {
    return set("y2", Channel.constant(value));
  }

  /** Sets where the mark ends vertically to an array with a value for each datum. */
  public M y2(double[] values) {
    return set("y2", Channel.of(values));
  }

  /** Sets where the mark ends vertically to a channel. */
  public M y2(Channel<? super D> channel) {
    return set("y2", channel);
  }

  static String other(String dimension) {
    return dimension.equals("x") ? "y" : "x";
  }

  /**
   * Stacks a lone value; gives a lone end a start, at the value if there is one and else at zero.
   */
  static void stackOrGround(Sheet sheet, String along, Scene scene) {
    if (sheet.find(along + "1", along + "2") == null) {
      Column lengths = sheet.find(along);
      if (lengths != null
          && lengths.isCategorical()
          && Double.isNaN(Values.number(lengths.first()))) {
        scene.warn(
            "The length "
                + along
                + " holds text, such as \""
                + lengths.first()
                + "\", so nothing is drawn. Give it numbers, or swap x and y: use the mark that ends in "
                + other(along).toUpperCase(Locale.ROOT)
                + ".");
      }
      if (lengths != null) {
        new StackTransform(along).apply(sheet, scene.figure.limits);
      }
    } else {
      ground(sheet, along);
    }
  }

  static void ground(Sheet sheet, String along) {
    if (sheet.find(along, along + "1", along + "2") == null) {
      return;
    }
    sheet.fallBack(sheet.has(along + "2") ? along + "1" : along + "2", along);
    sheet.columns.putIfAbsent(along + "1", sheet.zeros());
    sheet.columns.putIfAbsent(along + "2", sheet.zeros());
  }
}
