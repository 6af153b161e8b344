package io.d3j.shape;

import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.path.PathSink;
import io.d3j.path.Point;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Draws a sector of a circle or a ring around the origin, with angles in radians clockwise from
 * twelve o'clock. What is not set is read from the datum by name, as from a {@link PieSlice} or a
 * {@link ChordGroup}; the inner radius and the pad angle are 0 if it lacks them.
 *
 * @param <D> the type of the datum
 */
public final class Arc<D> extends ShapeGenerator<D, Arc<D>> {
  private IndexedToDoubleFunction<D> innerRadius = (d, i) -> Defaults.numberOr(d, "innerRadius", 0);
  private IndexedToDoubleFunction<D> outerRadius = (d, i) -> Defaults.number(d, "outerRadius");
  private IndexedToDoubleFunction<D> cornerRadius = (d, i) -> 0;
  private IndexedToDoubleFunction<D> startAngle = (d, i) -> Defaults.number(d, "startAngle");
  private IndexedToDoubleFunction<D> endAngle = (d, i) -> Defaults.number(d, "endAngle");
  private IndexedToDoubleFunction<D> padAngle = (d, i) -> Defaults.numberOr(d, "padAngle", 0);
  private @Nullable IndexedToDoubleFunction<D> padRadius;

  Arc() {}

  /** Returns the path data when every setting is a constant, or null if it went to the context. */
  public @Nullable String apply() {
    return apply(Accessors.<D>retype(Map.of()));
  }

  @Override
  public void draw(D datum, int index, PathSink sink) {
    double inner = innerRadius.applyAsDouble(datum, index);
    double outer = outerRadius.applyAsDouble(datum, index);
    double start = Angles.fromXAxis(startAngle.applyAsDouble(datum, index));
    double end = Angles.fromXAxis(endAngle.applyAsDouble(datum, index));
    var sector =
        outer < inner ? new Sector(outer, inner, start, end) : new Sector(inner, outer, start, end);
    sector.draw(
        sink,
        padAngle.applyAsDouble(datum, index),
        padRadius == null
            ? Math.sqrt(inner * inner + outer * outer)
            : padRadius.applyAsDouble(datum, index),
        cornerRadius.applyAsDouble(datum, index));
  }

  /** Returns the point midway between the radii and the angles: a good place for a label. */
  public Point centroid(D datum) {
    return centroid(datum, Accessors.NO_INDEX);
  }

  /** Returns the midpoint for the datum at a zero-based index. */
  public Point centroid(D datum, int index) {
    return Angles.point(
        (startAngle.applyAsDouble(datum, index) + endAngle.applyAsDouble(datum, index)) / 2,
        (innerRadius.applyAsDouble(datum, index) + outerRadius.applyAsDouble(datum, index)) / 2);
  }

  /** Returns the midpoint when every setting is a constant. */
  public Point centroid() {
    return centroid(Accessors.<D>retype(Map.of()));
  }

  /** Returns the accessor of the inner radius. */
  public IndexedToDoubleFunction<D> innerRadius() {
    return innerRadius;
  }

  /** Sets the inner radius to a constant. */
  public Arc<D> innerRadius(double innerRadius) {
    this.innerRadius = (d, i) -> innerRadius;
    return this;
  }

  /** Sets the inner radius from the datum. */
  public <T extends D> Arc<T> innerRadius(ToDoubleFunction<? super T> innerRadius) {
    this.innerRadius = Accessors.retype(Accessors.indexed(innerRadius));
    return Accessors.retype(this);
  }

  /** Sets the inner radius from the datum and its index. */
  public <T extends D> Arc<T> innerRadius(IndexedToDoubleFunction<? super T> innerRadius) {
    this.innerRadius = Accessors.retype(Accessors.needingIndex(innerRadius));
    return Accessors.retype(this);
  }

  /** Returns the accessor of the outer radius. */
  public IndexedToDoubleFunction<D> outerRadius() {
    return outerRadius;
  }

  /** Sets the outer radius to a constant. */
  public Arc<D> outerRadius(double outerRadius) {
    this.outerRadius = (d, i) -> outerRadius;
    return this;
  }

  /** Sets the outer radius from the datum. */
  public <T extends D> Arc<T> outerRadius(ToDoubleFunction<? super T> outerRadius) {
    this.outerRadius = Accessors.retype(Accessors.indexed(outerRadius));
    return Accessors.retype(this);
  }

  /** Sets the outer radius from the datum and its index. */
  public <T extends D> Arc<T> outerRadius(IndexedToDoubleFunction<? super T> outerRadius) {
    this.outerRadius = Accessors.retype(Accessors.needingIndex(outerRadius));
    return Accessors.retype(this);
  }

  /** Returns the accessor of the radius of the corners. */
  public IndexedToDoubleFunction<D> cornerRadius() {
    return cornerRadius;
  }

  /** Sets the radius of the corners to a constant. */
  public Arc<D> cornerRadius(double cornerRadius) {
    this.cornerRadius = (d, i) -> cornerRadius;
    return this;
  }

  /** Sets the radius of the corners from the datum. */
  public <T extends D> Arc<T> cornerRadius(ToDoubleFunction<? super T> cornerRadius) {
    this.cornerRadius = Accessors.retype(Accessors.indexed(cornerRadius));
    return Accessors.retype(this);
  }

  /** Sets the radius of the corners from the datum and its index. */
  public <T extends D> Arc<T> cornerRadius(IndexedToDoubleFunction<? super T> cornerRadius) {
    this.cornerRadius = Accessors.retype(Accessors.needingIndex(cornerRadius));
    return Accessors.retype(this);
  }

  /** Returns the accessor of the start angle. */
  public IndexedToDoubleFunction<D> startAngle() {
    return startAngle;
  }

  /** Sets the start angle to a constant. */
  public Arc<D> startAngle(double startAngle) {
    this.startAngle = (d, i) -> startAngle;
    return this;
  }

  /** Sets the start angle from the datum. */
  public <T extends D> Arc<T> startAngle(ToDoubleFunction<? super T> startAngle) {
    this.startAngle = Accessors.retype(Accessors.indexed(startAngle));
    return Accessors.retype(this);
  }

  /** Sets the start angle from the datum and its index. */
  public <T extends D> Arc<T> startAngle(IndexedToDoubleFunction<? super T> startAngle) {
    this.startAngle = Accessors.retype(Accessors.needingIndex(startAngle));
    return Accessors.retype(this);
  }

  /** Returns the accessor of the end angle. */
  public IndexedToDoubleFunction<D> endAngle() {
    return endAngle;
  }

  /** Sets the end angle to a constant. */
  public Arc<D> endAngle(double endAngle) {
    this.endAngle = (d, i) -> endAngle;
    return this;
  }

  /** Sets the end angle from the datum. */
  public <T extends D> Arc<T> endAngle(ToDoubleFunction<? super T> endAngle) {
    this.endAngle = Accessors.retype(Accessors.indexed(endAngle));
    return Accessors.retype(this);
  }

  /** Sets the end angle from the datum and its index. */
  public <T extends D> Arc<T> endAngle(IndexedToDoubleFunction<? super T> endAngle) {
    this.endAngle = Accessors.retype(Accessors.needingIndex(endAngle));
    return Accessors.retype(this);
  }

  /** Returns the accessor of the angle left between neighbours. */
  public IndexedToDoubleFunction<D> padAngle() {
    return padAngle;
  }

  /** Sets the angle left between neighbours to a constant. */
  public Arc<D> padAngle(double padAngle) {
    this.padAngle = (d, i) -> padAngle;
    return this;
  }

  /** Sets the angle left between neighbours from the datum. */
  public <T extends D> Arc<T> padAngle(ToDoubleFunction<? super T> padAngle) {
    this.padAngle = Accessors.retype(Accessors.indexed(padAngle));
    return Accessors.retype(this);
  }

  /** Sets the angle left between neighbours from the datum and its index. */
  public <T extends D> Arc<T> padAngle(IndexedToDoubleFunction<? super T> padAngle) {
    this.padAngle = Accessors.retype(Accessors.needingIndex(padAngle));
    return Accessors.retype(this);
  }

  /**
   * Returns the accessor of the radius at which the pad angle is measured, or null if none is set.
   */
  public @Nullable IndexedToDoubleFunction<D> padRadius() {
    return padRadius;
  }

  /** Sets the radius at which the pad angle is measured to a constant. */
  public Arc<D> padRadius(double padRadius) {
    this.padRadius = (d, i) -> padRadius;
    return this;
  }

  /** Sets the radius at which the pad angle is measured from the datum. */
  public <T extends D> Arc<T> padRadius(ToDoubleFunction<? super T> padRadius) {
    this.padRadius = Accessors.retype(Accessors.indexed(padRadius));
    return Accessors.retype(this);
  }

  /** Sets the radius at which the pad angle is measured from the datum and its index. */
  public <T extends D> Arc<T> padRadius(@Nullable IndexedToDoubleFunction<? super T> padRadius) {
    this.padRadius = padRadius == null ? null : Accessors.retype(Accessors.needingIndex(padRadius));
    return Accessors.retype(this);
  }

  @Override
  public Arc<D> copy() {
    var copy = new Arc<D>();
    copy.innerRadius = innerRadius;
    copy.outerRadius = outerRadius;
    copy.cornerRadius = cornerRadius;
    copy.startAngle = startAngle;
    copy.endAngle = endAngle;
    copy.padAngle = padAngle;
    copy.padRadius = padRadius;
    return withSameOutput(copy);
  }
}
