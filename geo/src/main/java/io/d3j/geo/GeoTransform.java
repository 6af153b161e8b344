package io.d3j.geo;

/**
 * The methods of a custom transform. Each is given the stream to write to, D3's {@code
 * this.stream}; all but {@code point} pass the call on by default.
 *
 * <pre>{@code
 * geoPath(geoTransform((x, y, stream) -> stream.point(x, height - y)))
 * }</pre>
 */
@FunctionalInterface
public interface GeoTransform {
  /** Transforms a point. */
  void point(double x, double y, GeoStream stream);

  /** Transforms a point that has an altitude. By default, drops the altitude. */
  default void point(double x, double y, double z, GeoStream stream) {
    point(x, y, stream);
  }

  /** Starts a line or a ring. */
  default void lineStart(GeoStream stream) {
    stream.lineStart();
  }

  /** Ends a line or a ring. */
  default void lineEnd(GeoStream stream) {
    stream.lineEnd();
  }

  /** Starts a polygon. */
  default void polygonStart(GeoStream stream) {
    stream.polygonStart();
  }

  /** Ends a polygon. */
  default void polygonEnd(GeoStream stream) {
    stream.polygonEnd();
  }

  /** Transforms the whole globe. */
  default void sphere(GeoStream stream) {
    stream.sphere();
  }
}
