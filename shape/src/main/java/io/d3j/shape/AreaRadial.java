package io.d3j.shape;

import io.d3j.array.IndexedPredicate;
import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.path.PathSink;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Draws an area around the origin, with angles in radians clockwise from twelve o'clock. By default
 * a row is read as a {@link LineRadial} reads it, and the baseline is at zero.
 *
 * @param <D> the type of a row
 */
public final class AreaRadial<D> extends SeriesGenerator<D, AreaRadial<D>> {
  private IndexedToDoubleFunction<D> startAngle = Accessors::x;
  private @Nullable IndexedToDoubleFunction<D> endAngle;
  private IndexedToDoubleFunction<D> innerRadius = (d, i) -> 0;
  private @Nullable IndexedToDoubleFunction<D> outerRadius = Accessors::y;

  AreaRadial() {}

  @Override
  public void draw(Iterable<? extends D> rows, int index, PathSink sink) {
    Tracing.area(
        rows,
        defined,
        startAngle,
        innerRadius,
        endAngle,
        outerRadius,
        new RadialCurve(curve().apply(sink)));
  }

  /** Returns the path data with accessors for this call alone; the rows give them their type. */
  public <T extends D> @Nullable String apply(
      Iterable<T> rows,
      ToDoubleFunction<? super T> angle,
      ToDoubleFunction<? super T> innerRadius,
      ToDoubleFunction<? super T> outerRadius) {
    return copy().<T>angle(angle).innerRadius(innerRadius).outerRadius(outerRadius).apply(rows);
  }

  /**
   * Returns the path data for columns of coordinates, with a gap at each {@code NaN}. Accessors
   * play no part.
   *
   * @throws IllegalArgumentException if the columns differ in length
   */
  public @Nullable String apply(double[] angle, double[] innerRadius, double[] outerRadius) {
    return output(2L * angle.length, sink -> draw(angle, innerRadius, outerRadius, sink));
  }

  /** Draws columns of coordinates to a sink, with a gap at each {@code NaN}. */
  public void draw(double[] angle, double[] innerRadius, double[] outerRadius, PathSink sink) {
    Tracing.area(angle, innerRadius, outerRadius, new RadialCurve(curve().apply(sink)));
  }

  /** Returns the accessor of the angle of the baseline. */
  public IndexedToDoubleFunction<D> angle() {
    return startAngle;
  }

  /** Sets the angle of both edges to a constant. */
  public AreaRadial<D> angle(double angle) {
    return angle((D d, int i) -> angle);
  }

  /** Sets the angle of both edges from the datum. */
  public <T extends D> AreaRadial<T> angle(ToDoubleFunction<? super T> angle) {
    return angle(Accessors.<T>indexed(angle));
  }

  /** Sets the angle of both edges from the datum and its index. */
  public <T extends D> AreaRadial<T> angle(IndexedToDoubleFunction<? super T> angle) {
    startAngle = Accessors.retype(angle);
    endAngle = null;
    return Accessors.retype(this);
  }

  /** Returns the accessor of the angle of the baseline. */
  public IndexedToDoubleFunction<D> startAngle() {
    return startAngle;
  }

  /** Sets the angle of the baseline to a constant. */
  public AreaRadial<D> startAngle(double startAngle) {
    return startAngle((D d, int i) -> startAngle);
  }

  /** Sets the angle of the baseline from the datum. */
  public <T extends D> AreaRadial<T> startAngle(ToDoubleFunction<? super T> startAngle) {
    return startAngle(Accessors.<T>indexed(startAngle));
  }

  /** Sets the angle of the baseline from the datum and its index. */
  public <T extends D> AreaRadial<T> startAngle(IndexedToDoubleFunction<? super T> startAngle) {
    this.startAngle = Accessors.retype(startAngle);
    return Accessors.retype(this);
  }

  /** Returns the accessor of the angle of the top line, or null if it is the baseline's. */
  public @Nullable IndexedToDoubleFunction<D> endAngle() {
    return endAngle;
  }

  /** Sets the angle of the top line to a constant. */
  public AreaRadial<D> endAngle(double endAngle) {
    return endAngle((D d, int i) -> endAngle);
  }

  /** Sets the angle of the top line from the datum. */
  public <T extends D> AreaRadial<T> endAngle(ToDoubleFunction<? super T> endAngle) {
    return endAngle(Accessors.<T>indexed(endAngle));
  }

  /** Sets the angle of the top line from the datum and its index. */
  public <T extends D> AreaRadial<T> endAngle(
      @Nullable IndexedToDoubleFunction<? super T> endAngle) {
    this.endAngle = endAngle == null ? null : Accessors.retype(endAngle);
    return Accessors.retype(this);
  }

  /** Returns the accessor of the radius of the baseline. */
  public IndexedToDoubleFunction<D> radius() {
    return innerRadius;
  }

  /** Sets the radius of both edges to a constant. */
  public AreaRadial<D> radius(double radius) {
    return radius((D d, int i) -> radius);
  }

  /** Sets the radius of both edges from the datum. */
  public <T extends D> AreaRadial<T> radius(ToDoubleFunction<? super T> radius) {
    return radius(Accessors.<T>indexed(radius));
  }

  /** Sets the radius of both edges from the datum and its index. */
  public <T extends D> AreaRadial<T> radius(IndexedToDoubleFunction<? super T> radius) {
    innerRadius = Accessors.retype(radius);
    outerRadius = null;
    return Accessors.retype(this);
  }

  /** Returns the accessor of the radius of the baseline. */
  public IndexedToDoubleFunction<D> innerRadius() {
    return innerRadius;
  }

  /** Sets the radius of the baseline to a constant. */
  public AreaRadial<D> innerRadius(double innerRadius) {
    return innerRadius((D d, int i) -> innerRadius);
  }

  /** Sets the radius of the baseline from the datum. */
  public <T extends D> AreaRadial<T> innerRadius(ToDoubleFunction<? super T> innerRadius) {
    return innerRadius(Accessors.<T>indexed(innerRadius));
  }

  /** Sets the radius of the baseline from the datum and its index. */
  public <T extends D> AreaRadial<T> innerRadius(IndexedToDoubleFunction<? super T> innerRadius) {
    this.innerRadius = Accessors.retype(innerRadius);
    return Accessors.retype(this);
  }

  /** Returns the accessor of the radius of the top line, or null if it is the baseline's. */
  public @Nullable IndexedToDoubleFunction<D> outerRadius() {
    return outerRadius;
  }

  /** Sets the radius of the top line to a constant. */
  public AreaRadial<D> outerRadius(double outerRadius) {
    return outerRadius((D d, int i) -> outerRadius);
  }

  /** Sets the radius of the top line from the datum. */
  public <T extends D> AreaRadial<T> outerRadius(ToDoubleFunction<? super T> outerRadius) {
    return outerRadius(Accessors.<T>indexed(outerRadius));
  }

  /** Sets the radius of the top line from the datum and its index. */
  public <T extends D> AreaRadial<T> outerRadius(
      @Nullable IndexedToDoubleFunction<? super T> outerRadius) {
    this.outerRadius = outerRadius == null ? null : Accessors.retype(outerRadius);
    return Accessors.retype(this);
  }

  /** Leaves a gap at each row that fails the test. */
  public <T extends D> AreaRadial<T> defined(Predicate<? super T> defined) {
    return defined((T d, int i) -> defined.test(d));
  }

  /** Leaves a gap at each row that, with its index, fails the test. */
  public <T extends D> AreaRadial<T> defined(IndexedPredicate<? super T> defined) {
    this.defined = Accessors.retype(defined);
    return Accessors.retype(this);
  }

  /** Returns a new line along the baseline, with the same curve, gaps and output. */
  public LineRadial<D> lineStartAngle() {
    return edge(startAngle, innerRadius);
  }

  /** Returns a new line along the baseline, with the same curve, gaps and output. */
  public LineRadial<D> lineInnerRadius() {
    return edge(startAngle, innerRadius);
  }

  /**
   * Returns a new line along the edge given by {@code endAngle} and {@code innerRadius}, with the
   * same curve, gaps and output.
   */
  public LineRadial<D> lineEndAngle() {
    return edge(endAngle == null ? startAngle : endAngle, innerRadius);
  }

  /**
   * Returns a new line along the edge given by {@code startAngle} and {@code outerRadius}, with the
   * same curve, gaps and output.
   */
  public LineRadial<D> lineOuterRadius() {
    return edge(startAngle, outerRadius == null ? innerRadius : outerRadius);
  }

  @Override
  public AreaRadial<D> copy() {
    return withSameStyle(new AreaRadial<D>())
        .startAngle(startAngle)
        .endAngle(endAngle)
        .innerRadius(innerRadius)
        .outerRadius(outerRadius);
  }

  @Override
  long pointCount(Iterable<? extends D> rows) {
    return 2 * super.pointCount(rows);
  }

  private LineRadial<D> edge(IndexedToDoubleFunction<D> angle, IndexedToDoubleFunction<D> radius) {
    return withSameStyle(new LineRadial<D>()).angle(angle).radius(radius);
  }
}
