package io.d3j.geo;

/** The edge of a clip region, along which cut rings are closed again. */
interface Boundary {
  /** Orders two vertices that lie on this edge by their distance along it. */
  int compare(Trace trace, int a, int b);

  /** Adds the vertices that lead along this edge from one cut to another. */
  void follow(Trace trace, int from, int to, boolean forward, Trace out);

  /** Adds the whole edge, as a ring. */
  void outline(Trace out);
}
