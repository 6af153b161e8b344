/** Dragging, zooming and brushing. */
@SuppressWarnings("module") // The friends named below are built later.
module io.d3j.interaction {
  requires io.d3j.array;
  requires io.d3j.data;
  requires transitive io.d3j.dom;
  requires io.d3j.format;
  requires transitive io.d3j.interpolate;
  requires transitive io.d3j.path;
  requires transitive io.d3j.scale;
  requires transitive io.d3j.selection;
  requires io.d3j.timer;
  requires transitive java.xml;
  requires transitive org.jspecify;

  exports io.d3j.interaction;
  exports io.d3j.interaction.internal to
      io.d3j.live;
}
