package io.d3j.shape;

import io.d3j.array.IndexedPredicate;
import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.path.PathSink;
import io.d3j.path.Positioned;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Draws a line through a series of rows. By default a row is a {@link Positioned}, a pair of
 * numbers in an array or a list, or anything with an {@code x} and a {@code y}.
 *
 * @param <D> the type of a row
 */
public final class Line<D> extends SeriesGenerator<D, Line<D>> {
  private IndexedToDoubleFunction<D> x = Accessors::x;
  private IndexedToDoubleFunction<D> y = Accessors::y;

  Line() {}

  @Override
  public void draw(Iterable<? extends D> rows, int index, PathSink sink) {
    Tracing.line(rows, defined, x, y, curve().apply(sink));
  }

  /** Returns the path data with accessors for this call alone; the rows give them their type. */
  public <T extends D> @Nullable String apply(
      Iterable<T> rows, ToDoubleFunction<? super T> x, ToDoubleFunction<? super T> y) {
    return copy().<T>x(x).y(y).apply(rows);
  }

  /**
   * Returns the path data for columns of coordinates, with a gap at each {@code NaN}. Accessors
   * play no part.
   *
   * @throws IllegalArgumentException if the columns differ in length
   */
  public @Nullable String apply(double[] x, double[] y) {
    return output(x.length, sink -> draw(x, y, sink));
  }

  /** Draws columns of coordinates to a sink, with a gap at each {@code NaN}. */
  public void draw(double[] x, double[] y, PathSink sink) {
    Tracing.line(x, y, curve().apply(sink));
  }

  /** Returns the accessor of x. */
  public IndexedToDoubleFunction<D> x() {
    return x;
  }

  /** Sets x to a constant. */
  public Line<D> x(double x) {
    return x((D d, int i) -> x);
  }

  /** Sets x from the datum. */
  public <T extends D> Line<T> x(ToDoubleFunction<? super T> x) {
    return x(Accessors.<T>indexed(x));
  }

  /** Sets x from the datum and its index. */
  public <T extends D> Line<T> x(IndexedToDoubleFunction<? super T> x) {
    this.x = Accessors.retype(x);
    return Accessors.retype(this);
  }

  /** Returns the accessor of y. */
  public IndexedToDoubleFunction<D> y() {
    return y;
  }

  /** Sets y to a constant. */
  public Line<D> y(double y) {
    return y((D d, int i) -> y);
  }

  /** Sets y from the datum. */
  public <T extends D> Line<T> y(ToDoubleFunction<? super T> y) {
    return y(Accessors.<T>indexed(y));
  }

  /** Sets y from the datum and its index. */
  public <T extends D> Line<T> y(IndexedToDoubleFunction<? super T> y) {
    this.y = Accessors.retype(y);
    return Accessors.retype(this);
  }

  /** Leaves a gap at each row that fails the test. */
  public <T extends D> Line<T> defined(Predicate<? super T> defined) {
    return defined((T d, int i) -> defined.test(d));
  }

  /** Leaves a gap at each row that, with its index, fails the test. */
  public <T extends D> Line<T> defined(IndexedPredicate<? super T> defined) {
    this.defined = Accessors.retype(defined);
    return Accessors.retype(this);
  }

  @Override
  public Line<D> copy() {
    return withSameStyle(new Line<D>()).x(x).y(y);
  }
}
