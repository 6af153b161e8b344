/** Axes and legends. */
module io.d3j.axis {
  requires transitive io.d3j.array;
  requires io.d3j.dom;
  requires io.d3j.format;
  requires io.d3j.path;
  requires transitive io.d3j.scale;
  requires transitive io.d3j.selection;
  requires transitive io.d3j.shape;
  requires transitive io.d3j.time;
  requires java.xml;
  requires transitive org.jspecify;

  exports io.d3j.axis;
}
