package io.d3j.geo;

import io.d3j.path.Bounds;
import io.d3j.path.PathSink;
import io.d3j.path.Point;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Turns geometry into SVG path data, or draws it to a {@link PathSink}, through a projection. It
 * follows later changes to that projection. Once both are configured, and unless it has a context,
 * it may be shared between threads.
 */
public final class GeoPath implements Function<GeoObject, @Nullable String> {
  private @Nullable GeoStreamWrapper projection;
  private @Nullable PathSink context;
  private int digits = 3;
  private double pointRadius = 4.5;
  private @Nullable ToDoubleFunction<GeoObject> radiusOf;

  GeoPath() {}

  /** Returns the path data, or null if nothing is visible or it was drawn to the context. */
  @Override
  public @Nullable String apply(@Nullable GeoObject object) {
    if (object == null) {
      return null;
    }
    double radius = radiusOf == null ? pointRadius : radiusOf.applyAsDouble(object);
    if (context != null) {
      draw(object, new PathDrawing(context, radius));
      return null;
    }
    return draw(object, new PathText(digits, radius)).result();
  }

  /** Returns the projected area in square pixels. */
  public double area(GeoObject object) {
    return draw(object, new PlanarArea()).result();
  }

  /** Returns the projected bounding box, which runs from ∞ to -∞ if nothing is visible. */
  public Bounds bounds(GeoObject object) {
    return draw(object, new PlanarBounds()).result();
  }

  /** Returns the projected centre of mass, which is NaN if nothing is visible. */
  public Point centroid(GeoObject object) {
    return draw(object, new PlanarCentroid()).result();
  }

  /** Returns the projected length of lines and rings, in pixels. */
  public double measure(GeoObject object) {
    return draw(object, new PlanarLength()).result();
  }

  private <S extends Stage> S draw(GeoObject object, S output) {
    if (projection == null) {
      output.accept(object);
    } else if (projection instanceof Projection own) {
      own.pipeline(output).accept(object);
    } else {
      new StreamEmitter(projection.stream(new StreamCollector(output))).accept(object);
    }
    return output;
  }

  /** Returns the projection, or null if coordinates are taken as pixels. */
  public @Nullable GeoStreamWrapper projection() {
    return projection;
  }

  /** Sets the projection; with null, coordinates are taken as pixels. */
  public GeoPath projection(@Nullable GeoStreamWrapper projection) {
    this.projection = projection;
    return this;
  }

  /** Returns what is drawn to, or null if text is returned. */
  public @Nullable PathSink context() {
    return context;
  }

  /** Sets what to draw to; with null, text is returned. */
  public GeoPath context(@Nullable PathSink context) {
    this.context = context;
    return this;
  }

  /** Returns the most decimal places written, by default 3, or null if numbers are in full. */
  public @Nullable Integer digits() {
    return digits == Integer.MAX_VALUE ? null : digits;
  }

  /**
   * Sets the most decimal places to write; with null or over 15, numbers are written in full.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public GeoPath digits(@Nullable Integer digits) {
    if (digits != null && digits < 0) {
      throw new IllegalArgumentException(
          "Invalid digits " + digits + ": give 0 or more, or null for no rounding");
    }
    this.digits = digits == null ? Integer.MAX_VALUE : digits;
    return this;
  }

  /** Returns the constant radius of the circles that points are drawn as, by default 4.5. */
  public double pointRadius() {
    return pointRadius;
  }

  /** Sets the radius of all points. */
  public GeoPath pointRadius(double radius) {
    pointRadius = radius;
    radiusOf = null;
    return this;
  }

  /** Sets the radius of points by their feature. Other objects keep the constant radius. */
  public GeoPath pointRadius(ToDoubleFunction<? super Feature> radius) {
    return pointRadius(Feature.class, radius);
  }

  /** Sets the radius of points by an object of some type. Others keep the constant radius. */
  public <T extends GeoObject> GeoPath pointRadius(
      Class<T> type, ToDoubleFunction<? super T> radius) {
    double otherwise = pointRadius;
    radiusOf =
        object -> type.isInstance(object) ? radius.applyAsDouble(type.cast(object)) : otherwise;
    return this;
  }

  /** Returns a path with the same settings, and the very same projection and context. */
  public GeoPath copy() {
    GeoPath copy = new GeoPath().projection(projection).context(context);
    copy.digits = digits;
    copy.pointRadius = pointRadius;
    copy.radiusOf = radiusOf;
    return copy;
  }
}
