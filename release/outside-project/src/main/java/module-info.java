/** A user's program. */
module com.example {
  requires io.d3j;
  requires io.d3j.export;
  requires io.d3j.live;
  requires io.d3j.plot;

  // So that rows can be bound to its records.
  opens com.example;
}
