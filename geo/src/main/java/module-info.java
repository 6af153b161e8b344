/** Map projections, spherical geometry, GeoJSON and TopoJSON. */
module io.d3j.geo {
  requires com.fasterxml.jackson.core;
  requires transitive io.d3j.array;
  requires transitive io.d3j.data;
  requires io.d3j.format;
  requires transitive io.d3j.path;
  requires transitive org.jspecify;

  exports io.d3j.geo;
}
