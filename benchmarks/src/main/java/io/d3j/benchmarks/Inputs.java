package io.d3j.benchmarks;

import static io.d3j.D3.*;

import io.d3j.geo.Feature;
import io.d3j.geo.GeoPath;
import io.d3j.selection.Selection;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.*;

/** The untimed set-up of each workload. JMH builds only those that a benchmark takes. */
public final class Inputs {
  private Inputs() {}

  /** 26 points. */
  @State(Scope.Thread)
  public static class Few {
    final List<Dot> dots = Dot.random(26);
  }

  /** 100,000 points. */
  @State(Scope.Thread)
  public static class Many {
    final List<Dot> dots = Dot.random(100_000);
  }

  /** 1,000,000 points, as records and as interleaved coordinates. */
  @State(Scope.Thread)
  public static class Million {
    final List<Dot> dots = Dot.random(1_000_000);
    final double[] flat =
        dots.stream().flatMapToDouble(d -> DoubleStream.of(d.x(), d.y())).toArray();
  }

  /** 20,000 drawn circles. */
  @State(Scope.Thread)
  public static class Window {
    final SlidingWindow window = new SlidingWindow(20_000);
  }

  /** 1,000 groups of 100 rectangles. */
  @State(Scope.Thread)
  public static class Cells {
    final Selection<Object> svg = create("svg");
    int turn;

    /** Draws them. */
    public Cells() {
      svg.selectAll("g")
          .data(range(1000))
          .join("g")
          .attr("class", d -> d % 2 == 1 ? "odd" : "even")
          .selectAll("rect")
          .data(range(100))
          .join("rect")
          .attr("class", d -> d % 10 == 0 ? "cell hot" : "cell");
    }
  }

  /** The counties of the United States. */
  @State(Scope.Thread)
  public static class Counties {
    final List<Feature> features = features("counties-10m.json", "counties");
    final GeoPath path = geoPath(geoAlbersUsa());
  }

  /** The countries of the world at 1:50 million. */
  @State(Scope.Thread)
  public static class Countries {
    final List<Feature> features = features("countries-50m.json", "countries");
    final GeoPath path = geoPath(geoOrthographic().rotate(-20, -30));
  }

  /** A tree of 100,000 nodes. */
  @State(Scope.Thread)
  public static class Tree {
    final Branch root = Branch.octalTree(100_000);
  }

  /** A wavy surface on a square grid. */
  @State(Scope.Thread)
  public static class Surface {
    static final int SIDE = 1000;
    final double[] values =
        IntStream.range(0, SIDE * SIDE)
            .mapToDouble(
                i ->
                    StrictMath.sin(i % SIDE / 40.0) * StrictMath.cos(Math.floorDiv(i, SIDE) / 30.0))
            .toArray();
  }

  /** CSV text of 200,000 rows, with a quoted field in each. */
  @State(Scope.Thread)
  public static class Csv {
    record Item(int id, double x, double y, String name) {}

    final String text =
        csvFormat(map(Dot.random(200_000), d -> new Item(d.id(), d.x(), d.y(), "item, " + d.id())));
  }

  private static List<Feature> features(String file, String object) {
    try (InputStream in = Inputs.class.getResourceAsStream("/datasets/" + file)) {
      return feature(topoJson(in), object).features();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
