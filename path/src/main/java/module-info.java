/** Path sinks, SVG path text, parsing and measuring. */
@SuppressWarnings("module") // The friends named below are built later.
module io.d3j.path {
  requires commons.math3;
  requires io.d3j.format;
  requires static java.desktop;
  requires transitive org.jspecify;

  exports io.d3j.path;
  exports io.d3j.path.internal to
      io.d3j.axis,
      io.d3j.dom,
      io.d3j.export,
      io.d3j.interaction,
      io.d3j.interpolate,
      io.d3j.live;
}
