package io.d3j.geo;

import io.d3j.path.Bounds;
import io.d3j.path.Point;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What all projections can do: map points both ways, be scaled and moved, and be fitted to an
 * object. Once configured, a projection may be shared between threads.
 */
public abstract sealed class Projection
    implements GeoStreamWrapper, Function<Point, @Nullable Point>
    permits GeoProjection, GeoAlbersUsa, GeoIdentity {
  /** The scale at which an object is measured for fitting, which decides how it is resampled. */
  private static final double TRIAL_SCALE = 150;

  Projection() {}

  /** Returns fresh stages, for one thread, that project geometry to an output. */
  abstract GeometrySink pipeline(Stage output);

  /** Returns a copy whose clip extent, if it has one, is removed. */
  abstract Projection unclippedCopy();

  /** Returns the pixel for a longitude and latitude; only a composite projection gives null. */
  public abstract @Nullable Point apply(double longitude, double latitude);

  /** Returns the pixel for a place; only a composite projection gives null. */
  @Override
  public abstract @Nullable Point apply(Point place);

  /**
   * Returns the pixel for {@code {longitude, latitude}}; only a composite projection gives null.
   */
  public final @Nullable Point apply(double[] place) {
    return apply(Pairs.point(place));
  }

  /** Returns the longitude and latitude at a pixel. */
  public abstract Point invert(double x, double y);

  /** Returns the longitude and latitude at a pixel. */
  public final Point invert(Point pixel) {
    return invert(pixel.x(), pixel.y());
  }

  /** Returns the longitude and latitude at {@code {x, y}}. */
  public final Point invert(double[] pixel) {
    return invert(Pairs.point(pixel));
  }

  /** Returns the scale: for most projections, the radius of the globe in pixels. */
  public abstract double scale();

  /** Sets the scale. */
  public abstract Projection scale(double scale);

  /** Returns the pixel that the centre is drawn at. */
  public abstract Point translate();

  /** Sets the pixel that the centre is drawn at. */
  public abstract Projection translate(double x, double y);

  /** Sets the pixel that the centre is drawn at. */
  public Projection translate(Point point) {
    return translate(point.x(), point.y());
  }

  /** Returns an independent projection with the same settings. */
  public abstract Projection copy();

  /** Lines and polygons reach the output when they end, not vertex by vertex. */
  @Override
  public final GeoStream stream(GeoStream output) {
    return new StreamCollector(pipeline(new StreamEmitter(output)));
  }

  /**
   * Sets the scale and translation so that an object is as large as fits, centred, in a rectangle.
   *
   * @throws IllegalArgumentException if nothing of the object is visible, or only one point
   */
  public Projection fitExtent(double x0, double y0, double x1, double y1, GeoObject object) {
    Bounds trial = measure(object);
    double width = x1 - x0;
    double height = y1 - y0;
    double k = zoom(Math.min(width / trial.width(), height / trial.height()), trial);
    return scale(TRIAL_SCALE * k)
        .translate(
            x0 + (width - k * (trial.x1() + trial.x0())) / 2,
            y0 + (height - k * (trial.y1() + trial.y0())) / 2);
  }

  /** As {@link #fitExtent(double, double, double, double, GeoObject)}. */
  public Projection fitExtent(Bounds extent, GeoObject object) {
    return fitExtent(extent.x0(), extent.y0(), extent.x1(), extent.y1(), object);
  }

  /** Fits an object to a rectangle whose top left corner is the origin. */
  public Projection fitSize(double width, double height, GeoObject object) {
    return fitExtent(0, 0, width, height, object);
  }

  /** Fits an object to a width, with its top left corner at the origin. */
  public Projection fitWidth(double width, GeoObject object) {
    Bounds trial = measure(object);
    double k = zoom(width / trial.width(), trial);
    return scale(TRIAL_SCALE * k)
        .translate((width - k * (trial.x1() + trial.x0())) / 2, -k * trial.y0());
  }

  /** Fits an object to a height, with its top left corner at the origin. */
  public Projection fitHeight(double height, GeoObject object) {
    Bounds trial = measure(object);
    double k = zoom(height / trial.height(), trial);
    return scale(TRIAL_SCALE * k)
        .translate(-k * trial.x0(), (height - k * (trial.y1() + trial.y0())) / 2);
  }

  private Bounds measure(GeoObject object) {
    var bounds = new PlanarBounds();
    unclippedCopy().scale(TRIAL_SCALE).translate(0, 0).pipeline(bounds).accept(object);
    return bounds.result();
  }

  private static double zoom(double factor, Bounds trial) {
    if (trial.width() < 0) {
      throw new IllegalArgumentException(
          "Cannot fit the object: it is empty, or none of it is visible in this projection");
    }
    if (Double.isInfinite(factor) && (trial.width() == 0 || trial.height() == 0)) {
      throw new IllegalArgumentException(
          "Cannot fit the object: it has no extent to scale, so set scale and center instead");
    }
    return factor;
  }
}
