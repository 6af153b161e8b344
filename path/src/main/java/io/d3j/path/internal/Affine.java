package io.d3j.path.internal;

import io.d3j.path.Point;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** SVG's {@code matrix(a, b, c, d, e, f)}: (x, y) goes to (ax + cy + e, bx + dy + f). */
public record Affine(double a, double b, double c, double d, double e, double f) {
  /** The map that moves nothing. */
  public static final Affine IDENTITY = new Affine(1, 0, 0, 1, 0, 0);

  /** Parses a {@code transform} attribute. Like a browser, ignores all of it if any is invalid. */
  public static Affine parse(@Nullable String text) {
    return parse(text, Affine::rotate);
  }

  /** The same, with another way to turn an angle in degrees into a rotation. */
  public static Affine parse(@Nullable String text, DoubleFunction<Affine> rotation) {
    Affine parsed = text == null ? null : TransformParser.parse(text, rotation);
    return parsed == null ? IDENTITY : parsed;
  }

  /** Returns a translation. */
  public static Affine translate(double x, double y) {
    return new Affine(1, 0, 0, 1, x, y);
  }

  /** Returns a scaling about the origin. */
  public static Affine scale(double x, double y) {
    return new Affine(x, 0, 0, y, 0, 0);
  }

  /** Returns a clockwise rotation about the origin; quarter turns are exact. */
  public static Affine rotate(double degrees) {
    double radians = Math.toRadians(degrees % 360);
    double cos = StrictMath.cos(radians);
    double sin = StrictMath.sin(radians);
    if (degrees % 90 == 0) {
      cos = Math.rint(cos);
      sin = Math.rint(sin);
    }
    return new Affine(cos, sin, -sin, cos, 0, 0);
  }

  /** Returns a skew by angles in degrees. */
  public static Affine skew(double x, double y) {
    return new Affine(
        1, StrictMath.tan(Math.toRadians(y)), StrictMath.tan(Math.toRadians(x)), 1, 0, 0);
  }

  /** Returns the map that applies {@code inner} and then this: {@code parent.times(child)}. */
  public Affine times(Affine inner) {
    return new Affine(
        a * inner.a + c * inner.b,
        b * inner.a + d * inner.b,
        a * inner.c + c * inner.d,
        b * inner.c + d * inner.d,
        x(inner.e, inner.f),
        y(inner.e, inner.f));
  }

  /** Returns the map that undoes this one, or null if this one flattens the plane. */
  public @Nullable Affine inverse() {
    double determinant = a * d - b * c;
    if (determinant == 0 || !Double.isFinite(determinant)) {
      return null;
    }
    return new Affine(
        d / determinant,
        -b / determinant,
        -c / determinant,
        a / determinant,
        (c * f - d * e) / determinant,
        (b * e - a * f) / determinant);
  }

  /** Returns x of a point's image. */
  public double x(double x, double y) {
    return a * x + c * y + e;
  }

  /** Returns y of a point's image. */
  public double y(double x, double y) {
    return b * x + d * y + f;
  }

  /** Returns a point's image. */
  public Point apply(double x, double y) {
    return new Point(x(x, y), y(x, y));
  }
}
