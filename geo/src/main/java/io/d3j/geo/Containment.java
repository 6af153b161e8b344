package io.d3j.geo;

import static io.d3j.geo.Angles.RADIANS;

import java.util.List;

/** Finds whether any part of a geometry holds a place. */
final class Containment implements GeometrySink {
  /** How far from a line a place may be and still lie on it, squared and in radians. */
  private static final double TOLERANCE = 1e-12;

  private final double longitude;
  private final double latitude;
  private boolean found;

  Containment(double longitude, double latitude) {
    this.longitude = longitude;
    this.latitude = latitude;
  }

  boolean result() {
    return found;
  }

  private double distanceTo(double x, double y) {
    return SphericalLength.between(x, y, longitude, latitude);
  }

  @Override
  public void point(double x, double y) {
    found = found || distanceTo(x, y) == 0;
  }

  @Override
  public void line(Positions line) {
    double toStart = Double.NaN;
    for (int i = 0; i < line.size() && !found; i++) {
      double toEnd = distanceTo(line.x(i), line.y(i));
      found = toEnd == 0 || (i > 0 && isOnEdge(toStart, toEnd, line, i));
      toStart = toEnd;
    }
  }

  private static boolean isOnEdge(double toStart, double toEnd, Positions line, int end) {
    double length =
        SphericalLength.between(line.x(end), line.y(end), line.x(end - 1), line.y(end - 1));
    double offCenter = (toStart - toEnd) / length;
    return toStart <= length
        && toEnd <= length
        && (toStart + toEnd - length) * (1 - offCenter * offCenter) < TOLERANCE * length;
  }

  @Override
  public void polygon(List<Positions> rings) {
    if (found) {
      return;
    }
    var enclosure = new Enclosure(longitude * RADIANS, latitude * RADIANS);
    Trace trace = Trace.spherical();
    for (Positions ring : rings) {
      if (ring.size() > 1) {
        trace.reset(ring.size());
        for (int i = 0; i < ring.size() - 1; i++) {
          trace.add(ring.x(i) * RADIANS, ring.y(i) * RADIANS);
        }
        enclosure.addRing(trace, 0, trace.size());
      }
    }
    found = enclosure.isInside();
  }

  @Override
  public void sphere() {
    found = true;
  }
}
