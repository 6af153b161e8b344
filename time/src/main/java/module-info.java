/** Time intervals, ticks, formats and parsers in any zone. */
@SuppressWarnings("module") // The friends named below are built later.
module io.d3j.time {
  requires transitive io.d3j.array;
  requires transitive org.jspecify;

  exports io.d3j.time;
  exports io.d3j.time.internal to
      io.d3j.axis,
      io.d3j.scale;
}
