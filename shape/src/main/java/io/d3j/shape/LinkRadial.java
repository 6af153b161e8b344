package io.d3j.shape;

import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.path.Linked;
import io.d3j.path.PathSink;
import io.d3j.path.Point;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Draws a curve that leaves a link's source and reaches its target along rays from the origin.
 * Angles are in radians clockwise from twelve o'clock. By default a link is a {@link Linked}, or
 * anything with a {@code source} and a {@code target}, and its ends are read as a {@link Line}
 * reads its rows.
 *
 * @param <L> the type of a link
 * @param <N> the type of its ends
 */
public final class LinkRadial<L, N> extends ShapeGenerator<L, LinkRadial<L, N>> {
  private Function<L, N> source = link -> Accessors.retype(Accessors.source(link));
  private Function<L, N> target = link -> Accessors.retype(Accessors.target(link));
  private IndexedToDoubleFunction<N> angle = Accessors::x;
  private IndexedToDoubleFunction<N> radius = Accessors::y;

  LinkRadial() {}

  @Override
  public void draw(L link, int index, PathSink sink) {
    N from = source.apply(link);
    N to = target.apply(link);
    double fromAngle = angle.applyAsDouble(from, index);
    double fromRadius = radius.applyAsDouble(from, index);
    double toAngle = angle.applyAsDouble(to, index);
    double toRadius = radius.applyAsDouble(to, index);
    Point start = Angles.point(fromAngle, fromRadius);
    Point leave = Angles.point(fromAngle, (fromRadius + toRadius) / 2);
    Point arrive = Angles.point(toAngle, (fromRadius + toRadius) / 2);
    Point end = Angles.point(toAngle, toRadius);
    sink.moveTo(start.x(), start.y());
    sink.bezierCurveTo(leave.x(), leave.y(), arrive.x(), arrive.y(), end.x(), end.y());
  }

  /** Returns the accessor of a link's source. */
  public Function<L, N> source() {
    return source;
  }

  /** Sets how a link's source is found. Both ends must be of one type. */
  public <K extends L, M> LinkRadial<K, M> source(Function<? super K, ? extends M> source) {
    this.source = Accessors.retype(source);
    return Accessors.retype(this);
  }

  /** Returns the accessor of a link's target. */
  public Function<L, N> target() {
    return target;
  }

  /** Sets how a link's target is found. Both ends must be of one type. */
  public <K extends L, M> LinkRadial<K, M> target(Function<? super K, ? extends M> target) {
    this.target = Accessors.retype(target);
    return Accessors.retype(this);
  }

  /** Returns the accessor of the angle. */
  public IndexedToDoubleFunction<N> angle() {
    return angle;
  }

  /** Sets the angle to a constant. */
  public LinkRadial<L, N> angle(double angle) {
    this.angle = (d, i) -> angle;
    return this;
  }

  /** Sets the angle from the node. */
  public <M extends N> LinkRadial<L, M> angle(ToDoubleFunction<? super M> angle) {
    this.angle = Accessors.retype(Accessors.indexed(angle));
    return Accessors.retype(this);
  }

  /** Sets the angle from the node and the link's index. */
  public <M extends N> LinkRadial<L, M> angle(IndexedToDoubleFunction<? super M> angle) {
    this.angle = Accessors.retype(Accessors.needingIndex(angle));
    return Accessors.retype(this);
  }

  /** Returns the accessor of the radius. */
  public IndexedToDoubleFunction<N> radius() {
    return radius;
  }

  /** Sets the radius to a constant. */
  public LinkRadial<L, N> radius(double radius) {
    this.radius = (d, i) -> radius;
    return this;
  }

  /** Sets the radius from the node. */
  public <M extends N> LinkRadial<L, M> radius(ToDoubleFunction<? super M> radius) {
    this.radius = Accessors.retype(Accessors.indexed(radius));
    return Accessors.retype(this);
  }

  /** Sets the radius from the node and the link's index. */
  public <M extends N> LinkRadial<L, M> radius(IndexedToDoubleFunction<? super M> radius) {
    this.radius = Accessors.retype(Accessors.needingIndex(radius));
    return Accessors.retype(this);
  }

  @Override
  public LinkRadial<L, N> copy() {
    var copy = new LinkRadial<L, N>();
    copy.source = source;
    copy.target = target;
    copy.angle = angle;
    copy.radius = radius;
    return withSameOutput(copy);
  }
}
