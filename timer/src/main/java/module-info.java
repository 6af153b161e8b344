/** Timers on virtual and real-time clocks, and named event dispatch. */
module io.d3j.timer {
  requires transitive io.d3j.array;
  requires transitive org.jspecify;

  exports io.d3j.timer;
}
