package io.d3j.path;

import java.awt.geom.Path2D;

/**
 * Draws onto a Java 2D path, ready for {@code Graphics2D.fill} or {@code draw}. Only this class
 * needs the {@code java.desktop} module.
 */
@SuppressWarnings("exports") // java.desktop is optional: only those who use this class need it.
public final class Path2DSink extends BezierSink {
  private final Path2D path;

  /** Draws onto a new path with SVG's default, non-zero, winding rule. */
  public Path2DSink() {
    this(new Path2D.Double());
  }

  /** Adds subpaths to the given path. */
  public Path2DSink(Path2D path) {
    this.path = path;
  }

  /** Returns the path that is drawn onto, not a copy. */
  public Path2D path() {
    return path;
  }

  @Override
  protected void onMove(double x, double y) {
    path.moveTo(x, y);
  }

  @Override
  protected void onLine(double x, double y) {
    path.lineTo(x, y);
  }

  @Override
  protected void onCurve(double cx1, double cy1, double cx2, double cy2, double x, double y) {
    path.curveTo(cx1, cy1, cx2, cy2, x, y);
  }

  @Override
  protected void onClose() {
    path.closePath();
  }
}
