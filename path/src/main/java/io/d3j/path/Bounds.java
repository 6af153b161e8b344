package io.d3j.path;

/**
 * An upright rectangle between two corners: D3's {@code [[x0, y0], [x1, y1]]}, and a bounding box.
 */
public record Bounds(double x0, double y0, double x1, double y1) {
  /** Returns {@code x0}, under the name that a browser's bounding box has for it. */
  public double x() {
    return x0;
  }

  /** Returns {@code y0}, under the name that a browser's bounding box has for it. */
  public double y() {
    return y0;
  }

  /** Returns {@code x1 - x0}. */
  public double width() {
    return x1 - x0;
  }

  /** Returns {@code y1 - y0}. */
  public double height() {
    return y1 - y0;
  }
}
