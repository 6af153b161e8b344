/** All of D3 under D3's own names: the class io.d3j.D3. */
module io.d3j {
  requires transitive io.d3j.array;
  requires transitive io.d3j.axis;
  requires transitive io.d3j.color;
  requires transitive io.d3j.data;
  requires transitive io.d3j.dom;
  requires transitive io.d3j.ease;
  requires transitive io.d3j.force;
  requires transitive io.d3j.format;
  requires transitive io.d3j.geo;
  requires transitive io.d3j.hierarchy;
  requires transitive io.d3j.interaction;
  requires transitive io.d3j.interpolate;
  requires transitive io.d3j.path;
  requires transitive io.d3j.scale;
  requires transitive io.d3j.selection;
  requires transitive io.d3j.shape;
  requires transitive io.d3j.spatial;
  requires transitive io.d3j.time;
  requires transitive io.d3j.timer;
  requires transitive io.d3j.transition;
  requires transitive java.xml;
  requires transitive org.jspecify;

  exports io.d3j;
}
