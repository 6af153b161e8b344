package io.d3j.benchmarks;

import io.d3j.D3;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.*;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Four workloads at a tenth of their size, at their size, and at ten times it. */
@State(Scope.Thread)
@Fork(
    value = 1,
    jvmArgs = {"-Xms6g", "-Xmx6g", "-XX:+AlwaysPreTouch"})
@SuppressWarnings("NullAway.Init") // Each benchmark's set-up makes the input that it alone uses.
public class Growth extends Settings {
  @Param({"0.1", "1", "10"})
  double size;

  private List<Dot> dots;
  private SlidingWindow window;
  private Branch tree;

  /** Makes the input of the benchmark that is about to run. */
  @Setup
  public void setUp(BenchmarkParams params) {
    String name = params.getBenchmark();
    switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "scatter" -> dots = Dot.random((int) (size * 100_000));
      case "line" -> dots = Dot.random((int) (size * 1_000_000));
      case "rejoin" -> window = new SlidingWindow((int) (size * 20_000));
      default -> tree = Branch.octalTree((int) (size * 100_000));
    }
  }

  /** As {@code scatter100k}. */
  @Benchmark
  public String scatter() {
    return Charts.scatter(dots).toHtml();
  }

  /** As {@code rejoin20k}. */
  @Benchmark
  public Object rejoin() {
    return window.rejoin();
  }

  /** As {@code line1m}. */
  @Benchmark
  public @Nullable String line() {
    return Charts.series(dots);
  }

  /** As {@code treemap100k}. */
  @Benchmark
  public Object treemap() {
    return D3.treemap().size(960, 600).apply(tree.summedAndSorted());
  }
}
