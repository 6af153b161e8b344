package io.d3j.geo;

import static io.d3j.geo.Angles.EPSILON;

import io.d3j.array.Limit;
import io.d3j.array.LimitExceededException;
import io.d3j.array.Limits;
import io.d3j.path.Bounds;
import io.d3j.path.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Makes a grid of meridians and parallels: by default every 10° up to ±80°, with major meridians
 * every 90° that go on to the poles. It can be given to a {@link GeoPath} as it is. Once
 * configured, it may be shared between threads.
 */
public final class GeoGraticule implements GeoObject {
  /** Meridians are great circles, so they need few vertices. */
  private static final double MERIDIAN_STEP = 90;

  private Bounds major = new Bounds(-180, -90 + EPSILON, 180, 90 - EPSILON);
  private Bounds minor = new Bounds(-180, -80 - EPSILON, 180, 80 + EPSILON);
  private Point majorStep = new Point(90, 360);
  private Point minorStep = new Point(10, 10);
  private double precision = 2.5;
  private Limits limits = Limits.DEFAULT;

  GeoGraticule() {}

  /**
   * Returns all the lines as one geometry.
   *
   * @throws LimitExceededException if they have more vertices than {@link Limit#RANGE}
   */
  public MultiLineString apply() {
    checkVertices(vertexCount(major, majorStep) + vertexCount(minor, minorStep));
    List<Positions> lines = new ArrayList<>();
    for (double x : multiples(major.x0(), major.x1(), majorStep.x())) {
      lines.add(meridian(x, major));
    }
    for (double y : multiples(major.y0(), major.y1(), majorStep.y())) {
      lines.add(parallel(y, major));
    }
    for (double x : multiples(minor.x0(), minor.x1(), minorStep.x())) {
      if (Math.abs(x % majorStep.x()) > EPSILON) {
        lines.add(meridian(x, minor));
      }
    }
    for (double y : multiples(minor.y0(), minor.y1(), minorStep.y())) {
      if (Math.abs(y % majorStep.y()) > EPSILON) {
        lines.add(parallel(y, minor));
      }
    }
    return new MultiLineString(lines);
  }

  /** Returns {@link #apply()}. */
  @Override
  public MultiLineString geometry() {
    return apply();
  }

  /** Returns each line as a geometry of its own. */
  public List<LineString> lines() {
    return apply().coordinates().stream().map(LineString::new).toList();
  }

  /** Returns the polygon around the major extent. */
  public Polygon outline() {
    checkVertices(2 * (count(major.width(), precision) + count(major.height(), MERIDIAN_STEP)));
    var ring = new PositionsBuilder();
    for (Positions side :
        List.of(
            meridian(major.x0(), major),
            parallel(major.y1(), major),
            meridian(major.x1(), major).reversed(),
            parallel(major.y0(), major).reversed())) {
      for (int i = ring.size() == 0 ? 0 : 1; i < side.size(); i++) {
        ring.add(side, i);
      }
    }
    return new Polygon(ring.build());
  }

  private void checkVertices(double count) {
    limits.check(Limit.RANGE, count, "The number of vertices in the graticule");
  }

  private double vertexCount(Bounds extent, Point step) {
    return count(extent.width(), step.x()) * (count(extent.height(), MERIDIAN_STEP) + 1)
        + count(extent.height(), step.y()) * (count(extent.width(), precision) + 1);
  }

  /** Returns how many steps start within a span: none if the step is 0 or anything is NaN. */
  private static double count(double span, double step) {
    return step != 0 && span / step > 0 ? Math.ceil(span / step) : 0;
  }

  private static double[] steps(double start, double stop, double step) {
    double[] values = new double[(int) count(stop - start, step)];
    Arrays.setAll(values, i -> start + i * step);
    return values;
  }

  private static double[] multiples(double start, double stop, double step) {
    return steps(Math.ceil(start / step) * step, stop, step);
  }

  private static Positions meridian(double x, Bounds extent) {
    var line = new PositionsBuilder();
    for (double y : steps(extent.y0(), extent.y1() - EPSILON, MERIDIAN_STEP)) {
      line.add(x, y);
    }
    line.add(x, extent.y1());
    return line.build();
  }

  private Positions parallel(double y, Bounds extent) {
    var line = new PositionsBuilder();
    for (double x : steps(extent.x0(), extent.x1() - EPSILON, precision)) {
      line.add(x, y);
    }
    line.add(extent.x1(), y);
    return line.build();
  }

  private static Bounds ordered(double x0, double y0, double x1, double y1) {
    return new Bounds(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
  }

  /** Returns the minor extent. */
  public Bounds extent() {
    return minor;
  }

  /** Sets both extents. */
  public GeoGraticule extent(double x0, double y0, double x1, double y1) {
    return extentMajor(x0, y0, x1, y1).extentMinor(x0, y0, x1, y1);
  }

  /** Sets both extents. */
  public GeoGraticule extent(Bounds extent) {
    return extent(extent.x0(), extent.y0(), extent.x1(), extent.y1());
  }

  /** Returns the longitudes and latitudes that the major lines cover. */
  public Bounds extentMajor() {
    return major;
  }

  /** Sets the longitudes and latitudes that the major lines cover. */
  public GeoGraticule extentMajor(double x0, double y0, double x1, double y1) {
    major = ordered(x0, y0, x1, y1);
    return this;
  }

  /** Returns the longitudes and latitudes that the minor lines cover. */
  public Bounds extentMinor() {
    return minor;
  }

  /** Sets the longitudes and latitudes that the minor lines cover. */
  public GeoGraticule extentMinor(double x0, double y0, double x1, double y1) {
    minor = ordered(x0, y0, x1, y1);
    return this;
  }

  /** Returns the minor step. */
  public Point step() {
    return minorStep;
  }

  /** Sets both steps. */
  public GeoGraticule step(double dx, double dy) {
    return stepMajor(dx, dy).stepMinor(dx, dy);
  }

  /** Returns the degrees between major meridians, and between major parallels. */
  public Point stepMajor() {
    return majorStep;
  }

  /** Sets the degrees between major meridians, and between major parallels. */
  public GeoGraticule stepMajor(double dx, double dy) {
    majorStep = new Point(dx, dy);
    return this;
  }

  /** Returns the degrees between minor meridians, and between minor parallels. */
  public Point stepMinor() {
    return minorStep;
  }

  /** Sets the degrees between minor meridians, and between minor parallels; 0 gives none. */
  public GeoGraticule stepMinor(double dx, double dy) {
    minorStep = new Point(dx, dy);
    return this;
  }

  /** Returns the degrees between the vertices of a parallel, by default 2.5. */
  public double precision() {
    return precision;
  }

  /** Sets the degrees between the vertices of a parallel. */
  public GeoGraticule precision(double degrees) {
    precision = degrees;
    return this;
  }

  /** Returns the limits. */
  public Limits limits() {
    return limits;
  }

  /** Sets the limits, of which {@link Limit#RANGE} caps the vertices. */
  public GeoGraticule limits(Limits limits) {
    this.limits = limits;
    return this;
  }

  /** Returns an independent generator with the same settings. */
  public GeoGraticule copy() {
    var copy = new GeoGraticule();
    copy.major = major;
    copy.minor = minor;
    copy.majorStep = majorStep;
    copy.minorStep = minorStep;
    return copy.precision(precision).limits(limits);
  }
}
