/** Quadtrees, Delaunay and Voronoi diagrams, contours, polygons and hexagonal bins. */
module io.d3j.spatial {
  requires transitive io.d3j.array;
  requires io.d3j.format;
  requires transitive io.d3j.geo;
  requires transitive io.d3j.path;
  requires transitive org.jspecify;

  exports io.d3j.spatial;
}
