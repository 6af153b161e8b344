package io.d3j.shape;

/** How a spline treats the ends of a run, where a point lacks a neighbour. */
enum Ends {
  /** It reaches the first and last points. */
  CLAMPED,
  /** It stops short, and the first and last points only steer. */
  OPEN,
  /** It wraps around into a loop. */
  CLOSED
}
