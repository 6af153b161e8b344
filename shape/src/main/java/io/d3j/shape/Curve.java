package io.d3j.shape;

/**
 * Turns runs of points into drawing commands. A line sends one run for each unbroken stretch. An
 * area sends two between {@link #areaStart} and {@link #areaEnd}: the top line, then the baseline
 * backwards.
 */
public interface Curve {
  /** Starts one unbroken stretch of an area. */
  default void areaStart() {}

  /** Ends that stretch. */
  default void areaEnd() {}

  /** Starts a run of points. */
  void lineStart();

  /** Adds a point to the run. */
  void point(double x, double y);

  /** Ends the run. */
  void lineEnd();
}
