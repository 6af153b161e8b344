package io.d3j.benchmarks;

import static io.d3j.D3.*;

import io.d3j.scale.LinearScale;
import io.d3j.scale.LogScale;
import io.d3j.scale.PowScale;
import io.d3j.selection.Selection;
import io.d3j.timer.Scheduler;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.*;

/** Costs that have no counterpart in D3's workloads. */
public class Costs extends Settings {
  /** 10,000 circles, each in a transition of two attributes that outlasts the benchmark. */
  @State(Scope.Thread)
  public static class Moving {
    final Selection<Object> svg = Charts.scatter(Dot.random(10_000));

    /** Starts the transitions. */
    public Moving() {
      svg.selectAll("circle", Dot.class)
          .transition()
          .duration(1e9)
          .attr("cx", d -> Charts.X.apply(d.y()))
          .attr("cy", d -> Charts.Y.apply(d.x()));
    }
  }

  /** Scales of three kinds, and a changing input. */
  @State(Scope.Thread)
  public static class NumericScales {
    final LinearScale linear = scaleLinear().domain(1, 1000).range(0, 960);
    final LogScale log = scaleLog().domain(1, 1000).range(0, 960);
    final PowScale sqrt = scaleSqrt().domain(1, 1000).range(0, 960);
    int input;
  }

  /** The bytes of {@code scatter100k} from a bare StringBuilder, with the same digits. */
  @Benchmark
  public String scatterFloor(Inputs.Many in) {
    var out = new StringBuilder("<svg>");
    for (Dot d : in.dots) {
      out.append("<circle cx=\"")
          .append(str(Charts.X.apply(d.x())))
          .append("\" cy=\"")
          .append(str(Charts.Y.apply(d.y())));
      out.append("\" r=\"2\" fill=\"")
          .append(schemeTableau10.get(d.id() % 10))
          .append("\"></circle>");
    }
    return out.append("</svg>").toString();
  }

  /** One frame of the transitions. */
  @Benchmark
  public void transitionFrame(Moving in) {
    Scheduler clock = in.svg.scheduler();
    clock.frameAt(clock.now() + 16);
  }

  /** A call to each scale: read its allocation. */
  @Benchmark
  @OutputTimeUnit(TimeUnit.NANOSECONDS)
  public double numericScales(NumericScales in) {
    double value = (in.input++ & 511) + 1;
    return in.linear.apply(value) + in.log.apply(value) + in.sqrt.apply(value);
  }

  /** {@code barChart} on two threads at once. Perfect scaling would take the time of one. */
  @Benchmark
  @Threads(2)
  @Warmup(iterations = 15, time = 1) // On two cores, the threads leave none to the compiler.
  public String barChartOnTwoThreads(Inputs.Few in) {
    return Charts.bars(in.dots);
  }
}
