/** Colour parsing, colour spaces and CSS colour text. */
@SuppressWarnings("module") // The friends named below are built later.
module io.d3j.color {
  requires io.d3j.array;
  requires io.d3j.format;
  requires transitive org.jspecify;

  exports io.d3j.color;
  exports io.d3j.color.internal to
      io.d3j.dom,
      io.d3j.interpolate,
      io.d3j.scale;
}
