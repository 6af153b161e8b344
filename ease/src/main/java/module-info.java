/** Easing functions. */
module io.d3j.ease {
  requires io.d3j.array;
  requires transitive org.jspecify;

  exports io.d3j.ease;
}
