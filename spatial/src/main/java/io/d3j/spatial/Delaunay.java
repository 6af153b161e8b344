package io.d3j.spatial;

import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.path.Bounds;
import io.d3j.path.PathSink;
import io.d3j.path.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Delaunay triangulation of some points: no point is inside the circle through any triangle.
 * Points are known by their index. Those that are not finite, and all but one of those that
 * coincide, are in no triangle.
 *
 * <p>The arrays returned are the triangulation's own, not copies: write only to {@link #points},
 * and then call {@link #update}. Between updates it may be shared between threads.
 *
 * <p>Each {@code render} method draws to a sink and returns null; given no sink or a null one, it
 * returns SVG path data, or null if there is nothing to draw.
 */
public final class Delaunay {
  private final double[] points;
  private SiteGraph graph;

  /**
   * Triangulates x0, y0, x1, y1 and so on. The array is kept, and is never written to.
   *
   * @throws IllegalArgumentException if its length is odd
   */
  public Delaunay(double[] points) {
    if (points.length % 2 != 0) {
      throw new IllegalArgumentException(
          "Invalid points: " + points.length + " numbers do not make pairs of x and y");
    }
    this.points = points;
    graph = new SiteGraph(points);
  }

  /** Triangulates points that are each a {@link io.d3j.path.Positioned} or a pair of numbers. */
  public static Delaunay from(Iterable<?> points) {
    return new Delaunay(Polygons.flatten(points));
  }

  /** Triangulates an array of points, such as a {@code double[][]}. */
  public static Delaunay from(Object[] points) {
    return from(Arrays.asList(points));
  }

  /** Triangulates data, reading x and y from each datum. */
  public static <T extends @Nullable Object> Delaunay from(
      Iterable<T> data, ToDoubleFunction<? super T> x, ToDoubleFunction<? super T> y) {
    return from(data, (T d, int i) -> x.applyAsDouble(d), (T d, int i) -> y.applyAsDouble(d));
  }

  /** Triangulates data, reading x and y from each datum and its index. */
  public static <T extends @Nullable Object> Delaunay from(
      Iterable<T> data,
      IndexedToDoubleFunction<? super T> x,
      IndexedToDoubleFunction<? super T> y) {
    return new Delaunay(Coordinates.flatten(data, x, y));
  }

  /** Triangulates data, reading x from each datum and its index, and y from the datum. */
  public static <T extends @Nullable Object> Delaunay from(
      Iterable<T> data, IndexedToDoubleFunction<? super T> x, ToDoubleFunction<? super T> y) {
    return from(data, x, (T d, int i) -> y.applyAsDouble(d));
  }

  /** Triangulates data, reading x from each datum, and y from the datum and its index. */
  public static <T extends @Nullable Object> Delaunay from(
      Iterable<T> data, ToDoubleFunction<? super T> x, IndexedToDoubleFunction<? super T> y) {
    return from(data, (T d, int i) -> x.applyAsDouble(d), y);
  }

  /** Triangulates an array, reading x and y from each datum. */
  public static <T> Delaunay from(
      T[] data, ToDoubleFunction<? super T> x, ToDoubleFunction<? super T> y) {
    return from(Arrays.asList(data), x, y);
  }

  /** Returns the coordinates x0, y0, x1, y1 and so on. */
  public double[] points() {
    return points;
  }

  /** Returns three points for each triangle, anticlockwise on screen. */
  public int[] triangles() {
    return graph.mesh.triangles;
  }

  /**
   * Returns the opposite of each half-edge, or -1 on the hull. Half-edge e starts at the point
   * {@code triangles()[e]}.
   */
  public int[] halfedges() {
    return graph.mesh.halfedges;
  }

  /** Returns the points of the convex hull, anticlockwise on screen. */
  public int[] hull() {
    return graph.mesh.hull;
  }

  /**
   * Returns a half-edge into each point, on the hull if possible, or -1 if it is in no triangle.
   */
  public int[] inedges() {
    return graph.mesh.inedges;
  }

  /** Returns the point nearest a position, or -1 if there is none or the position is not finite. */
  public int find(double x, double y) {
    return find(x, y, 0);
  }

  /** Finds the nearest point, starting from a guess such as the last answer; -1 means no guess. */
  public int find(double x, double y, int start) {
    return hull().length > 0 && Coordinates.areFinite(x, y)
        ? graph.nearest(x, y, Math.max(0, start))
        : -1;
  }

  /** Returns the points that share an edge with a point. */
  public List<Integer> neighbors(int i) {
    Objects.checkIndex(i, graph.size());
    return Arrays.stream(graph.neighbors(i).toArray()).boxed().toList();
  }

  /** Returns the convex hull, closed. */
  public List<Point> hullPolygon() {
    return hullRing().toClosedPolygon();
  }

  /** Returns a triangle, closed. */
  public List<Point> trianglePolygon(int i) {
    return triangle(i).toClosedPolygon();
  }

  /** Returns every triangle, closed. */
  public List<List<Point>> trianglePolygons() {
    return IntStream.range(0, triangles().length / 3).mapToObj(this::trianglePolygon).toList();
  }

  private PointList hullRing() {
    return graph.polygon(hull(), 0, hull().length);
  }

  private PointList triangle(int i) {
    Objects.checkIndex(i, triangles().length / 3);
    return graph.polygon(triangles(), 3 * i, 3 * i + 3);
  }

  /** Renders every edge once. */
  public @Nullable String render() {
    return render(null);
  }

  /** Renders every edge once to a sink. */
  public @Nullable String render(@Nullable PathSink sink) {
    return Drawing.to(sink, this::drawEdges);
  }

  private void drawEdges(PathSink sink) {
    int[] origins = triangles();
    int[] twins = halfedges();
    for (int edge = 0; edge < twins.length; edge++) {
      if (twins[edge] > edge) {
        sink.moveTo(graph.x(origins[edge]), graph.y(origins[edge]));
        sink.lineTo(graph.x(origins[twins[edge]]), graph.y(origins[twins[edge]]));
      }
    }
    hullRing().drawClosed(sink);
  }

  /** Renders the convex hull. */
  public @Nullable String renderHull() {
    return renderHull(null);
  }

  /** Renders the convex hull to a sink. */
  public @Nullable String renderHull(@Nullable PathSink sink) {
    return Drawing.to(sink, hullRing()::drawClosed);
  }

  /** Renders a triangle. */
  public @Nullable String renderTriangle(int i) {
    return renderTriangle(i, null);
  }

  /** Renders a triangle to a sink. */
  public @Nullable String renderTriangle(int i, @Nullable PathSink sink) {
    return Drawing.to(sink, triangle(i)::drawClosed);
  }

  /** Renders the points as circles of radius 2. */
  public @Nullable String renderPoints() {
    return renderPoints(null, 2);
  }

  /** Renders the points as circles. */
  public @Nullable String renderPoints(double radius) {
    return renderPoints(null, radius);
  }

  /** Renders the points to a sink as circles of radius 2. */
  public @Nullable String renderPoints(@Nullable PathSink sink) {
    return renderPoints(sink, 2);
  }

  /** Renders the points to a sink as circles. */
  public @Nullable String renderPoints(@Nullable PathSink sink, double radius) {
    return Drawing.to(sink, out -> drawPoints(out, radius));
  }

  private void drawPoints(PathSink sink, double radius) {
    for (int i = 0; i < graph.size(); i++) {
      if (Coordinates.areFinite(graph.x(i), graph.y(i))) {
        sink.moveTo(graph.x(i) + radius, graph.y(i));
        sink.arc(graph.x(i), graph.y(i), radius, 0, 2 * Math.PI);
      }
    }
  }

  /** Triangulates again, after {@link #points} has been changed in place. */
  public Delaunay update() {
    graph = new SiteGraph(points);
    return this;
  }

  /** Returns the Voronoi diagram, clipped to 960 by 500 from the origin. */
  public Voronoi voronoi() {
    return voronoi(0, 0, 960, 500);
  }

  /**
   * Returns the Voronoi diagram, clipped to a box.
   *
   * @throws IllegalArgumentException if a bound is not finite, or a maximum is below its minimum
   */
  public Voronoi voronoi(double xmin, double ymin, double xmax, double ymax) {
    return voronoi(new Bounds(xmin, ymin, xmax, ymax));
  }

  /** Returns the Voronoi diagram, clipped to a box. */
  public Voronoi voronoi(Bounds bounds) {
    return new Voronoi(this, bounds);
  }

  /** Returns the Voronoi diagram, clipped to {@code {xmin, ymin, xmax, ymax}}. */
  public Voronoi voronoi(double[] bounds) {
    if (bounds.length != 4) {
      throw new IllegalArgumentException(
          "Invalid bounds " + Arrays.toString(bounds) + ": give xmin, ymin, xmax and ymax");
    }
    return voronoi(bounds[0], bounds[1], bounds[2], bounds[3]);
  }

  SiteGraph graph() {
    return graph;
  }
}
