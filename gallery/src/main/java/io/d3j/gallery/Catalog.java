package io.d3j.gallery;

import io.d3j.gallery.charts.ArcTween;
import io.d3j.gallery.charts.BarRace;
import io.d3j.gallery.charts.Bars;
import io.d3j.gallery.charts.BoxPlot;
import io.d3j.gallery.charts.Calendar;
import io.d3j.gallery.charts.Candlestick;
import io.d3j.gallery.charts.Chord;
import io.d3j.gallery.charts.Choropleth;
import io.d3j.gallery.charts.Contours;
import io.d3j.gallery.charts.Donut;
import io.d3j.gallery.charts.EdgeBundling;
import io.d3j.gallery.charts.Flows;
import io.d3j.gallery.charts.Globe;
import io.d3j.gallery.charts.Hexagons;
import io.d3j.gallery.charts.Histogram;
import io.d3j.gallery.charts.Letters;
import io.d3j.gallery.charts.Lines;
import io.d3j.gallery.charts.Network;
import io.d3j.gallery.charts.Pack;
import io.d3j.gallery.charts.ParallelCoordinates;
import io.d3j.gallery.charts.PlotAutoMargins;
import io.d3j.gallery.charts.PlotColumns;
import io.d3j.gallery.charts.PlotDots;
import io.d3j.gallery.charts.PlotFacets;
import io.d3j.gallery.charts.PlotInterval;
import io.d3j.gallery.charts.PlotPiecewise;
import io.d3j.gallery.charts.PlotTree;
import io.d3j.gallery.charts.Projections;
import io.d3j.gallery.charts.RadialTree;
import io.d3j.gallery.charts.Ridgeline;
import io.d3j.gallery.charts.Scatter;
import io.d3j.gallery.charts.SpikeMap;
import io.d3j.gallery.charts.Streamgraph;
import io.d3j.gallery.charts.Sunburst;
import io.d3j.gallery.charts.Treemap;
import io.d3j.gallery.charts.Voronoi;
import io.d3j.gallery.charts.WeatherTable;
import java.util.List;

/** The examples, in the order that the index page shows them. */
final class Catalog {
  static final List<Example> EXAMPLES =
      List.of(
          new Example(Bars.class, Bars::draw),
          new Example(WeatherTable.class, WeatherTable::draw),
          new Example(Lines.class, Lines::draw),
          new Example(Ridgeline.class, Ridgeline::draw),
          new Example(Candlestick.class, Candlestick::draw),
          new Example(Streamgraph.class, Streamgraph::draw),
          new Example(Scatter.class, Scatter::draw),
          new Example(Histogram.class, Histogram::draw),
          new Example(BoxPlot.class, BoxPlot::draw),
          new Example(Hexagons.class, Hexagons::draw),
          new Example(ParallelCoordinates.class, ParallelCoordinates::draw),
          new Example(Donut.class, Donut::draw),
          new Example(Calendar.class, Calendar::draw),
          new Example(Chord.class, Chord::draw),
          new Example(Flows.class, Flows::draw),
          new Example(Treemap.class, Treemap::draw),
          new Example(Sunburst.class, Sunburst::draw),
          new Example(Pack.class, Pack::draw),
          new Example(RadialTree.class, RadialTree::draw),
          new Example(EdgeBundling.class, EdgeBundling::draw),
          new Example(Network.class, Network::draw),
          new Example(Voronoi.class, Voronoi::draw),
          new Example(Contours.class, Contours::draw),
          new Example(Choropleth.class, Choropleth::draw),
          new Example(SpikeMap.class, SpikeMap::draw),
          new Example(Globe.class, Globe::draw),
          new Example(Projections.class, Projections::draw),
          new Example(PlotDots.class, PlotDots::draw),
          new Example(PlotFacets.class, PlotFacets::draw),
          new Example(PlotInterval.class, PlotInterval::draw),
          new Example(PlotTree.class, PlotTree::draw),
          new Example(PlotAutoMargins.class, PlotAutoMargins::draw),
          new Example(PlotPiecewise.class, PlotPiecewise::draw),
          new Example(PlotColumns.class, PlotColumns::draw),
          new Example(Letters.class, Letters::draw),
          new Example(ArcTween.class, ArcTween::draw),
          new Example(BarRace.class, BarRace::draw));

  private Catalog() {}
}
