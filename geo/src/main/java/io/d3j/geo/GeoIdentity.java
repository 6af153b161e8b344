package io.d3j.geo;

import static io.d3j.geo.Angles.DEGREES;
import static io.d3j.geo.Angles.RADIANS;

import io.d3j.path.Bounds;
import io.d3j.path.Point;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Scales, turns, moves and clips geometry that is already planar, such as contours or metres. */
public final class GeoIdentity extends Projection {
  private double scale = 1;
  private Point translate = new Point(0, 0);
  private double angle;
  private boolean reflectX;
  private boolean reflectY;
  private Postclip postclip = Postclip.NONE;
  private Placement placement = new Placement(1, 0, false, false);

  GeoIdentity() {}

  private GeoIdentity update() {
    placement =
        new Placement(scale, angle, reflectX, reflectY).movedTo(translate.x(), translate.y());
    return this;
  }

  @Override
  GeometrySink pipeline(Stage output) {
    return new PlacementStage(placement, postclip.before(output));
  }

  @Override
  Projection unclippedCopy() {
    GeoIdentity copy = copy();
    copy.postclip = postclip.withoutExtent();
    return copy;
  }

  @Override
  public GeoIdentity copy() {
    var copy = new GeoIdentity();
    copy.angle = angle;
    copy.postclip = postclip;
    return copy.scale(scale).translate(translate).reflectX(reflectX).reflectY(reflectY);
  }

  /** Returns the pixel for a point. */
  @Override
  public Point apply(double x, double y) {
    return placement.apply(x, y);
  }

  /** Returns the pixel for a point. */
  @Override
  public Point apply(Point point) {
    return apply(point.x(), point.y());
  }

  /** Returns the point at a pixel. */
  @Override
  public Point invert(double x, double y) {
    return placement.invert(x, y);
  }

  @Override
  public double scale() {
    return scale;
  }

  @Override
  public GeoIdentity scale(double scale) {
    this.scale = scale;
    return update();
  }

  @Override
  public Point translate() {
    return translate;
  }

  @Override
  public GeoIdentity translate(double x, double y) {
    translate = new Point(x, y);
    return update();
  }

  /** Returns how many degrees the plane is turned anticlockwise. */
  public double angle() {
    return angle * DEGREES;
  }

  /** Sets how many degrees the plane is turned anticlockwise. */
  public GeoIdentity angle(double degrees) {
    angle = degrees % 360 * RADIANS;
    return update();
  }

  /** Returns whether x is negated. */
  public boolean reflectX() {
    return reflectX;
  }

  /** Sets whether x is negated. */
  public GeoIdentity reflectX(boolean reflect) {
    reflectX = reflect;
    return update();
  }

  /** Returns whether y is negated. */
  public boolean reflectY() {
    return reflectY;
  }

  /** Sets whether y is negated, as it must be for northings to point up the screen. */
  public GeoIdentity reflectY(boolean reflect) {
    reflectY = reflect;
    return update();
  }

  /** Returns the rectangle of pixels that geometry is cut to, or null. */
  public @Nullable Bounds clipExtent() {
    return postclip.extent();
  }

  /** Cuts geometry to a rectangle of pixels. */
  public GeoIdentity clipExtent(double x0, double y0, double x1, double y1) {
    return clipExtent(new Bounds(x0, y0, x1, y1));
  }

  /** Cuts geometry to a rectangle of pixels, or with null does not. */
  public GeoIdentity clipExtent(@Nullable Bounds extent) {
    postclip = Postclip.of(extent);
    return this;
  }

  /** Returns the clip on the screen. */
  public UnaryOperator<GeoStream> postclip() {
    return postclip.clip();
  }

  /** Sets the clip on the screen, which replaces the clip extent. */
  public GeoIdentity postclip(UnaryOperator<GeoStream> postclip) {
    this.postclip = new Postclip(null, Objects.requireNonNull(postclip, "postclip"));
    return this;
  }

  @Override
  public GeoIdentity fitExtent(double x0, double y0, double x1, double y1, GeoObject object) {
    super.fitExtent(x0, y0, x1, y1, object);
    return this;
  }

  @Override
  public GeoIdentity fitExtent(Bounds extent, GeoObject object) {
    super.fitExtent(extent, object);
    return this;
  }

  @Override
  public GeoIdentity fitSize(double width, double height, GeoObject object) {
    super.fitSize(width, height, object);
    return this;
  }

  @Override
  public GeoIdentity fitWidth(double width, GeoObject object) {
    super.fitWidth(width, object);
    return this;
  }

  @Override
  public GeoIdentity fitHeight(double height, GeoObject object) {
    super.fitHeight(height, object);
    return this;
  }

  @Override
  public GeoIdentity translate(Point point) {
    super.translate(point);
    return this;
  }
}
