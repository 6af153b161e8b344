package io.d3j.spatial;

/**
 * Cuts a Voronoi cell out of the viewport with one bisector after another (Sutherland and Hodgman).
 * It needs no circumcentres, so thin triangles do it no harm.
 */
final class BisectorCell {
  private BisectorCell() {}

  static PointList of(SiteGraph graph, int site, Viewport viewport) {
    PointList ring = viewport.ring();
    IntList others = graph.adjacent(site);
    for (int i = 0; i < others.size(); i++) {
      int other = others.get(i);
      ring =
          keepNearer(
              ring,
              graph.x(site),
              graph.y(site),
              graph.x(other) - graph.x(site),
              graph.y(other) - graph.y(site));
    }
    return ring.size() < 3 ? new PointList() : ring;
  }

  /** Keeps the part that is nearer (x, y) than (x + dx, y + dy). */
  private static PointList keepNearer(PointList ring, double x, double y, double dx, double dy) {
    var kept = new PointList();
    for (int to = 0, from = ring.size() - 1; to < ring.size(); from = to++) {
      double before = (ring.x(from) - x - dx / 2) * dx + (ring.y(from) - y - dy / 2) * dy;
      double after = (ring.x(to) - x - dx / 2) * dx + (ring.y(to) - y - dy / 2) * dy;
      if ((before < 0 && after > 0) || (before > 0 && after < 0)) {
        double share = before / (before - after);
        kept.add(
            ring.x(from) + share * (ring.x(to) - ring.x(from)),
            ring.y(from) + share * (ring.y(to) - ring.y(from)));
      }
      if (after <= 0) {
        kept.add(ring.x(to), ring.y(to));
      }
    }
    return kept;
  }
}
