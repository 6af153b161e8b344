/** Interpolators for numbers, colours, text, transforms, paths and structures. */
module io.d3j.interpolate {
  requires transitive io.d3j.array;
  requires transitive io.d3j.color;
  requires io.d3j.format;
  requires io.d3j.path;
  requires transitive org.jspecify;

  exports io.d3j.interpolate;
}
