/** Force-directed layout. */
module io.d3j.force {
  requires transitive io.d3j.array;
  requires io.d3j.data;
  requires io.d3j.format;
  requires transitive io.d3j.path;
  requires transitive io.d3j.timer;
  requires transitive org.jspecify;

  exports io.d3j.force;
}
