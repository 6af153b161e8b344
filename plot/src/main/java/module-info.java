/** Concise charts from marks, in the manner of Observable Plot. */
module io.d3j.plot {
  requires commons.math3;
  requires transitive io.d3j.array;
  requires transitive io.d3j.axis;
  requires io.d3j.color;
  requires io.d3j.data;
  requires io.d3j.dom;
  requires io.d3j.format;
  requires transitive io.d3j.geo;
  requires transitive io.d3j.hierarchy;
  requires io.d3j.interaction;
  requires transitive io.d3j.interpolate;
  requires transitive io.d3j.path;
  requires io.d3j.scale;
  requires transitive io.d3j.selection;
  requires transitive io.d3j.shape;
  requires io.d3j.spatial;
  requires transitive io.d3j.time;
  requires java.xml;
  requires static org.apache.arrow.vector;
  requires transitive org.jspecify;

  exports io.d3j.plot;
}
