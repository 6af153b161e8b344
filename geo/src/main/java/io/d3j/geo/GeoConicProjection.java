package io.d3j.geo;

import static io.d3j.geo.Angles.DEGREES;
import static io.d3j.geo.Angles.RADIANS;
import static java.lang.Math.PI;

import io.d3j.path.Bounds;
import io.d3j.path.Point;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A projection onto a cone that meets the sphere at two standard parallels. */
public final class GeoConicProjection extends GeoProjection {
  /** Makes a formula from two parallels in radians. */
  interface Family {
    Formula between(double phi0, double phi1);
  }

  private final Family family;
  private double phi0 = 0;
  private double phi1 = PI / 3;

  GeoConicProjection(Family family) {
    super(family.between(0, PI / 3));
    this.family = family;
  }

  private GeoConicProjection(GeoConicProjection source) {
    super(source);
    family = source.family;
    phi0 = source.phi0;
    phi1 = source.phi1;
  }

  /** Returns the latitudes of the two standard parallels. */
  public double[] parallels() {
    return new double[] {phi0 * DEGREES, phi1 * DEGREES};
  }

  /** Sets the latitudes at which the scale is true. */
  public GeoConicProjection parallels(double first, double second) {
    phi0 = first * RADIANS;
    phi1 = second * RADIANS;
    formula(family.between(phi0, phi1));
    return this;
  }

  @Override
  public GeoConicProjection copy() {
    return new GeoConicProjection(this);
  }

  // The rest only keep this type through a chain of calls.

  @Override
  public GeoConicProjection scale(double scale) {
    super.scale(scale);
    return this;
  }

  @Override
  public GeoConicProjection translate(double x, double y) {
    super.translate(x, y);
    return this;
  }

  @Override
  public GeoConicProjection center(double longitude, double latitude) {
    super.center(longitude, latitude);
    return this;
  }

  @Override
  public GeoConicProjection center(Point place) {
    super.center(place);
    return this;
  }

  @Override
  public GeoConicProjection rotate(double lambda, double phi) {
    super.rotate(lambda, phi);
    return this;
  }

  @Override
  public GeoConicProjection rotate(double lambda, double phi, double gamma) {
    super.rotate(lambda, phi, gamma);
    return this;
  }

  @Override
  public GeoConicProjection rotate(double[] angles) {
    super.rotate(angles);
    return this;
  }

  @Override
  public GeoConicProjection angle(double degrees) {
    super.angle(degrees);
    return this;
  }

  @Override
  public GeoConicProjection reflectX(boolean reflect) {
    super.reflectX(reflect);
    return this;
  }

  @Override
  public GeoConicProjection reflectY(boolean reflect) {
    super.reflectY(reflect);
    return this;
  }

  @Override
  public GeoConicProjection precision(double pixels) {
    super.precision(pixels);
    return this;
  }

  @Override
  public GeoConicProjection clipAngle(double degrees) {
    super.clipAngle(degrees);
    return this;
  }

  @Override
  public GeoConicProjection clipAngle(@Nullable Double degrees) {
    super.clipAngle(degrees);
    return this;
  }

  @Override
  public GeoConicProjection clipExtent(double x0, double y0, double x1, double y1) {
    super.clipExtent(x0, y0, x1, y1);
    return this;
  }

  @Override
  public GeoConicProjection clipExtent(@Nullable Bounds extent) {
    super.clipExtent(extent);
    return this;
  }

  @Override
  public GeoConicProjection preclip(UnaryOperator<GeoStream> preclip) {
    super.preclip(preclip);
    return this;
  }

  @Override
  public GeoConicProjection postclip(UnaryOperator<GeoStream> postclip) {
    super.postclip(postclip);
    return this;
  }

  @Override
  public GeoConicProjection fitExtent(
      double x0, double y0, double x1, double y1, GeoObject object) {
    super.fitExtent(x0, y0, x1, y1, object);
    return this;
  }

  @Override
  public GeoConicProjection fitExtent(Bounds extent, GeoObject object) {
    super.fitExtent(extent, object);
    return this;
  }

  @Override
  public GeoConicProjection fitSize(double width, double height, GeoObject object) {
    super.fitSize(width, height, object);
    return this;
  }

  @Override
  public GeoConicProjection fitWidth(double width, GeoObject object) {
    super.fitWidth(width, object);
    return this;
  }

  @Override
  public GeoConicProjection fitHeight(double height, GeoObject object) {
    super.fitHeight(height, object);
    return this;
  }

  @Override
  public GeoConicProjection translate(Point point) {
    super.translate(point);
    return this;
  }
}
