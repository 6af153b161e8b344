package io.d3j.path;

/**
 * What generators draw to: the path methods of a canvas context. Angles are in radians.
 *
 * <p>{@link Path} collects SVG text and {@link Path2DSink} feeds Java 2D. To write your own, extend
 * {@link BezierSink}, which leaves you four methods.
 */
public interface PathSink {
  /** Starts a subpath. */
  void moveTo(double x, double y);

  /** Draws a straight line from the current point. */
  void lineTo(double x, double y);

  /** Draws a quadratic Bézier curve with one control point. */
  void quadraticCurveTo(double cx, double cy, double x, double y);

  /** Draws a cubic Bézier curve with two control points. */
  void bezierCurveTo(double cx1, double cy1, double cx2, double cy2, double x, double y);

  /** Draws a circular arc around (x, y), joined to the current point by a line if need be. */
  void arc(
      double x, double y, double radius, double startAngle, double endAngle, boolean anticlockwise);

  /** Draws a clockwise circular arc around (x, y). */
  default void arc(double x, double y, double radius, double startAngle, double endAngle) {
    arc(x, y, radius, startAngle, endAngle, false);
  }

  /** Draws a closed rectangle as a subpath of its own. */
  default void rect(double x, double y, double width, double height) {
    moveTo(x, y);
    lineTo(x + width, y);
    lineTo(x + width, y + height);
    lineTo(x, y + height);
    closePath();
  }

  /** Closes the subpath with a line back to its start. */
  void closePath();
}
