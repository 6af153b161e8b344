package io.d3j.spatial;

import io.d3j.path.Bounds;
import io.d3j.path.PathSink;
import io.d3j.path.Point;

/** Draws the edges between Voronoi cells, and tells which cells share one. */
final class VoronoiEdges {
  /** The share of the viewport's size within which rebuilt cells' vertices are the same. */
  private static final double TOLERANCE = 1e-7;

  private final CellClipper cells;
  private final Viewport viewport;

  VoronoiEdges(CellClipper cells) {
    this.cells = cells;
    viewport = cells.viewport;
  }

  void draw(PathSink sink) {
    Triangulation mesh = cells.graph.mesh;
    VoronoiVertices vertices = cells.vertices;
    if (mesh.triangles.length == 0
        || vertices.suspects.stream().anyMatch(site -> cells.cell(site).rebuilt())) {
      drawFromCells(sink);
      return;
    }
    for (int edge = 0; edge < mesh.halfedges.length; edge++) {
      if (mesh.halfedges[edge] > edge) {
        drawClipped(vertices.centerOfEdge(edge), vertices.centerOfEdge(mesh.halfedges[edge]), sink);
      }
    }
    for (int site : mesh.hull) {
      Point center = vertices.centerOfEdge(mesh.inedges[site]);
      Point exit =
          viewport.exit(
              center.x(), center.y(), vertices.rays[4 * site], vertices.rays[4 * site + 1]);
      if (exit != null) {
        drawClipped(center, exit, sink);
      }
    }
  }

  private void drawClipped(Point from, Point to, PathSink sink) {
    Viewport.Segment part = viewport.clip(from, to);
    if (part != null) {
      sink.moveTo(part.from().x(), part.from().y());
      sink.lineTo(part.to().x(), part.to().y());
    }
  }

  /** Two cells run along their edge in opposite directions, so one direction draws it once. */
  private void drawFromCells(PathSink sink) {
    Bounds box = viewport.box;
    for (int site = 0; site < cells.graph.size(); site++) {
      PointList ring = cells.cell(site).ring();
      for (int to = 0, from = ring.size() - 1; to < ring.size(); from = to++) {
        double dx = ring.x(to) - ring.x(from);
        double dy = ring.y(to) - ring.y(from);
        boolean border =
            (dx == 0 && (ring.x(to) == box.x0() || ring.x(to) == box.x1()))
                || (dy == 0 && (ring.y(to) == box.y0() || ring.y(to) == box.y1()));
        // The dividing direction is one that level, upright and diagonal edges are far from.
        if (!border && dx + Math.PI * dy > 0) {
          sink.moveTo(ring.x(from), ring.y(from));
          sink.lineTo(ring.x(to), ring.y(to));
        }
      }
    }
  }

  boolean areJoined(CellClipper.Cell first, CellClipper.Cell second) {
    double slack =
        first.rebuilt() || second.rebuilt()
            ? TOLERANCE * (viewport.box.width() + viewport.box.height())
            : 0;
    PointList a = first.ring();
    PointList b = second.ring();
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size(); j++) {
        if (meet(a, i, b, (j + 1) % b.size(), slack) && meet(a, (i + 1) % a.size(), b, j, slack)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean meet(PointList a, int i, PointList b, int j, double slack) {
    return Math.abs(a.x(i) - b.x(j)) <= slack && Math.abs(a.y(i) - b.y(j)) <= slack;
  }
}
