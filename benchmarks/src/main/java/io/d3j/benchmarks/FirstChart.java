package io.d3j.benchmarks;

/** Prints one bar chart and exits: timed from outside, it is the cost of a cold start. */
public final class FirstChart {
  private FirstChart() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    System.out.println(Charts.bars(Dot.random(26)));
  }
}
