/** Numbers as text. */
@SuppressWarnings("module") // The friends named below are built later.
module io.d3j.format {
  requires transitive io.d3j.array;
  requires transitive org.jspecify;

  exports io.d3j.format;
  exports io.d3j.format.internal to
      io.d3j.axis,
      io.d3j.color,
      io.d3j.data,
      io.d3j.dom,
      io.d3j.export,
      io.d3j.force,
      io.d3j.geo,
      io.d3j.hierarchy,
      io.d3j.interaction,
      io.d3j.interpolate,
      io.d3j.live,
      io.d3j.path,
      io.d3j.scale,
      io.d3j.selection,
      io.d3j.shape,
      io.d3j.spatial,
      io.d3j.transition;
}
