package io.d3j.interaction;

import io.d3j.path.Bounds;

/** Corrects a transform before it takes effect. */
@FunctionalInterface
public interface ZoomConstraint {
  /** Returns the transform to use, given the proposed one, the viewport and the world's bounds. */
  ZoomTransform apply(ZoomTransform transform, Bounds extent, Bounds translateExtent);
}
