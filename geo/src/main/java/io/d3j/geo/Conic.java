package io.d3j.geo;

import static io.d3j.geo.Angles.EPSILON;
import static io.d3j.geo.Angles.HALF_PI;
import static java.lang.Math.PI;

import io.d3j.path.Point;

/**
 * The projections whose parallels are arcs about one apex (Snyder, 1987, chapters 14 to 16). They
 * differ only in the radius that they give a latitude.
 */
abstract class Conic implements Formula {
  /** A latitude in radians, above which meridians close in too fast for a useful bound. */
  private static final double TEMPERATE = 1;

  /** The cone constant: the angle at the apex for each radian of longitude. */
  final double n;

  /** The radius of the equator, where the origin is. */
  final double apex;

  private Conic(double n, double apex) {
    this.n = n;
    this.apex = apex;
  }

  abstract double radius(double phi, double sinPhi);

  abstract double latitude(double radius);

  @Override
  public final void project(Trace trace, int i, double[] out) {
    double radius = radius(trace.y(i), trace.sinPhi(i));
    double angle = n * trace.x(i);
    out[0] = radius * Trig.sin(angle);
    out[1] = apex - radius * Trig.cos(angle);
  }

  @Override
  public final Point invert(double x, double y) {
    double below = apex - y;
    double angle = StrictMath.atan2(x, Math.abs(below)) * Math.signum(below);
    if (below * n < 0) {
      angle -= PI * Math.signum(x) * Math.signum(below);
    } else if (below == 0) {
      angle = HALF_PI * Math.signum(x) * Math.signum(n);
    }
    return new Point(angle / n, latitude(Math.signum(n) * Math.sqrt(x * x + below * below)));
  }

  static Formula equalArea(double phi0, double phi1) {
    double sin0 = StrictMath.sin(phi0);
    double cone = (sin0 + StrictMath.sin(phi1)) / 2;
    if (Math.abs(cone) < EPSILON) {
      return new CylindricalEqualArea(StrictMath.cos(phi0));
    }
    double c = 1 + sin0 * (2 * cone - sin0);
    double bend = equalAreaBend(Math.abs(cone), c);
    return new Conic(cone, Math.sqrt(c) / cone) {
      @Override
      public double greatestBend(Trace trace, int i) {
        return Math.abs(trace.y(i)) < TEMPERATE - 2 * SHORT_EDGE ? bend : Double.POSITIVE_INFINITY;
      }

      @Override
      double radius(double phi, double sinPhi) {
        return Math.sqrt(c - 2 * n * sinPhi) / n;
      }

      @Override
      double latitude(double radius) {
        return Angles.asin((c - radius * radius * n * n) / (2 * n));
      }
    };
  }

  /**
   * Bounds the second derivative below the temperate limit, term by term. Along a great circle,
   * |φ′| ≤ 1, |φ″| ≤ tan φ, |λ′| ≤ sec φ and |λ″| ≤ sec φ tan φ. With w = √(c − 2n sin φ), the
   * radius is w/n, its slope is at most 1/w, and its second derivative at most 1/w + n/w³.
   */
  private static double equalAreaBend(double n, double c) {
    double sin = Trig.sin(TEMPERATE);
    double sec = 1 / Trig.cos(TEMPERATE);
    double tan = sin * sec;
    double least = Math.sqrt(c - 2 * n * sin);
    double most = Math.sqrt(c + 2 * n * sin);
    double radial = (1 + tan) / least + n / (least * least * least) + most * n * sec * sec;
    double sideways = most * sec * tan + 2 * n * sec / least;
    return Math.sqrt(radial * radial + sideways * sideways);
  }

  static Formula equidistant(double phi0, double phi1) {
    double cos0 = StrictMath.cos(phi0);
    double cone =
        phi0 == phi1 ? StrictMath.sin(phi0) : (cos0 - StrictMath.cos(phi1)) / (phi1 - phi0);
    if (Math.abs(cone) < EPSILON) {
      return Cylindrical.EQUIRECTANGULAR;
    }
    return new Conic(cone, cos0 / cone + phi0) {
      @Override
      double radius(double phi, double sinPhi) {
        return apex - phi;
      }

      @Override
      double latitude(double radius) {
        return apex - radius;
      }
    };
  }

  static Formula conformal(double phi0, double phi1) {
    double cos0 = StrictMath.cos(phi0);
    double tan0 = Cylindrical.conformalTan(phi0);
    double cone =
        phi0 == phi1
            ? StrictMath.sin(phi0)
            : StrictMath.log(cos0 / StrictMath.cos(phi1))
                / StrictMath.log(Cylindrical.conformalTan(phi1) / tan0);
    if (!(Math.abs(cone) > 0)) {
      return Cylindrical.MERCATOR;
    }
    return new Conic(cone, cos0 * StrictMath.pow(tan0, cone) / cone) {
      @Override
      double radius(double phi, double sinPhi) {
        // The pole away from the apex is infinitely far.
        double finite =
            apex > 0 ? Math.max(phi, EPSILON - HALF_PI) : Math.min(phi, HALF_PI - EPSILON);
        return apex / StrictMath.pow(Cylindrical.conformalTan(finite), n);
      }

      @Override
      double latitude(double radius) {
        return Cylindrical.conformalLatitude(StrictMath.pow(apex / radius, 1 / n));
      }
    };
  }
}
