package io.d3j.spatial;

import io.d3j.path.Point;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The functions of d3-contour, d3-quadtree, d3-polygon and d3-hexbin; see also {@link Delaunay}. A
 * polygon is a run of points, closed or not, each a {@link io.d3j.path.Positioned} or a pair of
 * numbers.
 */
public final class Spatial {
  private Spatial() {}

  /** Returns a generator of contours from a grid of values. */
  public static Contours contours() {
    return new Contours();
  }

  /** Returns a generator of contours from the density of points. */
  public static <D> ContourDensity<D> contourDensity() {
    return new ContourDensity<>();
  }

  /** Returns a generator of hexagonal bins. */
  public static <D> Hexbin<D> hexbin() {
    return new Hexbin<>();
  }

  /** Returns an empty quadtree. */
  public static <D> Quadtree<D> quadtree() {
    return new Quadtree<>(new QuadtreeStore<>());
  }

  /** Returns a quadtree of points. */
  public static <D> Quadtree<D> quadtree(Iterable<D> points) {
    return quadtree(points, Coordinates::x, Coordinates::y);
  }

  /** Returns a quadtree of an array of points. */
  public static <D> Quadtree<D> quadtree(D[] points) {
    return quadtree(Arrays.asList(points));
  }

  /** Returns a quadtree of data, reading x and y from each datum. */
  public static <D> Quadtree<D> quadtree(
      Iterable<D> data, ToDoubleFunction<? super D> x, ToDoubleFunction<? super D> y) {
    return Spatial.<D>quadtree().<D>x(x).<D>y(y).addAll(data);
  }

  /** Returns a quadtree of an array, reading x and y from each datum. */
  public static <D> Quadtree<D> quadtree(
      D[] data, ToDoubleFunction<? super D> x, ToDoubleFunction<? super D> y) {
    return quadtree(Arrays.asList(data), x, y);
  }

  /** Returns the area of a polygon: positive if it runs anticlockwise on screen, else negative. */
  public static double polygonArea(Iterable<?> polygon) {
    return Polygons.area(Polygons.flatten(polygon));
  }

  /** Returns the signed area of an array of points. */
  public static double polygonArea(Object[] polygon) {
    return polygonArea(Arrays.asList(polygon));
  }

  /** Returns the centre of a polygon's area, which is not finite if it has no area. */
  public static Point polygonCentroid(Iterable<?> polygon) {
    return Polygons.centroid(Polygons.flatten(polygon));
  }

  /** Returns the centre of the area within an array of points. */
  public static Point polygonCentroid(Object[] polygon) {
    return polygonCentroid(Arrays.asList(polygon));
  }

  /** Returns the perimeter of a polygon. */
  public static double polygonLength(Iterable<?> polygon) {
    return Polygons.perimeter(Polygons.flatten(polygon));
  }

  /** Returns the perimeter of an array of points. */
  public static double polygonLength(Object[] polygon) {
    return polygonLength(Arrays.asList(polygon));
  }

  /** Returns whether a position is inside a polygon, by the even-odd rule. */
  public static boolean polygonContains(Iterable<?> polygon, double x, double y) {
    return Polygons.contains(Polygons.flatten(polygon), x, y);
  }

  /** Returns whether a position is inside an array of points. */
  public static boolean polygonContains(Object[] polygon, double x, double y) {
    return polygonContains(Arrays.asList(polygon), x, y);
  }

  /**
   * Returns whether a point, a {@link io.d3j.path.Positioned} or a pair of numbers, is inside a
   * polygon.
   */
  public static boolean polygonContains(Iterable<?> polygon, Object point) {
    return polygonContains(polygon, Coordinates.x(point), Coordinates.y(point));
  }

  /** Returns whether a point is inside an array of points. */
  public static boolean polygonContains(Object[] polygon, Object point) {
    return polygonContains(Arrays.asList(polygon), point);
  }

  /**
   * Returns the corners of the convex hull, anticlockwise on screen and not closed, or null if
   * fewer than three points are finite.
   */
  public static <P> @Nullable List<P> polygonHull(Iterable<P> points) {
    return polygonHull(points, Coordinates::x, Coordinates::y);
  }

  /** Returns the convex hull of an array of points, or null. */
  public static <P> @Nullable List<P> polygonHull(P[] points) {
    return polygonHull(Arrays.asList(points));
  }

  /** Returns the data on the convex hull, reading x and y from each datum, or null. */
  public static <P> @Nullable List<P> polygonHull(
      Iterable<P> data, ToDoubleFunction<? super P> x, ToDoubleFunction<? super P> y) {
    return ConvexHull.of(data, x, y);
  }
}
