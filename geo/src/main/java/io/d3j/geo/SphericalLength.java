package io.d3j.geo;

import static io.d3j.geo.Angles.RADIANS;

import io.d3j.array.Adder;
import java.util.List;

/** Sums the lengths of great arcs, in radians. */
final class SphericalLength implements GeometrySink {
  private final Adder total = new Adder();

  /** Takes degrees. Vincenty's form, which is accurate for both the nearest and farthest pairs. */
  static double between(double x0, double y0, double x1, double y1) {
    double sin0 = StrictMath.sin(y0 * RADIANS);
    double cos0 = StrictMath.cos(y0 * RADIANS);
    double sin1 = StrictMath.sin(y1 * RADIANS);
    double cos1 = StrictMath.cos(y1 * RADIANS);
    double delta = Math.abs(x1 * RADIANS - x0 * RADIANS);
    double cosDelta = StrictMath.cos(delta);
    double east = cos1 * StrictMath.sin(delta);
    double north = cos0 * sin1 - sin0 * cos1 * cosDelta;
    return StrictMath.atan2(
        Math.sqrt(east * east + north * north), sin0 * sin1 + cos0 * cos1 * cosDelta);
  }

  double result() {
    return total.valueOf();
  }

  @Override
  public void point(double x, double y) {}

  @Override
  public void line(Positions line) {
    add(line, line.size());
  }

  /** As in D3, the edge that closes a ring is left out. */
  @Override
  public void polygon(List<Positions> rings) {
    rings.forEach(ring -> add(ring, ring.size() - 1));
  }

  private void add(Positions line, int count) {
    for (int i = 1; i < count; i++) {
      total.add(between(line.x(i - 1), line.y(i - 1), line.x(i), line.y(i)));
    }
  }
}
