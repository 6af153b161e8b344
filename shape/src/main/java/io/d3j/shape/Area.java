package io.d3j.shape;

import io.d3j.array.IndexedPredicate;
import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.path.PathSink;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Draws the area between a top line and a baseline. By default a row is read as a {@link Line}
 * reads it, and the baseline is at zero.
 *
 * @param <D> the type of a row
 */
public final class Area<D> extends SeriesGenerator<D, Area<D>> {
  private IndexedToDoubleFunction<D> x0 = Accessors::x;
  private @Nullable IndexedToDoubleFunction<D> x1;
  private IndexedToDoubleFunction<D> y0 = (d, i) -> 0;
  private @Nullable IndexedToDoubleFunction<D> y1 = Accessors::y;

  Area() {}

  @Override
  public void draw(Iterable<? extends D> rows, int index, PathSink sink) {
    Tracing.area(rows, defined, x0, y0, x1, y1, curve().apply(sink));
  }

  /** Returns the path data with accessors for this call alone; the rows give them their type. */
  public <T extends D> @Nullable String apply(
      Iterable<T> rows,
      ToDoubleFunction<? super T> x,
      ToDoubleFunction<? super T> y0,
      ToDoubleFunction<? super T> y1) {
    return copy().<T>x(x).y0(y0).y1(y1).apply(rows);
  }

  /**
   * Returns the path data for columns of coordinates, with a gap at each {@code NaN}. Accessors
   * play no part.
   *
   * @throws IllegalArgumentException if the columns differ in length
   */
  public @Nullable String apply(double[] x, double[] y0, double[] y1) {
    return output(2L * x.length, sink -> draw(x, y0, y1, sink));
  }

  /** Draws columns of coordinates to a sink, with a gap at each {@code NaN}. */
  public void draw(double[] x, double[] y0, double[] y1, PathSink sink) {
    Tracing.area(x, y0, y1, curve().apply(sink));
  }

  /** Returns the accessor of x of the baseline. */
  public IndexedToDoubleFunction<D> x() {
    return x0;
  }

  /** Sets x of both edges to a constant. */
  public Area<D> x(double x) {
    return x((D d, int i) -> x);
  }

  /** Sets x of both edges from the datum. */
  public <T extends D> Area<T> x(ToDoubleFunction<? super T> x) {
    return x(Accessors.<T>indexed(x));
  }

  /** Sets x of both edges from the datum and its index. */
  public <T extends D> Area<T> x(IndexedToDoubleFunction<? super T> x) {
    x0 = Accessors.retype(x);
    x1 = null;
    return Accessors.retype(this);
  }

  /** Returns the accessor of x of the baseline. */
  public IndexedToDoubleFunction<D> x0() {
    return x0;
  }

  /** Sets x of the baseline to a constant. */
  public Area<D> x0(double x0) {
    return x0((D d, int i) -> x0);
  }

  /** Sets x of the baseline from the datum. */
  public <T extends D> Area<T> x0(ToDoubleFunction<? super T> x0) {
    return x0(Accessors.<T>indexed(x0));
  }

  /** Sets x of the baseline from the datum and its index. */
  public <T extends D> Area<T> x0(IndexedToDoubleFunction<? super T> x0) {
    this.x0 = Accessors.retype(x0);
    return Accessors.retype(this);
  }

  /** Returns the accessor of x of the top line, or null if it is the baseline's. */
  public @Nullable IndexedToDoubleFunction<D> x1() {
    return x1;
  }

  /** Sets x of the top line to a constant. */
  public Area<D> x1(double x1) {
    return x1((D d, int i) -> x1);
  }

  /** Sets x of the top line from the datum. */
  public <T extends D> Area<T> x1(ToDoubleFunction<? super T> x1) {
    return x1(Accessors.<T>indexed(x1));
  }

  /** Sets x of the top line from the datum and its index. */
  public <T extends D> Area<T> x1(@Nullable IndexedToDoubleFunction<? super T> x1) {
    this.x1 = x1 == null ? null : Accessors.retype(x1);
    return Accessors.retype(this);
  }

  /** Returns the accessor of y of the baseline. */
  public IndexedToDoubleFunction<D> y() {
    return y0;
  }

  /** Sets y of both edges to a constant. */
  public Area<D> y(double y) {
    return y((D d, int i) -> y);
  }

  /** Sets y of both edges from the datum. */
  public <T extends D> Area<T> y(ToDoubleFunction<? super T> y) {
    return y(Accessors.<T>indexed(y));
  }

  /** Sets y of both edges from the datum and its index. */
  public <T extends D> Area<T> y(IndexedToDoubleFunction<? super T> y) {
    y0 = Accessors.retype(y);
    y1 = null;
    return Accessors.retype(this);
  }

  /** Returns the accessor of y of the baseline. */
  public IndexedToDoubleFunction<D> y0() {
    return y0;
  }

  /** Sets y of the baseline to a constant. */
  public Area<D> y0(double y0) {
    return y0((D d, int i) -> y0);
  }

  /** Sets y of the baseline from the datum. */
  public <T extends D> Area<T> y0(ToDoubleFunction<? super T> y0) {
    return y0(Accessors.<T>indexed(y0));
  }

  /** Sets y of the baseline from the datum and its index. */
  public <T extends D> Area<T> y0(IndexedToDoubleFunction<? super T> y0) {
    this.y0 = Accessors.retype(y0);
    return Accessors.retype(this);
  }

  /** Returns the accessor of y of the top line, or null if it is the baseline's. */
  public @Nullable IndexedToDoubleFunction<D> y1() {
    return y1;
  }

  /** Sets y of the top line to a constant. */
  public Area<D> y1(double y1) {
    return y1((D d, int i) -> y1);
  }

  /** Sets y of the top line from the datum. */
  public <T extends D> Area<T> y1(ToDoubleFunction<? super T> y1) {
    return y1(Accessors.<T>indexed(y1));
  }

  /** Sets y of the top line from the datum and its index. */
  public <T extends D> Area<T> y1(@Nullable IndexedToDoubleFunction<? super T> y1) {
    this.y1 = y1 == null ? null : Accessors.retype(y1);
    return Accessors.retype(this);
  }

  /** Leaves a gap at each row that fails the test. */
  public <T extends D> Area<T> defined(Predicate<? super T> defined) {
    return defined((T d, int i) -> defined.test(d));
  }

  /** Leaves a gap at each row that, with its index, fails the test. */
  public <T extends D> Area<T> defined(IndexedPredicate<? super T> defined) {
    this.defined = Accessors.retype(defined);
    return Accessors.retype(this);
  }

  /** Returns a new line along the baseline, with the same curve, gaps and output. */
  public Line<D> lineX0() {
    return edge(x0, y0);
  }

  /** Returns a new line along the baseline, with the same curve, gaps and output. */
  public Line<D> lineY0() {
    return edge(x0, y0);
  }

  /**
   * Returns a new line along the edge given by {@code x1} and {@code y0}, with the same curve, gaps
   * and output.
   */
  public Line<D> lineX1() {
    return edge(x1 == null ? x0 : x1, y0);
  }

  /**
   * Returns a new line along the edge given by {@code x0} and {@code y1}, with the same curve, gaps
   * and output.
   */
  public Line<D> lineY1() {
    return edge(x0, y1 == null ? y0 : y1);
  }

  @Override
  public Area<D> copy() {
    return withSameStyle(new Area<D>()).x0(x0).x1(x1).y0(y0).y1(y1);
  }

  @Override
  long pointCount(Iterable<? extends D> rows) {
    return 2 * super.pointCount(rows);
  }

  private Line<D> edge(IndexedToDoubleFunction<D> x, IndexedToDoubleFunction<D> y) {
    return withSameStyle(new Line<D>()).x(x).y(y);
  }
}
