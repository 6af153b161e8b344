package io.d3j.shape;

import io.d3j.array.IndexedPredicate;
import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.path.PathSink;
import io.d3j.path.Positioned;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Draws a line around the origin, with angles in radians clockwise from twelve o'clock. By default
 * a row is a {@link Positioned}, a pair of numbers in an array or a list, or anything with an
 * {@code x} and a {@code y}.
 *
 * @param <D> the type of a row
 */
public final class LineRadial<D> extends SeriesGenerator<D, LineRadial<D>> {
  private IndexedToDoubleFunction<D> angle = Accessors::x;
  private IndexedToDoubleFunction<D> radius = Accessors::y;

  LineRadial() {}

  @Override
  public void draw(Iterable<? extends D> rows, int index, PathSink sink) {
    Tracing.line(rows, defined, angle, radius, new RadialCurve(curve().apply(sink)));
  }

  /** Returns the path data with accessors for this call alone; the rows give them their type. */
  public <T extends D> @Nullable String apply(
      Iterable<T> rows, ToDoubleFunction<? super T> angle, ToDoubleFunction<? super T> radius) {
    return copy().<T>angle(angle).radius(radius).apply(rows);
  }

  /**
   * Returns the path data for columns of coordinates, with a gap at each {@code NaN}. Accessors
   * play no part.
   *
   * @throws IllegalArgumentException if the columns differ in length
   */
  public @Nullable String apply(double[] angle, double[] radius) {
    return output(angle.length, sink -> draw(angle, radius, sink));
  }

  /** Draws columns of coordinates to a sink, with a gap at each {@code NaN}. */
  public void draw(double[] angle, double[] radius, PathSink sink) {
    Tracing.line(angle, radius, new RadialCurve(curve().apply(sink)));
  }

  /** Returns the accessor of the angle. */
  public IndexedToDoubleFunction<D> angle() {
    return angle;
  }

  /** Sets the angle to a constant. */
  public LineRadial<D> angle(double angle) {
    return angle((D d, int i) -> angle);
  }

  /** Sets the angle from the datum. */
  public <T extends D> LineRadial<T> angle(ToDoubleFunction<? super T> angle) {
    return angle(Accessors.<T>indexed(angle));
  }

  /** Sets the angle from the datum and its index. */
  public <T extends D> LineRadial<T> angle(IndexedToDoubleFunction<? super T> angle) {
    this.angle = Accessors.retype(angle);
    return Accessors.retype(this);
  }

  /** Returns the accessor of the radius. */
  public IndexedToDoubleFunction<D> radius() {
    return radius;
  }

  /** Sets the radius to a constant. */
  public LineRadial<D> radius(double radius) {
    return radius((D d, int i) -> radius);
  }

  /** Sets the radius from the datum. */
  public <T extends D> LineRadial<T> radius(ToDoubleFunction<? super T> radius) {
    return radius(Accessors.<T>indexed(radius));
  }

  /** Sets the radius from the datum and its index. */
  public <T extends D> LineRadial<T> radius(IndexedToDoubleFunction<? super T> radius) {
    this.radius = Accessors.retype(radius);
    return Accessors.retype(this);
  }

  /** Leaves a gap at each row that fails the test. */
  public <T extends D> LineRadial<T> defined(Predicate<? super T> defined) {
    return defined((T d, int i) -> defined.test(d));
  }

  /** Leaves a gap at each row that, with its index, fails the test. */
  public <T extends D> LineRadial<T> defined(IndexedPredicate<? super T> defined) {
    this.defined = Accessors.retype(defined);
    return Accessors.retype(this);
  }

  @Override
  public LineRadial<D> copy() {
    return withSameStyle(new LineRadial<D>()).angle(angle).radius(radius);
  }
}
