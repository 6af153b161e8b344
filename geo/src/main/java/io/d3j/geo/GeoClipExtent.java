package io.d3j.geo;

import io.d3j.path.Bounds;

/**
 * A rectangle to cut planar geometry to, by default 960 by 500. D3 keeps it for old code; {@code
 * geoIdentity().clipExtent(…)} does the same.
 */
public final class GeoClipExtent implements GeoStreamWrapper {
  private Bounds extent = new Bounds(0, 0, 960, 500);

  GeoClipExtent() {}

  /** Returns the rectangle. */
  public Bounds extent() {
    return extent;
  }

  /** Sets the rectangle. */
  public GeoClipExtent extent(double x0, double y0, double x1, double y1) {
    extent = new Bounds(x0, y0, x1, y1);
    return this;
  }

  @Override
  public GeoStream stream(GeoStream output) {
    return new RectangleClip(extent).apply(output);
  }
}
