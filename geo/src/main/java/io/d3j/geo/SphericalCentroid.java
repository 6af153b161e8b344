package io.d3j.geo;

import static io.d3j.geo.Angles.DEGREES;
import static io.d3j.geo.Angles.EPSILON;

import io.d3j.array.Adder;
import io.d3j.array.internal.JsMath;
import io.d3j.path.Point;
import java.util.List;

/**
 * Finds the centre of mass of spherical areas; failing those, of lines; failing those, of points.
 */
final class SphericalCentroid implements GeometrySink {
  private static final double NEGLIGIBLE = 1e-12;

  // An area's moment is what is left when far larger terms cancel, so it is summed exactly.
  private final Adder areaX = new Adder();
  private final Adder areaY = new Adder();
  private final Adder areaZ = new Adder();
  private Vector lineMoment = new Vector(0, 0, 0);
  private double length;
  private Vector meanPoint = new Vector(0, 0, 0);
  private long points;

  Point result() {
    var moment = new Vector(areaX.valueOf(), areaY.valueOf(), areaZ.valueOf());
    if (magnitude(moment) < NEGLIGIBLE) {
      moment = length < EPSILON ? meanPoint : lineMoment;
    }
    double magnitude = magnitude(moment);
    return magnitude < NEGLIGIBLE
        ? new Point(Double.NaN, Double.NaN)
        : new Point(moment.lambda() * DEGREES, Angles.asin(moment.z() / magnitude) * DEGREES);
  }

  private static double magnitude(Vector v) {
    return JsMath.hypot(v.x(), v.y(), v.z());
  }

  @Override
  public void point(double x, double y) {
    addPoint(Vector.ofDegrees(x, y));
  }

  private void addPoint(Vector v) {
    points++;
    meanPoint =
        meanPoint.plus(
            new Vector(
                (v.x() - meanPoint.x()) / points,
                (v.y() - meanPoint.y()) / points,
                (v.z() - meanPoint.z()) / points));
  }

  @Override
  public void line(Positions line) {
    walk(line, false);
  }

  @Override
  public void polygon(List<Positions> rings) {
    rings.forEach(ring -> walk(ring, true));
  }

  private void walk(Positions line, boolean ring) {
    Vector previous = null;
    for (int i = 0; i < line.size(); i++) {
      int vertex = ring && i == line.size() - 1 ? 0 : i;
      Vector next = Vector.ofDegrees(line.x(vertex), line.y(vertex));
      if (previous != null) {
        Vector normal = previous.cross(next);
        double angle =
            ring ? addRingEdge(normal) : StrictMath.atan2(normal.length(), previous.dot(next));
        length += angle;
        lineMoment = lineMoment.plus(previous.plus(next).times(angle));
      }
      addPoint(next);
      previous = next;
    }
  }

  /** Adds an edge's normal, weighted by its length (Brock, 1975), and returns that length. */
  private double addRingEdge(Vector normal) {
    double sine = magnitude(normal);
    double angle = Angles.asin(sine);
    double weight = sine == 0 ? 0 : -angle / sine;
    areaX.add(weight * normal.x());
    areaY.add(weight * normal.y());
    areaZ.add(weight * normal.z());
    return angle;
  }
}
