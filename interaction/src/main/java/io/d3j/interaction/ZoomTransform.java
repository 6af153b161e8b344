package io.d3j.interaction;

import io.d3j.format.internal.NumberText;
import io.d3j.path.Point;
import io.d3j.path.Positioned;
import io.d3j.scale.AxisScale;
import io.d3j.scale.IdentityScale;
import io.d3j.scale.NumericScale;
import io.d3j.scale.RadialScale;
import io.d3j.scale.TimeScale;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A scaling by {@code k} about the origin, then a translation. Its text suits a {@code transform}
 * attribute.
 *
 * @param k the scale factor
 * @param x the translation along x
 * @param y the translation along y
 */
public record ZoomTransform(double k, double x, double y) {
  static final ZoomTransform IDENTITY = new ZoomTransform(1, 0, 0);

  /** Returns the transform of scale k that shows a point of the content at a point of the view. */
  static ZoomTransform pinning(double k, Point content, Point view) {
    return new ZoomTransform(k, view.x() - content.x() * k, view.y() - content.y() * k);
  }

  /** Returns this transform with its scale multiplied. */
  public ZoomTransform scale(double factor) {
    return new ZoomTransform(k * factor, x, y);
  }

  /** Returns this transform moved by a distance in the content's units. */
  public ZoomTransform translate(double dx, double dy) {
    return new ZoomTransform(k, x + k * dx, y + k * dy);
  }

  /** Returns where a point of the content is shown. */
  public Point apply(double contentX, double contentY) {
    return new Point(applyX(contentX), applyY(contentY));
  }

  /** Returns where a point of the content is shown. */
  public Point apply(Positioned point) {
    return apply(point.x(), point.y());
  }

  /** Returns where an x of the content is shown. */
  public double applyX(double contentX) {
    return contentX * k + x;
  }

  /** Returns where a y of the content is shown. */
  public double applyY(double contentY) {
    return contentY * k + y;
  }

  /** Returns the point of the content that is shown at a point of the view. */
  public Point invert(double viewX, double viewY) {
    return new Point(invertX(viewX), invertY(viewY));
  }

  /** Returns the point of the content that is shown at a point of the view. */
  public Point invert(Positioned point) {
    return invert(point.x(), point.y());
  }

  /** Returns the x of the content that is shown at an x of the view. */
  public double invertX(double viewX) {
    return (viewX - x) / k;
  }

  /** Returns the y of the content that is shown at a y of the view. */
  public double invertY(double viewY) {
    return (viewY - y) / k;
  }

  /**
   * Returns a copy of a horizontal scale whose domain is the part in view.
   *
   * @throws IllegalArgumentException if the scale is not continuous
   */
  public <S extends AxisScale<?>> S rescaleX(S scale) {
    return rescale(scale, this::invertX);
  }

  /**
   * Returns a copy of a vertical scale whose domain is the part in view.
   *
   * @throws IllegalArgumentException if the scale is not continuous
   */
  public <S extends AxisScale<?>> S rescaleY(S scale) {
    return rescale(scale, this::invertY);
  }

  private static <S extends AxisScale<?>> S rescale(S scale, DoubleUnaryOperator toContent) {
    var stops = Arrays.stream(scale.range()).map(toContent);
    AxisScale<?> copy = scale.copy();
    if (copy instanceof TimeScale time) {
      time.domain(stops.mapToObj(time::invert).toList());
    } else if (copy instanceof NumericScale<?, ?> numeric) {
      numeric.domain(stops.map(numeric::invert).toArray());
    } else if (copy instanceof RadialScale radial) {
      radial.domain(stops.map(radial::invert).toArray());
    } else if (copy instanceof IdentityScale identity) {
      identity.domain(stops.toArray());
    } else {
      throw new IllegalArgumentException(
          "Cannot rescale a "
              + scale.getClass().getSimpleName()
              + ", which has no invert: move its range with applyX or applyY instead");
    }
    return Site.retyped(copy);
  }

  /** Returns {@code translate(x,y) scale(k)}. */
  @Override
  public String toString() {
    return "translate("
        + NumberText.of(x)
        + ","
        + NumberText.of(y)
        + ") scale("
        + NumberText.of(k)
        + ")";
  }
}
