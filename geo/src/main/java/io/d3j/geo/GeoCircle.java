package io.d3j.geo;

import static io.d3j.geo.Angles.RADIANS;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.format.internal.NumberText;
import io.d3j.path.Point;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Makes polygons that approximate circles on the sphere. Once configured, it may be shared between
 * threads.
 *
 * @param <D> the data that the accessors read, which the first typed accessor settles
 */
public final class GeoCircle<D> implements Function<D, Polygon> {
  private Function<? super D, Point> center = d -> new Point(0, 0);
  private ToDoubleFunction<? super D> radius = d -> 90;
  private ToDoubleFunction<? super D> precision = d -> 2;
  private Limits limits = Limits.DEFAULT;

  GeoCircle() {}

  /** Returns the circle, when all its settings are constants. */
  @SuppressWarnings("NullAway") // Constants ignore the datum.
  public Polygon apply() {
    return apply(null);
  }

  /**
   * Returns the circle for a datum.
   *
   * @throws IllegalArgumentException if the precision is not positive, or asks for more vertices
   *     than {@link Limit#RANGE}
   */
  @Override
  public Polygon apply(D datum) {
    Point middle = center.apply(datum);
    var circle = new SmallCircle(radius.applyAsDouble(datum) * RADIANS);
    double step = precision.applyAsDouble(datum);
    if (!(step > 0)) {
      throw new IllegalArgumentException(
          "Invalid precision "
              + NumberText.of(step)
              + ": the angle between vertices must be positive");
    }
    limits.check(Limit.RANGE, 360 / step, "The number of vertices in the circle");
    var rotation = new GeoRotation(-middle.x() * RADIANS, -middle.y() * RADIANS, 0);
    var ring = new PositionsBuilder();
    circle.around(
        step * RADIANS,
        vertex -> {
          Point place = GeoRotation.inDegrees(rotation.backward(vertex.lambda(), vertex.phi()));
          ring.add(place.x(), place.y());
        });
    if (ring.size() > 1) {
      // The last vertex stands for the first, which it misses unless the step divides 360°.
      ring.removeLast();
      ring.repeatFirst();
    }
    return new Polygon(ring.build());
  }

  /** Returns the accessor of the centre, by default 0° on the equator. */
  public Function<? super D, Point> center() {
    return center;
  }

  /** Sets the centre. */
  public GeoCircle<D> center(double longitude, double latitude) {
    return center(new Point(longitude, latitude));
  }

  /** Sets the centre. */
  public GeoCircle<D> center(Point place) {
    center = d -> place;
    return this;
  }

  /** Sets the accessor of the centre. */
  public <T extends D> GeoCircle<T> center(Function<? super T, Point> accessor) {
    GeoCircle<T> self = narrowed();
    self.center = accessor;
    return self;
  }

  /** Returns the accessor of the radius, by default 90°. */
  public ToDoubleFunction<? super D> radius() {
    return radius;
  }

  /** Sets the radius in degrees. */
  public GeoCircle<D> radius(double degrees) {
    radius = d -> degrees;
    return this;
  }

  /** Sets the accessor of the radius. */
  public <T extends D> GeoCircle<T> radius(ToDoubleFunction<? super T> accessor) {
    GeoCircle<T> self = narrowed();
    self.radius = accessor;
    return self;
  }

  /** Returns the accessor of the angle between vertices, by default 2°. */
  public ToDoubleFunction<? super D> precision() {
    return precision;
  }

  /** Sets the angle between vertices, in degrees. */
  public GeoCircle<D> precision(double degrees) {
    precision = d -> degrees;
    return this;
  }

  /** Sets the accessor of the angle between vertices. */
  public <T extends D> GeoCircle<T> precision(ToDoubleFunction<? super T> accessor) {
    GeoCircle<T> self = narrowed();
    self.precision = accessor;
    return self;
  }

  /** Returns the limits. */
  public Limits limits() {
    return limits;
  }

  /** Sets the limits, of which {@link Limit#RANGE} caps the vertices. */
  public GeoCircle<D> limits(Limits limits) {
    this.limits = limits;
    return this;
  }

  /** Returns an independent generator with the same settings. */
  public GeoCircle<D> copy() {
    var copy = new GeoCircle<D>();
    copy.center = center;
    copy.radius = radius;
    copy.precision = precision;
    return copy.limits(limits);
  }

  @SuppressWarnings("unchecked") // Every accessor of D can read a T.
  private <T extends D> GeoCircle<T> narrowed() {
    return (GeoCircle<T>) this;
  }
}
