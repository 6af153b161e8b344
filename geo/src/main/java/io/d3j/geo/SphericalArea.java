package io.d3j.geo;

import static io.d3j.geo.Angles.RADIANS;
import static io.d3j.geo.Angles.TAU;
import static java.lang.Math.PI;

import io.d3j.array.Adder;
import java.util.List;

/** Sums the areas of spherical polygons, in steradians. */
final class SphericalArea implements GeometrySink {
  private final Adder halfTotal = new Adder();

  double result() {
    return 2 * halfTotal.valueOf();
  }

  /**
   * Returns half the signed area of the triangles that the edges make with the south pole, by
   * Cagnoli's formula. It is negative if the polygon holds that pole.
   */
  static double signedHalf(List<Positions> rings) {
    var sum = new Adder();
    for (Positions ring : rings) {
      double lambda0 = 0;
      double sin0 = 0;
      double cos0 = 0;
      for (int i = 0; i < ring.size(); i++) {
        int vertex = i == ring.size() - 1 ? 0 : i;
        double lambda = ring.x(vertex) * RADIANS;
        double halfFromPole = ring.y(vertex) * RADIANS / 2 + PI / 4;
        double sin = StrictMath.sin(halfFromPole);
        double cos = StrictMath.cos(halfFromPole);
        if (i > 0) {
          double k = sin0 * sin;
          double delta = lambda - lambda0;
          sum.add(
              StrictMath.atan2(k * StrictMath.sin(delta), cos0 * cos + k * StrictMath.cos(delta)));
        }
        lambda0 = lambda;
        sin0 = sin;
        cos0 = cos;
      }
    }
    return sum.valueOf();
  }

  @Override
  public void point(double x, double y) {}

  @Override
  public void line(Positions line) {}

  @Override
  public void polygon(List<Positions> rings) {
    double half = signedHalf(rings);
    halfTotal.add(half < 0 ? TAU + half : half);
  }

  @Override
  public void sphere() {
    halfTotal.add(TAU);
  }
}
