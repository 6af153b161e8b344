package io.d3j.plot;

import static io.d3j.plot.Samples.*;

import io.d3j.geo.Geo;
import io.d3j.interpolate.Interpolators;
import io.d3j.path.Point;
import io.d3j.plot.StackTransform.Offset;
import io.d3j.plot.StackTransform.Order;
import io.d3j.plot.TreeMark.NodeValue;
import io.d3j.scale.Scales;
import io.d3j.selection.Selection;
import io.d3j.shape.Shapes;
import io.d3j.time.Times;
import java.util.List;

/** The charts of conformance/scripts/plot/charts.mjs, ported. */
final class PlotCharts {
  private PlotCharts() {}

  static Selection<PlotInfo> draw(String name, Figure f) {
    return switch (name) {
      case "dots" -> f.grid(true).marks(Plot.dot(PENGUINS).x(BEAK).y(MASS).stroke("Sex"));
      case "dotsSized" -> f.marks(dots().r("b").fill("c").fillOpacity("e"));
      case "dotsStrokedSymbols" -> f.marks(dots().symbol("c").rotate(Sample::a));
      case "dotsFilledSymbols" -> f.marks(dots().symbol("c").fill("d").r("e"));
      case "dotsOnOneAxis" -> f.marks(Plot.dotX(3, 1, 4, 1.5, 9));
      case "years" ->
          f.y(s -> s.type(ScaleType.POINT))
              .marks(Plot.dot(List.of(new double[] {1990, 1931}, new double[] {2020, 1932})));
      case "dotsOnPoints" -> f.marks(Plot.dot(BARLEY).x("yield").y("site"));
      case "dotsWithInterval" ->
          f.marks(Plot.dotY(DAYS).x("date").y("wind").interval(Times.utcWeek));
      case "logAndSqrt" ->
          f.x(s -> s.type(ScaleType.LOG))
              .y(s -> s.type(ScaleType.SQRT).nice(true).zero(true))
              .marks(dots().x("b"));
      case "symlogReversed" ->
          f.x(s -> s.type(ScaleType.SYMLOG).reverse(true))
              .y(s -> s.domain(100, 500).clamp(true))
              .inset(8)
              .marks(dots());
      case "colorDefault" -> f.marks(dots().fill("a"));
      case "colorPiecewise" ->
          f.color(
                  s ->
                      s.range("red", "white", "green", "blue")
                          .interpolate(Interpolators.interpolateLab))
              .marks(dots().fill("a"));
      case "colorDiverging" -> f.color(s -> s.pivot(10)).marks(dots().fill("a"));
      case "colorThreshold" ->
          f.color(s -> s.type(ScaleType.THRESHOLD).domain(0, 20, 50)).marks(dots().fill("a"));
      case "colorQuantile" -> f.color(s -> s.type(ScaleType.QUANTILE).n(4)).marks(dots().fill("a"));
      case "colorQuantize" -> f.color(s -> s.type(ScaleType.QUANTIZE)).marks(dots().fill("a"));
      case "colorScheme" ->
          f.color(s -> s.scheme(Scales.interpolateViridis).reverse(true)).marks(dots().fill("a"));
      case "colorOrdinal" ->
          f.color(s -> s.scheme(Scales.interpolateViridis)).marks(dots().fill("c"));
      case "barsStacked" -> f.marks(Plot.barY(ROWS).x("c").y("a").fill("d"));
      case "barsSorted" ->
          f.marks(
              Plot.barX(BARLEY)
                  .x("yield")
                  .y("variety")
                  .transform(Plot.groupY().x(Reducer.SUM))
                  .sort(ScaleName.Y, "-x", o -> o.limit(6)));
      case "barsWithInterval" -> f.marks(Plot.barX(ROWS).x("a").y("c").interval(10));
      case "barsOfValues" -> f.marks(Plot.barY(4, 9, 2, 7));
      case "domainByMedian" ->
          f.marks(
              Plot.tickX(BARLEY)
                  .x("yield")
                  .y("site")
                  .sort(ScaleName.Y, "x", o -> o.reduce(Reducer.MEDIAN).reverse(true)));
      case "groupCounts" ->
          f.marks(Plot.barY(PENGUINS).x("Species").fill("Sex").transform(Plot.groupX()));
      case "groupShares" ->
          f.y(s -> s.percent(true))
              .marks(
                  Plot.barY(PENGUINS)
                      .x("Species")
                      .fx("Island")
                      .transform(Plot.groupX().y(Reducer.PROPORTION_FACET)));
      case "groupZ" ->
          f.marks(
              Plot.barX(PENGUINS).fill("Species").transform(Plot.groupZ().x(Reducer.PROPORTION)));
      case "cells" ->
          f.marks(
              Plot.cell(ROWS).x("c").y("d").fill("b").transform(Plot.group().fill(Reducer.MEAN)));
      case "histogram" ->
          f.marks(Plot.rectY(PENGUINS).x(MASS).fill("Species").transform(Plot.binX()));
      case "histogramOfDates" ->
          f.marks(
              Plot.rectY(DAYS).x("date").y("precipitation").transform(Plot.binX().y(Reducer.SUM)));
      case "histogramCumulative" ->
          f.marks(Plot.rectX(ROWS).y("a").transform(Plot.binY().interval(7).cumulative(true)));
      case "histogramThresholds" ->
          f.marks(Plot.rectY(ROWS).x("e").transform(Plot.binX().thresholds(2, 4, 5, 9)));
      case "binsInTwoDimensions" ->
          f.marks(Plot.rect(ROWS).x("a").y("b").transform(Plot.bin().thresholds(6)));
      case "binsAsLine" ->
          f.marks(Plot.lineY(ROWS).x("a").transform(Plot.binX().thresholds(50).keepEmpty(true)));
      case "rectsWithInterval" ->
          f.marks(Plot.rectY(DAYS).x("date").y("temp_max").interval(Times.utcDay));
      case "rules" ->
          f.marks(Plot.ruleX(DAYS).x("date").y1("temp_min").y2("temp_max"), Plot.ruleY(0));
      case "rulesWithInterval" ->
          f.marks(Plot.ruleY(DAYS).x("date").y("wind").interval(Times.utcMonth));
      case "lines" ->
          f.marks(
              prices(),
              Plot.text(STOCKS)
                  .x("date")
                  .y("price")
                  .z("symbol")
                  .text("symbol")
                  .textAnchor(Alignment.START)
                  .dx(3)
                  .transform(Plot.selectLast()));
      case "lineWithGaps" -> f.marks(Plot.line(ROWS).x("i").y("a").curve(Shapes.curveMonotoneX));
      case "lineOfManyColors" -> f.marks(Plot.line(ROWS).x("i").y("b").z("d").stroke("e"));
      case "normalized" -> f.marks(prices().transform(Plot.normalizeY()));
      case "normalizedDeviation" ->
          f.marks(prices().transform(Plot.normalizeY().basis(Reducer.DEVIATION)));
      case "normalizedExtent" -> f.marks(prices().transform(Plot.normalizeY().extent()));
      case "windowMean" -> f.marks(Plot.lineY(ROWS).x("i").y("a").transform(Plot.windowY(6)));
      case "windowStrict" ->
          f.marks(
              Plot.lineY(ROWS)
                  .x("i")
                  .y("a")
                  .transform(
                      Plot.windowY(4).anchor(Alignment.END).reduce(Reducer.MAX).strict(true)));
      case "selectMax" ->
          f.marks(
              Plot.dot(STOCKS).x("date").y("price").stroke("symbol").transform(Plot.selectMaxY()));
      case "sortedAndFiltered" ->
          f.marks(Plot.line(ROWS).x("a").y("b").sort("a").filter(d -> d.e() > 4));
      case "areas" -> f.marks(layers());
      case "areaBand" ->
          f.marks(Plot.areaY(DAYS).x("date").y1("temp_min").y2("temp_max").curve(Shapes.curveStep));
      case "stackNormalized" ->
          f.marks(layers().transform(Plot.stackY().offset(Offset.NORMALIZE).order(Order.SUM)));
      case "stackCentered" ->
          f.marks(
              layers()
                  .transform(
                      Plot.stackY().offset(Offset.CENTER).order(Order.APPEARANCE).reverse(true)));
      case "stackWiggled" -> f.marks(layers().transform(Plot.stackY().offset(Offset.WIGGLE)));
      case "stackByValue" ->
          f.marks(
              Plot.barX(ROWS).y("c").x("e").fill("d").transform(Plot.stackX().order(Order.VALUE)));
      case "links" ->
          f.marks(Plot.link(ROWS).x1("a").y1("b").x2("e").y2("i").curve(Shapes.curveBumpX));
      case "texts" ->
          f.marks(
              Plot.text(ROWS).x("a").y("b").text("b").rotate("e").lineAnchor(Alignment.END),
              Plot.text(List.of("two\nlines")).frameAnchor(Anchor.TOP_RIGHT));
      case "boxes" -> f.marks(Plot.boxX(PENGUINS).x(MASS).y("Species"));
      case "boxesUpright" -> f.marks(Plot.boxY(DAYS).x("weather").y("precipitation"));
      case "regression" ->
          f.marks(Plot.linearRegressionY(PENGUINS).x(BEAK).y(MASS).stroke("Species"));
      case "regressionOfX" ->
          f.marks(Plot.linearRegressionX(ROWS).x("a").y("b").ci(0.8).precision(10));
      case "dodged" -> f.marks(Plot.dot(PENGUINS).x(MASS).transform(Plot.dodgeY()));
      case "dodgedFromMiddle" ->
          f.marks(
              Plot.dot(ROWS)
                  .y("b")
                  .r("e")
                  .fx("d")
                  .transform(Plot.dodgeX().anchor(Anchor.MIDDLE).padding(2)));
      case "hexagons" ->
          f.marks(
              Plot.dot(PENGUINS)
                  .x(BEAK)
                  .y(MASS)
                  .transform(Plot.hexbin().r(Reducer.COUNT).fill(Reducer.COUNT).binWidth(30)));
      case "facets" ->
          f.grid(true)
              .marks(Plot.frame(), Plot.dot(PENGUINS).x(BEAK).y(MASS).fx("Island").fy("Species"));
      case "axes" ->
          f.marks(
              Plot.axisX().anchor(Anchor.TOP).tickRotate(-30).tickFormat("+.1f"),
              Plot.axisY().anchor(Anchor.RIGHT).ticks(4).tickSize(10),
              Plot.gridY().interval(250),
              dots());
      case "tree" -> f.marks(Plot.tree(PATHS));
      case "treeSorted" ->
          f.marks(
              Plot.tree(PATHS)
                  .path(p -> p.replace('/', '.'))
                  .delimiter(".")
                  .treeSort(NodeValue.NAME));
      case "cluster" ->
          f.marks(Plot.cluster(PATHS).treeSort(NodeValue.HEIGHT).treeSeparation((a, b) -> 1));
      case "map" ->
          f.projection(Geo.geoEqualEarth())
              .marks(
                  Plot.sphere(),
                  Plot.geo(COUNTRIES).fill("name"),
                  Plot.dot(COUNTRIES).transform(Plot.centroid()),
                  Plot.dot(COUNTRIES).transform(Plot.geoCentroid()));
      case "globe" ->
          f.projection(Geo.geoOrthographic())
              .marks(
                  Plot.line(List.of(new Point(-120, 35), new Point(2, 48), new Point(140, 36))),
                  Plot.dot(List.of(List.of(2, 48), List.of(140, 36))));
      default -> throw new IllegalArgumentException("No port of " + name);
    };
  }

  static DotMark<Sample> dots() {
    return Plot.dot(ROWS).x("a").y("b");
  }

  private static LineMark<Stock> prices() {
    return Plot.lineY(STOCKS).x("date").y("price").stroke("symbol");
  }

  private static AreaMark<Stock> layers() {
    return Plot.areaY(STOCKS).x("date").y("price").fill("symbol");
  }
}
