package io.d3j.release;

/** Tells an error that d3j means to raise from one that escaped from the JDK or a library. */
final class Refusals {
  private Refusals() {}

  static boolean isDeliberate(Throwable thrown) {
    return (thrown instanceof IllegalArgumentException || thrown instanceof IllegalStateException)
        && thrown.getMessage() != null
        && thrown.getStackTrace().length > 0
        && thrown.getStackTrace()[0].getClassName().startsWith("io.d3j.");
  }
}
