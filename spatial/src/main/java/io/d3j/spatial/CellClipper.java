package io.d3j.spatial;

import io.d3j.path.Bounds;
import io.d3j.path.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds clipped Voronoi cells, clockwise on screen, with their vertices in D3's order. A cell
 * joins the centres of the triangles around its site. Where that is delicate, at the border or
 * beside a thin triangle, it is checked against {@link BisectorCell}, which takes its place if they
 * differ.
 */
final class CellClipper {
  /** The share of the viewport's area by which the two constructions may differ. */
  private static final double TOLERANCE = 1e-7;

  /** A cell's ring, which is empty if none of it shows, and whether bisectors had to make it. */
  record Cell(PointList ring, boolean rebuilt) {}

  private record Vertex(Point at, boolean clipped) {}

  final SiteGraph graph;
  final VoronoiVertices vertices;
  final Viewport viewport;

  CellClipper(SiteGraph graph, Bounds box) {
    this.graph = graph;
    vertices = new VoronoiVertices(graph);
    viewport = new Viewport(box);
  }

  Cell cell(int site) {
    if (!graph.hasCell(site)) {
      return new Cell(new PointList(), false);
    }
    if (graph.mesh.triangles.length == 0) {
      return new Cell(BisectorCell.of(graph, site, viewport), true);
    }
    PointList ring = centersAround(site);
    boolean plain = !vertices.isOpen(site) && !vertices.suspects.get(site);
    for (int i = 0; plain && i < ring.size(); i++) {
      plain = viewport.contains(ring.x(i), ring.y(i));
    }
    if (plain) {
      return new Cell(straighten(ring), false);
    }
    ring = straighten(clip(site, ring));
    PointList check = BisectorCell.of(graph, site, viewport);
    double slack = TOLERANCE * viewport.box.width() * viewport.box.height();
    return Math.abs(area(ring) - area(check)) <= slack
        ? new Cell(ring, false)
        : new Cell(check, true);
  }

  /** Measures from the first vertex, so that a viewport far from the origin loses no digits. */
  private static double area(PointList ring) {
    double[] xy = ring.toArray();
    double twice = 0;
    for (int i = 2; i < ring.size(); i++) {
      twice += Predicates.cross(xy, 0, i - 1, i);
    }
    return twice / 2;
  }

  private PointList centersAround(int site) {
    var ring = new PointList();
    int first = graph.mesh.inedges[site];
    int edge = first;
    do {
      Point center = vertices.centerOfEdge(edge);
      ring.add(center.x(), center.y());
      edge = graph.mesh.halfedges[Mesh.next(edge)];
    } while (edge >= 0 && edge != first);
    return ring;
  }

  private PointList clip(int site, PointList centers) {
    boolean open = vertices.isOpen(site);
    List<Point> outline = new ArrayList<>(centers.toClosedPolygon().subList(0, centers.size()));
    if (open) {
      extend(outline, 0, outline.get(0), 4 * site);
      extend(outline, outline.size(), outline.get(outline.size() - 1), 4 * site + 2);
    }
    List<Vertex> visible = visibleVertices(outline);
    if (visible.isEmpty()) {
      Bounds box = viewport.box;
      var middle = new Point((box.x0() + box.x1()) / 2, (box.y0() + box.y1()) / 2);
      return owns(site, middle) ? viewport.ring() : new PointList();
    }
    // Corners of the viewport go after the vertex where a clipped edge leaves it...
    List<Point> closed = new ArrayList<>();
    for (int i = 0; i < visible.size(); i++) {
      Vertex vertex = visible.get(i);
      Vertex next = visible.get((i + 1) % visible.size());
      closed.add(vertex.at());
      if (vertex.clipped() && (next.clipped() || i + 1 == visible.size())) {
        closed.addAll(cornersBetween(site, vertex.at(), next.at()));
      }
    }
    // ...and before the vertex where an unbounded edge comes in.
    var ring = new PointList();
    Point previous = closed.get(closed.size() - 1);
    for (Point point : closed) {
      for (Point corner : open ? cornersBetween(site, previous, point) : List.<Point>of()) {
        if (corner.x() != point.x() || corner.y() != point.y()) {
          ring.add(corner.x(), corner.y());
        }
      }
      ring.add(point.x(), point.y());
      previous = point;
    }
    return ring;
  }

  private void extend(List<Point> outline, int position, Point from, int ray) {
    Point exit = viewport.exit(from.x(), from.y(), vertices.rays[ray], vertices.rays[ray + 1]);
    if (exit != null) {
      outline.add(position, exit);
    }
  }

  private List<Vertex> visibleVertices(List<Point> outline) {
    List<Vertex> visible = new ArrayList<>();
    Point from = outline.get(outline.size() - 1);
    for (Point to : outline) {
      Viewport.Segment part = viewport.clip(from, to);
      if (part != null) {
        boolean enters = !viewport.contains(from.x(), from.y());
        if (enters) {
          visible.add(new Vertex(part.from(), true));
        }
        visible.add(new Vertex(part.to(), enters || !viewport.contains(to.x(), to.y())));
      }
      from = to;
    }
    return visible;
  }

  /** Returns the site's own corners on the way clockwise between two points of the border. */
  private List<Point> cornersBetween(int site, Point from, Point to) {
    List<Point> corners = new ArrayList<>();
    int stop = viewport.stopAt(from.x(), from.y());
    int last = viewport.stopAt(to.x(), to.y());
    while (stop >= 0 && last >= 0 && stop != last) {
      stop = (stop + 1) % Viewport.STOPS;
      if (stop % 2 == 1 && owns(site, viewport.corner(stop))) {
        corners.add(viewport.corner(stop));
      }
    }
    return corners;
  }

  private boolean owns(int site, Point point) {
    return graph.stepTowards(site, point.x(), point.y()) == site;
  }

  /** Drops vertices in the middle of level or upright runs. */
  private static PointList straighten(PointList ring) {
    if (ring.size() <= 2) {
      return ring;
    }
    for (int i = 0; i < ring.size(); ) {
      int middle = (i + 1) % ring.size();
      int end = (i + 2) % ring.size();
      if ((ring.x(i) == ring.x(middle) && ring.x(i) == ring.x(end))
          || (ring.y(i) == ring.y(middle) && ring.y(i) == ring.y(end))) {
        ring.remove(middle);
      } else {
        i++;
      }
    }
    return ring;
  }
}
