/** CSV, TSV, JSON and text from a path, URL or stream. */
@SuppressWarnings("module") // The friends named below are built later.
module io.d3j.data {
  requires com.fasterxml.jackson.core;
  requires transitive io.d3j.array;
  requires io.d3j.format;
  requires transitive org.jspecify;

  exports io.d3j.data;
  exports io.d3j.data.internal to
      io.d3j.dom,
      io.d3j.export,
      io.d3j.force,
      io.d3j.geo,
      io.d3j.hierarchy,
      io.d3j.interaction,
      io.d3j.shape;
}
