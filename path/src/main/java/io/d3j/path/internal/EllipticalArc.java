package io.d3j.path.internal;

import io.d3j.path.PathSink;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The points {@code centre + u cos(a) + v sin(a)}, for a from {@code start} to {@code start +
 * sweep}. Unlike radii and a rotation, this form survives any affine map.
 */
public record EllipticalArc(
    double centerX,
    double centerY,
    double ux,
    double uy,
    double vx,
    double vy,
    double start,
    double sweep)
    implements Segment {
  private static final double TAU = 2 * Math.PI;

  /** An arc of a smaller angle is nearer to its chord than its far-off centre could place it. */
  private static final double FLATTEST = 1e-8;

  /** A cubic over an eighth of a turn is within 4.3e-6 of the unit circle. */
  private static final double LONGEST_PIECE = Math.PI / 4;

  /**
   * Returns the arc of an SVG {@code A} command (SVG 2, appendix B.2), or null where that draws a
   * straight line: a radius is zero as a browser's float, or the ends coincide.
   */
  public static @Nullable EllipticalArc between(
      double x0,
      double y0,
      double radiusX,
      double radiusY,
      double degrees,
      boolean large,
      boolean clockwise,
      double x1,
      double y1) {
    double rx = Math.abs(radiusX);
    double ry = Math.abs(radiusY);
    double cos = StrictMath.cos(Math.toRadians(degrees));
    double sin = StrictMath.sin(Math.toRadians(degrees));
    // Half the chord, in the frame where the ellipse is the unit circle.
    double halfX = (cos * (x1 - x0) + sin * (y1 - y0)) / (2 * rx);
    double halfY = (cos * (y1 - y0) - sin * (x1 - x0)) / (2 * ry);
    double half = StrictMath.hypot(halfX, halfY);
    if ((float) Math.min(rx, ry) == 0 || !(half > (large ? 0 : FLATTEST))) {
      return null;
    }
    double alongX = halfX / half;
    double alongY = halfY / half;
    if (half > 1) {
      rx *= half;
      ry *= half;
      half = 1;
    }
    double rise = Math.sqrt(1 - half * half) * (large == clockwise ? -1 : 1);
    double offsetX = -alongY * rise;
    double offsetY = alongX * rise;
    double start = StrictMath.atan2(-alongY * half - offsetY, -alongX * half - offsetX);
    double minor = 2 * StrictMath.asin(half);
    double sweep = large ? TAU - minor : minor;
    return new EllipticalArc(
        (x0 + x1) / 2 + rx * cos * offsetX - ry * sin * offsetY,
        (y0 + y1) / 2 + rx * sin * offsetX + ry * cos * offsetY,
        rx * cos,
        rx * sin,
        -ry * sin,
        ry * cos,
        start,
        clockwise ? sweep : -sweep);
  }

  @Override
  public double x(double t) {
    double angle = start + t * sweep;
    return centerX + ux * StrictMath.cos(angle) + vx * StrictMath.sin(angle);
  }

  @Override
  public double y(double t) {
    double angle = start + t * sweep;
    return centerY + uy * StrictMath.cos(angle) + vy * StrictMath.sin(angle);
  }

  @Override
  public double speed(double t) {
    double cos = StrictMath.cos(start + t * sweep);
    double sin = StrictMath.sin(start + t * sweep);
    double dx = vx * cos - ux * sin;
    double dy = vy * cos - uy * sin;
    return Math.abs(sweep) * Math.sqrt(dx * dx + dy * dy);
  }

  @Override
  public void turningPoints(double px, double py, DoubleConsumer found) {
    // Along any direction the ellipse is a sinusoid, which turns every half turn from its peak.
    double peak = StrictMath.atan2(px * vx + py * vy, px * ux + py * uy);
    double first = (sweep < 0 ? start - peak : peak - start) % Math.PI;
    for (double angle = first; angle < Math.abs(sweep); angle += Math.PI) {
      if (angle > 0) {
        found.accept(angle / Math.abs(sweep));
      }
    }
  }

  /** Draws cubic curves from the arc's start, ending exactly at the given end point. */
  public void drawTo(PathSink sink, double endX, double endY) {
    int pieces = Math.max(1, (int) Math.ceil(Math.abs(sweep) / LONGEST_PIECE - 1e-9));
    double handle = 4.0 / 3 * StrictMath.tan(sweep / pieces / 4);
    double cos0 = StrictMath.cos(start);
    double sin0 = StrictMath.sin(start);
    for (int i = 1; i <= pieces; i++) {
      double cos1 = StrictMath.cos(start + sweep * i / pieces);
      double sin1 = StrictMath.sin(start + sweep * i / pieces);
      double u1 = cos0 - handle * sin0;
      double v1 = sin0 + handle * cos0;
      double u2 = cos1 + handle * sin1;
      double v2 = sin1 - handle * cos1;
      sink.bezierCurveTo(
          centerX + ux * u1 + vx * v1,
          centerY + uy * u1 + vy * v1,
          centerX + ux * u2 + vx * v2,
          centerY + uy * u2 + vy * v2,
          i == pieces ? endX : centerX + ux * cos1 + vx * sin1,
          i == pieces ? endY : centerY + uy * cos1 + vy * sin1);
      cos0 = cos1;
      sin0 = sin1;
    }
  }
}
