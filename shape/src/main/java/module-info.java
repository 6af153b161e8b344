/** Lines, areas, arcs, curves, symbols, pies, stacks, chords and Sankey diagrams. */
module io.d3j.shape {
  requires transitive io.d3j.array;
  requires io.d3j.data;
  requires io.d3j.format;
  requires transitive io.d3j.path;
  requires transitive org.jspecify;

  exports io.d3j.shape;
}
