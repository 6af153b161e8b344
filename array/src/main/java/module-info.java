/** Statistics, grouping, ticks, bins and random numbers. */
@SuppressWarnings("module") // The friends named below are built later.
module io.d3j.array {
  requires transitive org.jspecify;

  exports io.d3j.array;
  exports io.d3j.array.internal to
      io.d3j.axis,
      io.d3j.color,
      io.d3j.ease,
      io.d3j.force,
      io.d3j.format,
      io.d3j.geo,
      io.d3j.hierarchy,
      io.d3j.interaction,
      io.d3j.interpolate,
      io.d3j.scale,
      io.d3j.selection,
      io.d3j.shape,
      io.d3j.spatial,
      io.d3j.transition;
}
