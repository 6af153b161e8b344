package io.d3j.benchmarks;

import java.nio.file.Path;

/** Joins 1,000,000 circles and streams them to a file, to be run with a small heap. */
public final class MillionCircles {
  private MillionCircles() {}

  /** Takes the file to write. */
  public static void main(String[] args) {
    Charts.scatter(Dot.random(1_000_000)).writeTo(Path.of(args[0]));
  }
}
