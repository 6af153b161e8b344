package io.d3j.spatial;

import io.d3j.path.Bounds;
import io.d3j.path.PathSink;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The regions nearest to each point of a {@link Delaunay} triangulation, clipped to a box. A point
 * has no cell if its region is outside the box, if it is not finite, or if another point in the
 * same place has the cell. Arrays, threads and {@code render} methods are as in {@link Delaunay}.
 */
public final class Voronoi {
  private final Delaunay delaunay;
  private final Bounds bounds;
  private CellClipper cells;

  /** The same as {@link Delaunay#voronoi(Bounds)}. */
  public Voronoi(Delaunay delaunay, Bounds bounds) {
    this.delaunay = delaunay;
    this.bounds = Coordinates.checked(bounds);
    cells = new CellClipper(delaunay.graph(), bounds);
  }

  /** Returns the triangulation. */
  public Delaunay delaunay() {
    return delaunay;
  }

  /** Returns x and y of the centre of each triangle's circle: the vertices of the cells. */
  public double[] circumcenters() {
    return cells.vertices.centers;
  }

  /** Returns four numbers a point: the directions of its cell's two unbounded edges, or zeros. */
  public double[] vectors() {
    return cells.vertices.rays;
  }

  /** Returns the left of the box. */
  public double xmin() {
    return bounds.x0();
  }

  /** Returns the top of the box. */
  public double ymin() {
    return bounds.y0();
  }

  /** Returns the right of the box. */
  public double xmax() {
    return bounds.x1();
  }

  /** Returns the bottom of the box. */
  public double ymax() {
    return bounds.y1();
  }

  /** Returns whether a position is in or on the unclipped cell of a point. */
  public boolean contains(int i, double x, double y) {
    return cells.graph.hasCell(i)
        && Coordinates.areFinite(x, y)
        && cells.graph.stepTowards(i, x, y) == i;
  }

  /** Returns the points whose cells share an edge with a point's cell inside the box. */
  public List<Integer> neighbors(int i) {
    CellClipper.Cell cell = cells.cell(i);
    var edges = new VoronoiEdges(cells);
    return Arrays.stream(cells.graph.neighbors(i).toArray())
        .filter(j -> edges.areJoined(cell, cells.cell(j)))
        .boxed()
        .toList();
  }

  /** Returns the cell of a point, or null if it has none. */
  public @Nullable VoronoiCell cellPolygon(int i) {
    PointList ring = ring(i);
    return ring.size() == 0 ? null : new VoronoiCell(i, ring.toClosedPolygon());
  }

  /** Returns the cells of the points that have one. */
  public List<VoronoiCell> cellPolygons() {
    return IntStream.range(0, cells.graph.size())
        .mapToObj(this::cellPolygon)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Cocircular points give a vertex several times over; it is kept once. */
  private PointList ring(int i) {
    PointList ring = cells.cell(i).ring();
    for (int at = ring.size() - 1; at > 0; at--) {
      if (ring.coincide(at, at - 1) || (at == ring.size() - 1 && ring.coincide(at, 0))) {
        ring.remove(at);
      }
    }
    return ring;
  }

  /** Renders each edge between cells once. */
  public @Nullable String render() {
    return render(null);
  }

  /** Renders each edge between cells once to a sink. */
  public @Nullable String render(@Nullable PathSink sink) {
    return Drawing.to(sink, new VoronoiEdges(cells)::draw);
  }

  /** Renders the box. */
  public @Nullable String renderBounds() {
    return renderBounds(null);
  }

  /** Renders the box to a sink. */
  public @Nullable String renderBounds(@Nullable PathSink sink) {
    return Drawing.to(sink, out -> out.rect(xmin(), ymin(), bounds.width(), bounds.height()));
  }

  /** Renders the cell of a point. */
  public @Nullable String renderCell(int i) {
    return renderCell(i, null);
  }

  /** Renders the cell of a point to a sink. */
  public @Nullable String renderCell(int i, @Nullable PathSink sink) {
    return Drawing.to(sink, ring(i)::drawClosed);
  }

  /** Updates the triangulation and this diagram, after the points have been changed in place. */
  public Voronoi update() {
    cells = new CellClipper(delaunay.update().graph(), bounds);
    return this;
  }
}
