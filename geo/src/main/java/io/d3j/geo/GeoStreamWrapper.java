package io.d3j.geo;

/** What a {@link GeoPath} needs of a projection: a way to change a stream of geometry. */
@FunctionalInterface
public interface GeoStreamWrapper {
  /** Returns a stream, for one thread, that passes what it is given on to another, changed. */
  GeoStream stream(GeoStream output);
}
