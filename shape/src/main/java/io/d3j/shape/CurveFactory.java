package io.d3j.shape;

import io.d3j.path.PathSink;

/** A way of joining points, such as {@link Shapes#curveBasis}. Those built in are immutable. */
@FunctionalInterface
public interface CurveFactory {
  /** Returns a new curve that draws to a sink. */
  Curve apply(PathSink sink);
}
