package io.d3j.path;

import io.d3j.path.internal.Affine;
import io.d3j.path.internal.PathBounds;
import io.d3j.path.internal.PathData;
import io.d3j.path.internal.Segment;

/**
 * The length, points and bounding box of SVG path data, under the names that a browser has for
 * them. Immutable, and safe to share between threads.
 */
public final class PathMeasure {
  private final PathData path;

  /** The distance from the path's start to the end of each command. */
  private final double[] distances;

  PathMeasure(String pathData) {
    path = PathData.parse(pathData);
    distances = new double[path.size()];
    double distance = 0;
    for (int i = 0; i < distances.length; i++) {
      Segment segment = Segment.of(path, i);
      if (segment != null) {
        distance += isStraight(i) ? segment.speed(0) : ArcLength.upTo(segment, 1);
      }
      distances[i] = distance;
    }
  }

  /** Returns the length of all that is drawn; moves add nothing. */
  public double getTotalLength() {
    return distances.length == 0 ? 0 : distances[distances.length - 1];
  }

  /**
   * Returns the point at a distance along the path. Distances beyond either end give that end, and
   * an empty path gives the origin.
   *
   * @throws IllegalArgumentException if the distance is {@code NaN}
   */
  public Point getPointAtLength(double distance) {
    if (Double.isNaN(distance)) {
      throw new IllegalArgumentException(
          "Invalid distance NaN: give a number from 0 to the path's total length");
    }
    if (distances.length == 0) {
      return new Point(0, 0);
    }
    double clamped = Math.min(Math.max(distance, 0), getTotalLength());
    int index = firstCommandReaching(clamped);
    Segment segment = Segment.of(path, index);
    if (segment == null || clamped == distances[index]) {
      return new Point(path.x(index), path.y(index));
    }
    double along = clamped - distances[index - 1];
    double t = isStraight(index) ? along / segment.speed(0) : ArcLength.parameterAt(segment, along);
    return new Point(segment.x(t), segment.y(t));
  }

  /** Returns the tightest box around the path; that of an empty path is all zeros. */
  public Bounds getBBox() {
    Bounds bounds = PathBounds.of(path, Affine.IDENTITY);
    return bounds == null ? new Bounds(0, 0, 0, 0) : bounds;
  }

  private boolean isStraight(int index) {
    return path.command(index) == 'L' || path.command(index) == 'Z';
  }

  private int firstCommandReaching(double distance) {
    int low = 0;
    int high = distances.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (distances[middle] < distance) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
