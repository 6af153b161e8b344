package io.d3j.path;

import io.d3j.format.internal.NumberText;

/** The functions of d3-path, path measuring, and the text of SVG transforms. */
public final class PathOps {
  private PathOps() {}

  /** Returns an empty SVG path that writes numbers in full. */
  public static Path path() {
    return new Path();
  }

  /** Returns an empty SVG path that rounds numbers to three decimal places. */
  public static Path pathRound() {
    return new Path(3);
  }

  /**
   * Returns an empty SVG path that rounds numbers to this many decimal places.
   *
   * @throws IllegalArgumentException if {@code digits} is negative
   */
  public static Path pathRound(int digits) {
    return new Path(digits);
  }

  /** Measures SVG path data. As in a browser, whatever follows an error in it is ignored. */
  public static PathMeasure measurePath(String pathData) {
    return new PathMeasure(pathData);
  }

  /** Returns {@code "translate(x,y)"}, with numbers as JavaScript writes them. */
  public static String translate(double x, double y) {
    return TransformText.translate(x, y);
  }

  /** Returns {@code "translate(x,y)"} for a point or a placed node. */
  public static String translate(Positioned position) {
    return translate(position.x(), position.y());
  }

  /** Returns {@code "rotate(degrees)"}, with the number as JavaScript writes it. */
  public static String rotate(double degrees) {
    return "rotate(" + NumberText.of(degrees) + ")";
  }
}
