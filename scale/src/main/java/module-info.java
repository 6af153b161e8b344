/** Scales and colour schemes. */
module io.d3j.scale {
  requires transitive io.d3j.array;
  requires transitive io.d3j.color;
  requires transitive io.d3j.format;
  requires transitive io.d3j.interpolate;
  requires transitive io.d3j.time;
  requires transitive org.jspecify;

  exports io.d3j.scale;
}
