package io.d3j.benchmarks;

import static io.d3j.D3.*;

import io.d3j.data.Row;
import io.d3j.force.Simulation;
import io.d3j.hierarchy.Node;
import io.d3j.plot.Plot;
import io.d3j.selection.Selection;
import io.d3j.spatial.Contour;
import io.d3j.spatial.Delaunay;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.*;

/** A method for each of D3's workloads, of the same name, doing the same work on the same data. */
public class Workloads extends Settings {
  private record Link(int source, int target) {}

  /** A whole small chart, with two axes, as text. */
  @Benchmark
  @Warmup(iterations = 12, time = 1) // It runs the most code, which takes longest to compile.
  public String barChart(Inputs.Few in) {
    return Charts.bars(in.dots);
  }

  /** A join of 100,000 circles, as text. */
  @Benchmark
  public String scatter100k(Inputs.Many in) {
    return Charts.scatter(in.dots).toHtml();
  }

  /** A keyed join in which a tenth of 20,000 circles enter and a tenth leave. */
  @Benchmark
  public Selection<Dot> rejoin20k(Inputs.Window in) {
    return in.window.rejoin();
  }

  /** A selector over 101,000 elements, after a change that would empty any cache. */
  @Benchmark
  public int select100k(Inputs.Cells in) {
    return in.svg.attr("data-turn", ++in.turn).selectAll("g.odd > rect.hot").size();
  }

  /** A plot of 100,000 dots with its axes, as text; the peer is Observable Plot. */
  @Benchmark
  public String plot100k(Inputs.Many in) {
    return Plot.dot(in.dots).x(Dot::x).y(Dot::y).plot().toHtml();
  }

  /** The path of a line through 1,000,000 points. */
  @Benchmark
  public @Nullable String line1m(Inputs.Million in) {
    return Charts.series(in.dots);
  }

  /** A path for each county under Albers USA. */
  @Benchmark
  public List<String> geoCounties(Inputs.Counties in) {
    return map(in.features, in.path);
  }

  /** A path for each country on a rotated, clipped globe. */
  @Benchmark
  public List<String> geoGlobe(Inputs.Countries in) {
    return map(in.features, in.path);
  }

  /** 300 ticks of 5,000 linked nodes that repel one another. */
  @Benchmark
  public Simulation<Integer> force5k() {
    var links = map(range(1, 5000), i -> new Link((int) Math.sqrt(i - 1), i));
    return forceSimulation(range(5000))
        .force("link", forceLink(links, Link::source, Link::target))
        .force("charge", forceManyBody())
        .force("center", forceCenter())
        .tick(300);
  }

  /** Builds, sums, sorts and tiles a hierarchy. */
  @Benchmark
  public Node<Branch> treemap100k(Inputs.Tree in) {
    return treemap().size(960, 600).apply(in.root.summedAndSorted());
  }

  /** Builds, sums, sorts and packs a hierarchy. */
  @Benchmark
  public Node<Branch> pack100k(Inputs.Tree in) {
    return pack().size(960, 960).apply(in.root.summedAndSorted());
  }

  /** Triangulates 1,000,000 points. */
  @Benchmark
  public Delaunay delaunay1m(Inputs.Million in) {
    return new Delaunay(in.flat);
  }

  /** 19 contours of 1,000,000 values. */
  @Benchmark
  public List<Contour> contour1m(Inputs.Surface in) {
    return contours()
        .size(Inputs.Surface.SIDE, Inputs.Surface.SIDE)
        .thresholds(map(range(-9, 10), i -> i / 10.0))
        .apply(in.values);
  }

  /** Parses 200,000 rows, inferring the type of each field. */
  @Benchmark
  public List<Row> csv200k(Inputs.Csv in) {
    return csvParse(in.text, autoType);
  }
}
