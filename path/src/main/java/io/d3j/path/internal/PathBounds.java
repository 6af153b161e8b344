package io.d3j.path.internal;

import io.d3j.path.Bounds;
import org.jspecify.annotations.Nullable;

/** The exact bounding box of a path: curves count, their control points do not. */
public final class PathBounds {
  private final Affine matrix;
  private double x0 = Double.POSITIVE_INFINITY;
  private double y0 = Double.POSITIVE_INFINITY;
  private double x1 = Double.NEGATIVE_INFINITY;
  private double y1 = Double.NEGATIVE_INFINITY;

  private PathBounds(Affine matrix) {
    this.matrix = matrix;
  }

  /** Returns the tightest box around the path's image under a matrix, or null if it is empty. */
  public static @Nullable Bounds of(PathData path, Affine matrix) {
    if (path.size() == 0) {
      return null;
    }
    var box = new PathBounds(matrix);
    boolean curved = false;
    for (int i = 0; i < path.size(); i++) {
      Segment segment = Segment.of(path, i);
      if (segment != null) {
        box.add(path.x(i - 1), path.y(i - 1));
        box.add(path.x(i), path.y(i));
        box.addTurningPoints(segment);
        curved |= !(segment instanceof Straight);
      }
    }
    // Chromium counts a final move if it is all there is, or if the path has a curve.
    if (curved || box.x0 > box.x1) {
      box.add(path.x(path.size() - 1), path.y(path.size() - 1));
    }
    return new Bounds(box.x0, box.y0, box.x1, box.y1);
  }

  private void addTurningPoints(Segment segment) {
    segment.turningPoints(matrix.a(), matrix.c(), t -> add(segment.x(t), segment.y(t)));
    segment.turningPoints(matrix.b(), matrix.d(), t -> add(segment.x(t), segment.y(t)));
  }

  private void add(double x, double y) {
    x0 = Math.min(x0, matrix.x(x, y));
    y0 = Math.min(y0, matrix.y(x, y));
    x1 = Math.max(x1, matrix.x(x, y));
    y1 = Math.max(y1, matrix.y(x, y));
  }
}
