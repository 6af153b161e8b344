package io.d3j.geo;

import static io.d3j.geo.Angles.DEGREES;
import static io.d3j.geo.Angles.RADIANS;
import static io.d3j.geo.Angles.TAU;
import static java.lang.Math.PI;

import io.d3j.path.Bounds;
import io.d3j.path.Point;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A projection of the sphere. Geometry is rotated, clipped on the sphere, projected with adaptive
 * resampling, placed on the screen and clipped there. All angles are in degrees.
 *
 * <p>Coordinates that cannot be degrees, such as metres, are refused with an {@link
 * IllegalArgumentException}.
 */
public sealed class GeoProjection extends Projection permits GeoConicProjection {
  private Formula formula;

  /** Mercator is infinitely tall, so it is cut to a square. */
  private final boolean squared;

  /** Transverse Mercator hides a quarter turn from its centre and rotation. */
  private final boolean transverse;

  private double scale = 150;
  private Point translate = new Point(480, 250);
  private double precisionSquared = 0.5;
  private boolean reflectX;
  private boolean reflectY;
  private UnaryOperator<GeoStream> preclip = AntimeridianClip.INSTANCE;
  private Postclip postclip = Postclip.NONE;

  // In radians.
  private Point center = new Point(0, 0);
  private double[] angles = {0, 0, 0};
  private double angle;
  private double clipAngle;

  // Derived by the setters, so that drawing writes to no field.
  private GeoRotation rotation = new GeoRotation(0, 0, 0);
  private Placement placement;
  private Postclip effectivePostclip = Postclip.NONE;

  GeoProjection(GeoRawProjection raw) {
    this(Formula.of(raw), false, false);
  }

  private GeoProjection(Formula formula, boolean squared, boolean transverse) {
    this.formula = formula;
    this.squared = squared;
    this.transverse = transverse;
    this.placement = place();
  }

  GeoProjection(GeoProjection source) {
    formula = source.formula;
    squared = source.squared;
    transverse = source.transverse;
    scale = source.scale;
    translate = source.translate;
    precisionSquared = source.precisionSquared;
    reflectX = source.reflectX;
    reflectY = source.reflectY;
    preclip = source.preclip;
    postclip = source.postclip;
    center = source.center;
    angles = source.angles;
    angle = source.angle;
    clipAngle = source.clipAngle;
    rotation = source.rotation;
    placement = source.placement;
    effectivePostclip = source.effectivePostclip;
  }

  static GeoProjection mercator() {
    return new GeoProjection(Cylindrical.MERCATOR, true, false).scale(961 / TAU);
  }

  static GeoProjection transverseMercator() {
    return new GeoProjection(Cylindrical.TRANSVERSE_MERCATOR, true, true)
        .rotate(0, 0)
        .scale(159.155);
  }

  final void formula(GeoRawProjection raw) {
    formula = Formula.of(raw);
    placement = place();
  }

  private Placement place() {
    var unmoved = new Placement(scale, angle, reflectX, !reflectY);
    Point raw = formula.apply(center.x(), center.y());
    Point offset = unmoved.apply(raw.x(), raw.y());
    return unmoved.movedTo(translate.x() - offset.x(), translate.y() - offset.y());
  }

  private GeoProjection update() {
    placement = place();
    effectivePostclip = squared && !postclip.isCustom() ? Postclip.of(square()) : postclip;
    return this;
  }

  /** A clip extent replaces the square along the axis on which Mercator is infinite. */
  private Bounds square() {
    double half = PI * scale;
    Point raw = formula.apply(0, 0);
    Point middle = placement.apply(raw.x(), raw.y());
    var all =
        new Bounds(middle.x() - half, middle.y() - half, middle.x() + half, middle.y() + half);
    Bounds own = postclip.extent();
    if (own == null) {
      return all;
    }
    return transverse
        ? new Bounds(own.x0(), Math.max(all.y0(), own.y0()), own.x1(), Math.min(all.y1(), own.y1()))
        : new Bounds(
            Math.max(all.x0(), own.x0()), own.y0(), Math.min(all.x1(), own.x1()), own.y1());
  }

  @Override
  final RotationStage pipeline(Stage output) {
    Stage resampling =
        new ResamplingStage(formula, placement, precisionSquared, effectivePostclip.before(output));
    return new RotationStage(
        rotation,
        preclip instanceof SphericalClip own
            ? new SphericalClipStage(own, resampling)
            : new StreamEmitter(preclip.apply(new StreamCollector(new LiftStage(resampling)))));
  }

  @Override
  final Projection unclippedCopy() {
    GeoProjection copy = copy();
    copy.postclip = postclip.withoutExtent();
    return copy.update();
  }

  @Override
  public GeoProjection copy() {
    return new GeoProjection(this);
  }

  /** Returns the pixel for a longitude and latitude, even one that clipping would hide. */
  @Override
  public final Point apply(double longitude, double latitude) {
    Degrees.check(longitude, latitude);
    Point rotated = rotation.forward(longitude * RADIANS, latitude * RADIANS);
    Point raw = formula.apply(rotated.x(), rotated.y());
    return placement.apply(raw.x(), raw.y());
  }

  /** Returns the pixel for a place, even one that clipping would hide. */
  @Override
  public final Point apply(Point place) {
    return apply(place.x(), place.y());
  }

  /**
   * {@inheritDoc}
   *
   * @throws UnsupportedOperationException if a custom raw projection has no inverse
   */
  @Override
  public final Point invert(double x, double y) {
    Point raw = placement.invert(x, y);
    Point rotated = formula.invert(raw.x(), raw.y());
    return GeoRotation.inDegrees(rotation.backward(rotated.x(), rotated.y()));
  }

  @Override
  public final double scale() {
    return scale;
  }

  @Override
  public GeoProjection scale(double scale) {
    this.scale = scale;
    return update();
  }

  @Override
  public final Point translate() {
    return translate;
  }

  @Override
  public GeoProjection translate(double x, double y) {
    translate = new Point(x, y);
    return update();
  }

  /** Returns the place, on the rotated sphere, that is drawn at the translation. */
  public final Point center() {
    return GeoRotation.inDegrees(transverse ? new Point(center.y(), 0 - center.x()) : center);
  }

  /** Sets the place, on the rotated sphere, that is drawn at the translation. */
  public GeoProjection center(double longitude, double latitude) {
    center =
        transverse
            ? new Point(radians(-latitude), radians(longitude))
            : new Point(radians(longitude), radians(latitude));
    return update();
  }

  /** Sets the place, on the rotated sphere, that is drawn at the translation. */
  public GeoProjection center(Point place) {
    return center(place.x(), place.y());
  }

  /** Returns the three angles that the sphere is rotated by. */
  public final double[] rotate() {
    return new double[] {
      angles[0] * DEGREES, angles[1] * DEGREES, angles[2] * DEGREES - hiddenRoll()
    };
  }

  /** Rotates the sphere so as to bring longitude -lambda and latitude -phi to the origin. */
  public GeoProjection rotate(double lambda, double phi) {
    return rotate(lambda, phi, 0);
  }

  /** Rotates the sphere by a yaw, a pitch and a roll. */
  public GeoProjection rotate(double lambda, double phi, double gamma) {
    angles = new double[] {radians(lambda), radians(phi), radians(gamma + hiddenRoll())};
    rotation = new GeoRotation(angles[0], angles[1], angles[2]);
    return this;
  }

  /**
   * Rotates the sphere by two or three angles.
   *
   * @throws IllegalArgumentException if there are more or fewer
   */
  public GeoProjection rotate(double[] angles) {
    double[] three = GeoRotation.threeAngles(angles);
    return rotate(three[0], three[1], three[2]);
  }

  private double hiddenRoll() {
    return transverse ? 90 : 0;
  }

  private static double radians(double degrees) {
    return degrees % 360 * RADIANS;
  }

  /** Returns how far the map is turned anticlockwise on the screen. */
  public final double angle() {
    return angle * DEGREES;
  }

  /** Sets how far the map is turned anticlockwise on the screen. */
  public GeoProjection angle(double degrees) {
    angle = radians(degrees);
    return update();
  }

  /** Returns whether left and right are swapped. */
  public final boolean reflectX() {
    return reflectX;
  }

  /** Sets whether left and right are swapped, as on a map of the sky. */
  public GeoProjection reflectX(boolean reflect) {
    reflectX = reflect;
    return update();
  }

  /** Returns whether top and bottom are swapped. */
  public final boolean reflectY() {
    return reflectY;
  }

  /** Sets whether top and bottom are swapped. */
  public GeoProjection reflectY(boolean reflect) {
    reflectY = reflect;
    return update();
  }

  /** Returns how many pixels an edge may stray from its great arc, by default √0.5. */
  public final double precision() {
    return Math.sqrt(precisionSquared);
  }

  /** Sets how many pixels an edge may stray from its great arc; 0 turns resampling off. */
  public GeoProjection precision(double pixels) {
    precisionSquared = pixels * pixels;
    return this;
  }

  /** Returns the clip circle's radius: 0 if the antimeridian is cut, NaN after {@code preclip}. */
  public final double clipAngle() {
    return clipAngle * DEGREES;
  }

  /** Hides what is farther than this from the origin; 0 cuts along the antimeridian instead. */
  public GeoProjection clipAngle(double degrees) {
    boolean circle = Math.abs(degrees) > 0;
    clipAngle = circle ? degrees * RADIANS : 0;
    preclip = circle ? new CircleClip(clipAngle) : AntimeridianClip.INSTANCE;
    return this;
  }

  /** As {@link #clipAngle(double)}, with null for 0. */
  public GeoProjection clipAngle(@Nullable Double degrees) {
    return clipAngle(degrees == null ? 0 : degrees.doubleValue());
  }

  /** Returns the rectangle of pixels that geometry is cut to, or null. */
  public final @Nullable Bounds clipExtent() {
    return postclip.extent();
  }

  /** Cuts geometry to a rectangle of pixels. */
  public GeoProjection clipExtent(double x0, double y0, double x1, double y1) {
    return clipExtent(new Bounds(x0, y0, x1, y1));
  }

  /** Cuts geometry to a rectangle of pixels, or with null does not. */
  public GeoProjection clipExtent(@Nullable Bounds extent) {
    postclip = Postclip.of(extent);
    return update();
  }

  /** Returns the clip on the rotated sphere. */
  public final UnaryOperator<GeoStream> preclip() {
    return preclip;
  }

  /** Sets the clip on the rotated sphere, which works in radians and replaces the clip angle. */
  public GeoProjection preclip(UnaryOperator<GeoStream> preclip) {
    this.preclip = Objects.requireNonNull(preclip, "preclip");
    clipAngle = Double.NaN;
    return this;
  }

  /** Returns the clip on the screen. */
  public final UnaryOperator<GeoStream> postclip() {
    return effectivePostclip.clip();
  }

  /** Sets the clip on the screen, which works in pixels and replaces the clip extent. */
  public GeoProjection postclip(UnaryOperator<GeoStream> postclip) {
    this.postclip = new Postclip(null, Objects.requireNonNull(postclip, "postclip"));
    return update();
  }

  @Override
  public GeoProjection fitExtent(double x0, double y0, double x1, double y1, GeoObject object) {
    super.fitExtent(x0, y0, x1, y1, object);
    return this;
  }

  @Override
  public GeoProjection fitExtent(Bounds extent, GeoObject object) {
    super.fitExtent(extent, object);
    return this;
  }

  @Override
  public GeoProjection fitSize(double width, double height, GeoObject object) {
    super.fitSize(width, height, object);
    return this;
  }

  @Override
  public GeoProjection fitWidth(double width, GeoObject object) {
    super.fitWidth(width, object);
    return this;
  }

  @Override
  public GeoProjection fitHeight(double height, GeoObject object) {
    super.fitHeight(height, object);
    return this;
  }

  @Override
  public GeoProjection translate(Point point) {
    super.translate(point);
    return this;
  }
}
