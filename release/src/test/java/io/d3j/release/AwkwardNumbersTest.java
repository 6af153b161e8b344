package io.d3j.release;

import static io.d3j.D3.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.export.Exports;
import io.d3j.geo.GeoProjection;
import io.d3j.geo.Polygon;
import io.d3j.geo.Positions;
import io.d3j.hierarchy.Node;
import io.d3j.path.Path2DSink;
import io.d3j.path.Point;
import io.d3j.plot.Plot;
import io.d3j.selection.Selection;
import io.d3j.spatial.Delaunay;
import io.d3j.timer.Scheduler;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Given any two awkward numbers, each family of function returns or refuses in its own words. */
class AwkwardNumbersTest {
  private static final double[] NUMBERS = {
    0,
    1,
    -1,
    1 + 0x1p-52,
    1e-300,
    Double.MIN_VALUE,
    1e17,
    -1e300,
    Double.MAX_VALUE,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY
  };
  private static final Duration HANG = Duration.ofMinutes(2);
  private static final Instant NOW = Instant.parse("2024-03-10T05:00:00Z");

  private interface Call {
    void with(double a, double b);
  }

  private final List<DynamicTest> tests = new ArrayList<>();

  private void sweep(String name, Call call) {
    tests.add(dynamicTest(name, () -> assertEndsWell(call)));
  }

  private static void assertEndsWell(Call call) {
    var current = new AtomicReference<String>();
    List<String> returned = new ArrayList<>();
    assertTimeoutPreemptively(
        HANG,
        () -> {
          for (double a : NUMBERS) {
            for (double b : NUMBERS) {
              current.set("given " + a + " and " + b);
              try {
                call.with(a, b);
                returned.add(current.get());
              } catch (RuntimeException | VirtualMachineError e) {
                if (!Refusals.isDeliberate(e)) {
                  throw new AssertionError(current.get() + ": " + e, e);
                }
              }
            }
          }
        },
        current::get);
    assertThat(returned).as("calls that were not refused").isNotEmpty();
  }

  /** Sweeps data that holds the two numbers, and data so short that it has no extent. */
  private void sweepPoints(String name, Consumer<List<Point>> call) {
    sweep(name + " of a cloud", (a, b) -> call.accept(cloud(a, b)));
    sweep(
        name + " of a line",
        (a, b) ->
            call.accept(
                List.of(new Point(0, 0), new Point(a, b), new Point(a, b), new Point(-a, -b))));
    sweep(
        name + " of one or none",
        (a, b) -> call.accept(a == b ? List.of() : List.of(new Point(a, b))));
  }

  private static List<Point> cloud(double a, double b) {
    return List.of(
        new Point(0, 0),
        new Point(a, b),
        new Point(3, 7),
        new Point(b, 2),
        new Point(-a, a),
        new Point(9, 1));
  }

  private static double[] xs(List<Point> points) {
    return points.stream().mapToDouble(Point::x).toArray();
  }

  private static Instant time(double millis) {
    return Instant.ofEpochMilli((long) Math.max(-8.64e15, Math.min(8.64e15, millis)));
  }

  @TestFactory
  List<DynamicTest> arrays() {
    sweep("ticks", (a, b) -> ticks(a, b, 10));
    sweep("tick count", (a, b) -> ticks(0, a, b));
    sweep("nice", (a, b) -> nice(a, b, 10));
    sweep("nice count", (a, b) -> nice(0.3, a, b));
    sweep("range", (a, b) -> range(a, b));
    sweep("range step", (a, b) -> range(0, a, b));
    sweep("bin domain", (a, b) -> bin().domain(a, b).apply(new double[] {0, 1, a, b}));
    sweep("bin count", (a, b) -> bin().thresholds((int) b).apply(new double[] {0, 1, a}));
    sweepPoints("bin", points -> bin().apply(xs(points)));
    sweepPoints("Scott's bins", points -> bin().thresholds(thresholdScott).apply(xs(points)));
    sweepPoints(
        "Freedman's bins", points -> bin().thresholds(thresholdFreedmanDiaconis).apply(xs(points)));
    sweep("quantile", (a, b) -> quantile(xs(cloud(a, b)), b));
    sweep("blur", (a, b) -> blur2(xs(cloud(a, b)), 3, 2, a, b));
    sweep("binomial", (a, b) -> randomBinomial.source(randomLcg(0.5)).apply(a, b).apply());
    sweep("beta", (a, b) -> randomBeta.source(randomLcg(0.5)).apply(a, b).apply());
    sweep("Poisson", (a, b) -> randomPoisson.source(randomLcg(b)).apply(a).apply());
    sweep("Bates", (a, b) -> randomBates.source(randomLcg(0.5)).apply(a).apply());
    sweep(
        "format",
        (a, b) ->
            "efgrs%pbodxc"
                .chars()
                .forEach(t -> format(",." + precisionRound(a, b) + (char) t).apply(a)));
    return tests;
  }

  @TestFactory
  List<DynamicTest> times() {
    var zone = ZoneId.of("America/Havana");
    for (var unit : List.of(timeMillisecond, timeHour, timeDay, timeWeek, timeMonth, timeYear)) {
      var local = unit.zone(zone);
      sweep("offset", (a, b) -> local.offset(time(a), b));
      sweep("every", (a, b) -> local.every(b).ceil(time(a)));
      sweep("range step", (a, b) -> local.range(time(a), time(a + 1e4), b));
      sweep("count", (a, b) -> local.count(time(a), time(b)));
    }
    sweep("range", (a, b) -> utcHour.range(time(a), time(b)));
    sweep(
        "ticks",
        (a, b) ->
            timeTicks(time(a), time(b), 10, zone)
                .forEach(timeFormat("%c %V %j").zone(zone)::apply));
    sweep("tick count", (a, b) -> utcTicks(NOW, time(a), b));
    sweep(
        "scale",
        (a, b) -> create("svg").call(axisBottom(scaleUtc().domain(time(a), time(b)).nice())));
    sweep("invert", (a, b) -> scaleUtc().range(0, a).invert(b));
    return tests;
  }

  @TestFactory
  List<DynamicTest> scalesAndAxes() {
    sweep(
        "linear",
        (a, b) -> create("svg").call(axisLeft(scaleLinear().domain(a, b).nice())).toSvg());
    sweep(
        "axis ticks",
        (a, b) -> create("svg").call(axisLeft(scaleLinear().range(0, a)).ticks(b, "s")));
    sweep("log", (a, b) -> create("svg").call(axisTop(scaleLog().domain(a, b).nice())));
    sweep("log tick count", (a, b) -> scaleLog().domain(0.5, a).ticks(b));
    sweep("log base", (a, b) -> scaleLog().base(a).domain(2, b).nice().ticks());
    sweep("pow", (a, b) -> scalePow().exponent(a).domain(1, b).nice().ticks());
    sweep("symlog", (a, b) -> scaleSymlog().domain(a, b).logTicks(true).nice().ticks());
    sweep(
        "symlog constant",
        (a, b) -> scaleSymlog().constant(a).domain(0, b).logTicks(true).nice().ticks());
    sweep(
        "band",
        (a, b) ->
            create("svg").call(axisBottom(scaleBand().domain("a", "b").range(0, a).padding(b))));
    sweep(
        "band invert",
        (a, b) ->
            scaleBand()
                .domain(a == b ? List.<String>of() : List.of("a", "b"))
                .range(0, a)
                .invert(b));
    sweep("quantize", (a, b) -> scaleQuantize(schemeSet2).domain(a, b).nice().apply(a));
    sweepPoints("quantile", points -> scaleQuantile(xs(points), schemeSet2).apply(1));
    sweep(
        "sequential",
        (a, b) ->
            List.of(interpolateViridis, interpolateRdBu, interpolateTurbo, interpolateRainbow)
                .forEach(ramp -> scaleSequential(ramp).domain(0, a).apply(b)));
    sweep(
        "colours",
        (a, b) ->
            List.of(hsl(a, b, a), hcl(a, b, 50), oklch(0.5, a, b))
                .forEach(c -> interpolateHcl(c, "red").apply(b)));
    sweep(
        "zoom",
        (a, b) -> interpolateZoom(new double[] {0, a, b}, new double[] {b, 1, a}).apply(0.5));
    return tests;
  }

  @TestFactory
  List<DynamicTest> shapes() {
    for (var curve :
        List.of(
            curveBasisClosed,
            curveCardinal,
            curveCatmullRom,
            curveMonotoneX,
            curveNatural,
            curveStep)) {
      sweepPoints(
          "curve", points -> measure(line().curve(curve).apply(points, d -> d.x(), d -> d.y())));
    }
    sweep(
        "arc angles",
        (a, b) ->
            measure(
                arc()
                    .innerRadius(1)
                    .outerRadius(9)
                    .cornerRadius(1)
                    .startAngle(a)
                    .endAngle(b)
                    .apply("")));
    sweep(
        "arc radii",
        (a, b) ->
            measure(
                arc()
                    .innerRadius(a)
                    .outerRadius(b)
                    .cornerRadius(a)
                    .padAngle(b)
                    .startAngle(0)
                    .endAngle(2)
                    .apply("")));
    sweep(
        "arc as curves",
        (a, b) -> arc().outerRadius(a).startAngle(0).endAngle(b).draw("", new Path2DSink()));
    sweep("symbol", (a, b) -> measure(symbol(symbolCircle, a).apply("")));
    sweepPoints("pie", points -> pie().padAngle(0.1).apply(points, d -> d.x()));
    sweepPoints(
        "stack",
        points ->
            stack()
                .keys("x", "y")
                .order(stackOrderInsideOut)
                .offset(stackOffsetWiggle)
                .apply(points));
    sweep(
        "chord",
        (a, b) ->
            chord().apply(new double[][] {{a, b}, {1, a}}).forEach(ribbon().radius(b)::apply));
    sweep(
        "sankey",
        (a, b) ->
            sankey()
                .nodePadding(b)
                .size(b, 100)
                .apply(List.of("a", "b", "c"), List.of(new Flow(0, 1, a), new Flow(0, 2, b))));
    return tests;
  }

  record Flow(int source, int target, double value) {}

  private static void measure(String d) {
    if (d != null) {
      measurePath(d).getTotalLength();
      measurePath(d).getBBox();
    }
  }

  private static Node<Object> treeOf(List<Point> points) {
    return hierarchy((Object) points, d -> d instanceof List<?> list ? list : null)
        .sum(d -> d instanceof Point p ? p.x() : 0);
  }

  @TestFactory
  List<DynamicTest> layouts() {
    sweepPoints("pack", points -> pack().padding(1).apply(treeOf(points)));
    sweep("pack size", (a, b) -> pack().size(a, a).padding(b).apply(treeOf(cloud(1, 2))));
    sweep(
        "pack radius",
        (a, b) ->
            pack().radius((Node<Object> d) -> d.value() > 2 ? a : b).apply(treeOf(cloud(1, 2))));
    for (var tile : List.of(treemapSquarify, treemapResquarify, treemapBinary, treemapSliceDice)) {
      sweepPoints("treemap", points -> treemap().tile(tile).apply(treeOf(points)));
      sweep(
          "treemap size",
          (a, b) ->
              treemap().tile(tile).size(a, b).padding(b).round(true).apply(treeOf(cloud(1, 2))));
    }
    sweep("tree", (a, b) -> tree().size(a, b).separation((l, r) -> a).apply(treeOf(cloud(1, 2))));
    sweepPoints("partition", points -> partition().apply(treeOf(points)));
    sweepPoints(
        "forces",
        points ->
            forceSimulation(points)
                .force("a", forceManyBody())
                .force("b", forceCollide(2))
                .force("c", forceCenter())
                .tick(5)
                .find(0, 0));
    sweep(
        "force strengths",
        (a, b) ->
            forceSimulation(cloud(1, 2))
                .force("a", forceManyBody().strength(a).theta(b))
                .force("b", forceCollide(b))
                .tick(5));
    sweep(
        "rectangles",
        (a, b) ->
            forceSimulation(cloud(1, 2))
                .force("a", forceCollideRect(a, b))
                .force("b", forceRadial(a, b, 0))
                .tick(5));
    sweep(
        "links",
        (a, b) ->
            forceSimulation(cloud(1, 2))
                .force("a", forceLink(List.of(new Flow(0, 1, 0))).distance(a).strength(b))
                .force("b", forceManyBody())
                .tick(5));
    return tests;
  }

  @TestFactory
  List<DynamicTest> pointsInThePlane() {
    sweepPoints("quadtree", points -> quadtree(points).removeAll(points).addAll(points).find(1, 1));
    sweep("quadtree cover", (a, b) -> quadtree(cloud(1, 2)).cover(a, b).find(b, a, b));
    sweepPoints("Delaunay", points -> Delaunay.from(points).find(1, 1));
    sweepPoints(
        "Voronoi",
        points ->
            Delaunay.from(points)
                .voronoi(-9, -9, 9, 9)
                .cellPolygons()
                .forEach(cell -> polygonCentroid(cell)));
    sweep("Voronoi bounds", (a, b) -> Delaunay.from(cloud(1, 2)).voronoi(a, a, b, b).render());
    sweep("Delaunay find", (a, b) -> Delaunay.from(cloud(1, 2)).find(a, b));
    sweepPoints("hull", points -> polygonHull(points));
    sweep("contours", (a, b) -> contours().size(3, 2).apply(xs(cloud(a, b))));
    sweep(
        "flat contours",
        (a, b) -> contours().size(2, 1).thresholds(List.of(b)).apply(new double[] {a, a}));
    sweepPoints("density", points -> contourDensity().size(20, 20).bandwidth(2).apply(points));
    sweep("density size", (a, b) -> contourDensity().size(a, 20).bandwidth(b).apply(cloud(1, 2)));
    sweep(
        "density weight",
        (a, b) ->
            contourDensity()
                .size(20, 20)
                .bandwidth(2)
                .cellSize(a)
                .weight((Point d) -> b)
                .apply(cloud(1, 2)));
    sweepPoints("hexbin", points -> hexbin().apply(points));
    sweep("hexbin radius", (a, b) -> hexbin().radius(a).apply(cloud(b, 2)));
    sweep("hexbin mesh", (a, b) -> hexbin().radius(a).extent(b, b, b + 9, b + 9).mesh());
    return tests;
  }

  private static Polygon ring(List<Point> points) {
    return new Polygon(
        Positions.of(
            points.stream()
                .flatMapToDouble(p -> Arrays.stream(new double[] {p.x(), p.y()}))
                .toArray()));
  }

  @TestFactory
  List<DynamicTest> maps() {
    var land = ring(List.of(new Point(-170, -20), new Point(-100, 60), new Point(170, 10)));
    List<Supplier<GeoProjection>> projections =
        List.of(
            () -> geoMercator(),
            () -> geoOrthographic(),
            () -> geoConicConformal(),
            () -> geoEqualEarth(),
            () -> geoMollweide(),
            () -> geoRobinson(),
            () -> geoWinkel3());
    for (var projection : projections) {
      sweep("project", (a, b) -> geoPath(projection.get()).apply(ring(cloud(a, b))));
      sweep("invert", (a, b) -> projection.get().invert(a, b));
      sweep("rotate", (a, b) -> geoPath(projection.get().rotate(a, b)).apply(land));
    }
    sweep(
        "scale and precision", (a, b) -> geoPath(geoEqualEarth().scale(a).precision(b)).area(land));
    sweep(
        "clip angle",
        (a, b) -> geoPath(geoStereographic().clipAngle(a).rotate(b, 0)).apply(geoSphere()));
    sweep("clip extent", (a, b) -> geoPath(geoMercator().clipExtent(a, a, b, b)).apply(land));
    sweep("fit", (a, b) -> geoAlbersUsa().fitSize(a, b, land).invert(a, b));
    sweepPoints("area", points -> geoArea(ring(points)));
    sweepPoints("bounds", points -> geoBounds(ring(points)));
    sweepPoints("contains", points -> geoContains(ring(points), geoCentroid(ring(points))));
    sweep("circle", (a, b) -> geoCircle().radius(a).precision(b).apply());
    sweep(
        "graticule step",
        (a, b) -> geoGraticule().extent(0, 0, 9, 9).step(a, a).precision(b).apply());
    sweep("graticule extent", (a, b) -> geoGraticule().extent(a, a, b, b).apply());
    return tests;
  }

  @TestFactory
  List<DynamicTest> labelsAndPictures() {
    sweep("wrap", (a, b) -> label(a).call(wrapText(b)));
    sweep("truncate", (a, b) -> label(a).call(truncateText(b)));
    sweep(
        "legend",
        (a, b) -> create("svg").call(legendColor(scaleSequential(interpolateBlues).domain(a, b))));
    sweep(
        "size legend",
        (a, b) -> create("svg").call(legendSize(scaleSqrt().domain(0, a).range(0, b))));
    sweep(
        "picture size",
        (a, b) -> Exports.toImage(create("svg").attr("width", a).attr("height", b)));
    sweep(
        "dashes",
        (a, b) -> {
          var svg = create("svg").attr("width", 9).attr("height", 9);
          svg.append("circle").attr("r", a).attr("stroke", "red").attr("stroke-dasharray", b);
          Exports.toImage(svg);
        });
    sweepPoints("plotted dots", points -> Plot.dot(points).x("x").y("y").r("y").fill("x").plot());
    sweepPoints("plotted bins", points -> Plot.rectY(points).x("x").transform(Plot.binX()).plot());
    sweep(
        "bin interval",
        (a, b) -> Plot.rectY(cloud(a, 1)).x("x").transform(Plot.binX().interval(b)).plot());
    return tests;
  }

  private static Selection<?> label(double size) {
    return create("svg").append("text").attr("font-size", size).text("a few short words");
  }

  @TestFactory
  List<DynamicTest> transitions() {
    var brief = Limits.DEFAULT.with(Limit.FRAMES, 200);
    sweep(
        "timing",
        (a, b) -> {
          var svg = create("svg");
          svg.transition().delay(a).duration(b).attr("x", 1).transition().remove();
          svg.scheduler().limits(brief).settle();
        });
    sweep(
        "values",
        (a, b) -> {
          var svg = create("svg").attr("x", a).attr("transform", translate(a, b));
          svg.transition()
              .duration(40)
              .ease(easeElastic.period(a))
              .attr("x", b)
              .attr("transform", rotate(b));
          svg.scheduler().settle();
        });
    sweep(
        "advance",
        (a, b) -> {
          var svg = create("svg");
          svg.transition().delay(a).attr("x", 1);
          svg.scheduler().limits(brief).advance(b);
        });
    sweep(
        "interval",
        (a, b) -> {
          var clock = Scheduler.virtual().limits(brief);
          interval(clock, elapsed -> {}, a);
          clock.advance(b);
        });
    return tests;
  }
}
