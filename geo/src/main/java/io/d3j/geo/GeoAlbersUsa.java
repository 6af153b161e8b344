package io.d3j.geo;

import static io.d3j.geo.Angles.EPSILON;

import io.d3j.path.Bounds;
import io.d3j.path.Point;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The United States, with Alaska (at 0.35 of the scale) and Hawaii set in at the lower left. It has
 * no rotation, centre or clip of its own, and places outside its three frames are not drawn.
 */
public final class GeoAlbersUsa extends Projection {
  private static final double ALASKA_SCALE = 0.35;

  // The frames, about the translation and in units of the scale.
  private static final Bounds MAINLAND_FRAME = new Bounds(-0.455, -0.238, 0.455, 0.238);
  private static final Bounds ALASKA_FRAME = new Bounds(-0.425, 0.120, -0.214, 0.234);
  private static final Bounds HAWAII_FRAME = new Bounds(-0.214, 0.166, -0.115, 0.234);

  private final GeoProjection mainland = Geo.geoAlbers();
  private final GeoProjection alaska =
      Geo.geoConicEqualArea().rotate(154, 0).center(-2, 58.5).parallels(55, 65);
  private final GeoProjection hawaii =
      Geo.geoConicEqualArea().rotate(157, 0).center(-3, 19.9).parallels(8, 18);

  GeoAlbersUsa() {
    scale(mainland.scale());
  }

  @Override
  GeometrySink pipeline(Stage output) {
    return new InsetRouter(mainland, alaska, hawaii, output);
  }

  @Override
  Projection unclippedCopy() {
    return copy();
  }

  @Override
  public GeoAlbersUsa copy() {
    return new GeoAlbersUsa().scale(scale()).translate(translate()).precision(precision());
  }

  /** Returns the pixel for a longitude and latitude, or null if it is in none of the frames. */
  @Override
  public @Nullable Point apply(double longitude, double latitude) {
    for (GeoProjection part : List.of(mainland, alaska, hawaii)) {
      Point pixel = part.apply(longitude, latitude);
      if (new RectangleClip(Objects.requireNonNull(part.clipExtent()))
          .contains(pixel.x(), pixel.y())) {
        return pixel;
      }
    }
    return null;
  }

  /** Returns the pixel for a place, or null if it is in none of the frames. */
  @Override
  public @Nullable Point apply(Point place) {
    return apply(place.x(), place.y());
  }

  @Override
  public Point invert(double x, double y) {
    double u = (x - translate().x()) / scale();
    double v = (y - translate().y()) / scale();
    GeoProjection part =
        holds(ALASKA_FRAME, u, v) ? alaska : holds(HAWAII_FRAME, u, v) ? hawaii : mainland;
    return part.invert(x, y);
  }

  private static boolean holds(Bounds frame, double u, double v) {
    return frame.x0() <= u && u < frame.x1() && frame.y0() <= v && v < frame.y1();
  }

  @Override
  public double scale() {
    return mainland.scale();
  }

  @Override
  public GeoAlbersUsa scale(double scale) {
    mainland.scale(scale);
    alaska.scale(scale * ALASKA_SCALE);
    hawaii.scale(scale);
    return translate(translate());
  }

  @Override
  public Point translate() {
    return mainland.translate();
  }

  @Override
  public GeoAlbersUsa translate(double x, double y) {
    double k = scale();
    mainland.translate(x, y).clipExtent(inPixels(MAINLAND_FRAME, 0));
    alaska.translate(x - 0.307 * k, y + 0.201 * k).clipExtent(inPixels(ALASKA_FRAME, EPSILON));
    hawaii.translate(x - 0.205 * k, y + 0.212 * k).clipExtent(inPixels(HAWAII_FRAME, EPSILON));
    return this;
  }

  private Bounds inPixels(Bounds frame, double margin) {
    double k = scale();
    Point origin = translate();
    return new Bounds(
        origin.x() + frame.x0() * k + margin,
        origin.y() + frame.y0() * k + margin,
        origin.x() + frame.x1() * k - margin,
        origin.y() + frame.y1() * k - margin);
  }

  /** Returns how many pixels an edge may stray from its great arc. */
  public double precision() {
    return mainland.precision();
  }

  /** Sets how many pixels an edge may stray from its great arc; 0 turns resampling off. */
  public GeoAlbersUsa precision(double pixels) {
    mainland.precision(pixels);
    alaska.precision(pixels);
    hawaii.precision(pixels);
    return this;
  }

  @Override
  public GeoAlbersUsa fitExtent(double x0, double y0, double x1, double y1, GeoObject object) {
    super.fitExtent(x0, y0, x1, y1, object);
    return this;
  }

  @Override
  public GeoAlbersUsa fitExtent(Bounds extent, GeoObject object) {
    super.fitExtent(extent, object);
    return this;
  }

  @Override
  public GeoAlbersUsa fitSize(double width, double height, GeoObject object) {
    super.fitSize(width, height, object);
    return this;
  }

  @Override
  public GeoAlbersUsa fitWidth(double width, GeoObject object) {
    super.fitWidth(width, object);
    return this;
  }

  @Override
  public GeoAlbersUsa fitHeight(double height, GeoObject object) {
    super.fitHeight(height, object);
    return this;
  }

  @Override
  public GeoAlbersUsa translate(Point point) {
    super.translate(point);
    return this;
  }
}
