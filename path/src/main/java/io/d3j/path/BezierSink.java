package io.d3j.path;

import io.d3j.path.internal.EllipticalArc;

/**
 * The easy way to write a sink: every command is reduced to moves, lines, cubic Bézier curves and
 * closes, and every subpath starts with a move. Arcs stray from the true circle by less than five
 * millionths of the radius. A sink belongs to one thread at a time.
 */
public abstract class BezierSink implements PathSink {
  private boolean started;
  private double startX;
  private double startY;
  private double penX;
  private double penY;

  /** Makes a sink with no current point. */
  protected BezierSink() {}

  /** Receives the start of a subpath. */
  protected abstract void onMove(double x, double y);

  /** Receives a straight line from the current point. */
  protected abstract void onLine(double x, double y);

  /** Receives a cubic Bézier curve from the current point. */
  protected abstract void onCurve(
      double cx1, double cy1, double cx2, double cy2, double x, double y);

  /** Receives the end of a closed subpath. */
  protected abstract void onClose();

  @Override
  public final void moveTo(double x, double y) {
    onMove(x, y);
    started = true;
    startX = x;
    startY = y;
    movePen(x, y);
  }

  @Override
  public final void lineTo(double x, double y) {
    if (started) {
      onLine(x, y);
      movePen(x, y);
    } else {
      moveTo(x, y);
    }
  }

  @Override
  public final void quadraticCurveTo(double cx, double cy, double x, double y) {
    if (!started) {
      moveTo(cx, cy);
    }
    bezierCurveTo(
        (penX + 2 * cx) / 3, (penY + 2 * cy) / 3, (x + 2 * cx) / 3, (y + 2 * cy) / 3, x, y);
  }

  @Override
  public final void bezierCurveTo(
      double cx1, double cy1, double cx2, double cy2, double x, double y) {
    if (!started) {
      moveTo(cx1, cy1);
    }
    onCurve(cx1, cy1, cx2, cy2, x, y);
    movePen(x, y);
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalArgumentException if the radius is negative
   */
  @Override
  public final void arc(
      double x,
      double y,
      double radius,
      double startAngle,
      double endAngle,
      boolean anticlockwise) {
    Arcs.checkRadius(radius);
    double fromX = x + radius * StrictMath.cos(startAngle);
    double fromY = y + radius * StrictMath.sin(startAngle);
    if (!started || Arcs.apart(penX, penY, fromX, fromY)) {
      lineTo(fromX, fromY);
    }
    double sweep = Math.min(Arcs.sweep(startAngle, endAngle, anticlockwise), Arcs.TAU);
    if (radius > 0 && sweep > Arcs.EPSILON) {
      var arc =
          new EllipticalArc(x, y, radius, 0, 0, radius, startAngle, anticlockwise ? -sweep : sweep);
      arc.drawTo(this, arc.x(1), arc.y(1));
    }
  }

  @Override
  public final void closePath() {
    if (started) {
      onClose();
      movePen(startX, startY);
    }
  }

  private void movePen(double x, double y) {
    penX = x;
    penY = y;
  }
}
