package io.d3j.geo;

/**
 * Receives geometry as a series of calls. A ring comes as a line between {@link #polygonStart} and
 * {@link #polygonEnd}, without its closing point. All but {@code point} do nothing by default.
 */
@FunctionalInterface
public interface GeoStream {
  /** Receives a lone point, or a vertex of the current line. */
  void point(double x, double y);

  /** Receives a point that has an altitude. By default, drops the altitude. */
  default void point(double x, double y, double z) {
    point(x, y);
  }

  /** Starts a line or a ring. */
  default void lineStart() {}

  /** Ends a line or a ring. */
  default void lineEnd() {}

  /** Starts a polygon. */
  default void polygonStart() {}

  /** Ends a polygon. */
  default void polygonEnd() {}

  /** Receives the whole globe. */
  default void sphere() {}
}
