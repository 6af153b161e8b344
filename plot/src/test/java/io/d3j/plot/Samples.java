package io.d3j.plot;

import io.d3j.conformance.Datasets;
import io.d3j.conformance.Expected;
import io.d3j.data.Data;
import io.d3j.data.Json;
import io.d3j.data.Row;
import io.d3j.geo.Feature;
import io.d3j.geo.Geo;
import io.d3j.time.Times;
import java.time.Instant;
import java.util.List;

/** The data that the tests draw: maps, JSON, CSV rows, records and features. */
final class Samples {
  record Stock(String symbol, Instant date, double price) {}

  record Sample(double a, double b, String c, String d, int e, int i) {}

  static final String MASS = "Body Mass (g)";
  static final String BEAK = "Beak Length (mm)";
  static final List<Sample> ROWS =
      Expected.cases("rows").stream()
          .map(
              r ->
                  new Sample(
                      r.get("a").isNull() ? Double.NaN : r.get("a").number(),
                      r.get("b").number(),
                      r.get("c").string(),
                      r.get("d").string(),
                      r.get("e").integer(),
                      r.get("i").integer()))
          .toList();
  static final Json PENGUINS = Data.json(Datasets.path("penguins.json"));
  static final Json BARLEY = Data.json(Datasets.path("barley.json"));
  static final List<Row> DAYS =
      Data.csv(Datasets.path("seattle-weather.csv"), Data.autoType).subList(0, 150);
  static final List<Stock> STOCKS =
      Data.csv(Datasets.path("stocks.csv")).stream()
          .map(
              d ->
                  new Stock(
                      d.string("symbol"),
                      Times.utcParse("%b %d %Y").apply(d.string("date")),
                      d.number("price")))
          .filter(d -> !d.date().isBefore(Instant.parse("2007-01-01T00:00:00Z")))
          .toList();
  static final List<Feature> COUNTRIES =
      Geo.feature(Geo.topoJson(Datasets.path("countries-110m.json")), "countries")
          .features()
          .subList(0, 12);
  static final List<String> PATHS = List.of("z/m/k", "z/m/b", "z/c", "z/a/y/x", "z/a/d", "z/a/y/e");

  private Samples() {}
}
