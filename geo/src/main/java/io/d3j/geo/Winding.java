package io.d3j.geo;

/** How the direction of rings is treated when GeoJSON is read or written. */
public enum Winding {
  /**
   * Read, a ring encloses its smaller side, whichever way it winds. Written, the inside is on the
   * left, as RFC 7946 asks. Polygons whose coordinates cannot be degrees are left as they are.
   */
  STANDARD,
  /** Rings are left as they are, so the inside is on the right, as in D3. */
  AS_WRITTEN
}
