package io.d3j.shape;

import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.path.Linked;
import io.d3j.path.PathSink;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Draws a curve from the source of a link to its target. By default a link is a {@link Linked}, or
 * anything with a {@code source} and a {@code target}, and its ends are read as a {@link Line}
 * reads its rows.
 *
 * @param <L> the type of a link
 * @param <N> the type of its ends
 */
public final class LinkShape<L, N> extends ShapeGenerator<L, LinkShape<L, N>> {
  private final CurveFactory curve;
  private Function<L, N> source = link -> Accessors.retype(Accessors.source(link));
  private Function<L, N> target = link -> Accessors.retype(Accessors.target(link));
  private IndexedToDoubleFunction<N> x = Accessors::x;
  private IndexedToDoubleFunction<N> y = Accessors::y;

  LinkShape(CurveFactory curve) {
    this.curve = curve;
  }

  @Override
  public void draw(L link, int index, PathSink sink) {
    N from = source.apply(link);
    N to = target.apply(link);
    Curve drawing = curve.apply(sink);
    drawing.lineStart();
    drawing.point(x.applyAsDouble(from, index), y.applyAsDouble(from, index));
    drawing.point(x.applyAsDouble(to, index), y.applyAsDouble(to, index));
    drawing.lineEnd();
  }

  /** Returns the accessor of a link's source. */
  public Function<L, N> source() {
    return source;
  }

  /** Sets how a link's source is found. Both ends must be of one type. */
  public <K extends L, M> LinkShape<K, M> source(Function<? super K, ? extends M> source) {
    this.source = Accessors.retype(source);
    return Accessors.retype(this);
  }

  /** Returns the accessor of a link's target. */
  public Function<L, N> target() {
    return target;
  }

  /** Sets how a link's target is found. Both ends must be of one type. */
  public <K extends L, M> LinkShape<K, M> target(Function<? super K, ? extends M> target) {
    this.target = Accessors.retype(target);
    return Accessors.retype(this);
  }

  /** Returns the accessor of x. */
  public IndexedToDoubleFunction<N> x() {
    return x;
  }

  /** Sets x to a constant. */
  public LinkShape<L, N> x(double x) {
    this.x = (d, i) -> x;
    return this;
  }

  /** Sets x from the node. */
  public <M extends N> LinkShape<L, M> x(ToDoubleFunction<? super M> x) {
    this.x = Accessors.retype(Accessors.indexed(x));
    return Accessors.retype(this);
  }

  /** Sets x from the node and the link's index. */
  public <M extends N> LinkShape<L, M> x(IndexedToDoubleFunction<? super M> x) {
    this.x = Accessors.retype(Accessors.needingIndex(x));
    return Accessors.retype(this);
  }

  /** Returns the accessor of y. */
  public IndexedToDoubleFunction<N> y() {
    return y;
  }

  /** Sets y to a constant. */
  public LinkShape<L, N> y(double y) {
    this.y = (d, i) -> y;
    return this;
  }

  /** Sets y from the node. */
  public <M extends N> LinkShape<L, M> y(ToDoubleFunction<? super M> y) {
    this.y = Accessors.retype(Accessors.indexed(y));
    return Accessors.retype(this);
  }

  /** Sets y from the node and the link's index. */
  public <M extends N> LinkShape<L, M> y(IndexedToDoubleFunction<? super M> y) {
    this.y = Accessors.retype(Accessors.needingIndex(y));
    return Accessors.retype(this);
  }

  @Override
  public LinkShape<L, N> copy() {
    var copy = new LinkShape<L, N>(curve);
    copy.source = source;
    copy.target = target;
    copy.x = x;
    copy.y = y;
    return withSameOutput(copy);
  }
}
