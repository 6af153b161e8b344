package io.d3j.ease;

/** Which ends of a motion are eased. */
enum Ends {
  IN,
  OUT,
  IN_OUT
}
