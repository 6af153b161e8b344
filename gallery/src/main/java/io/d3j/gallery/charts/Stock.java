package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;

import java.time.Instant;
import java.util.List;

/** A share's price at the start of a month. */
record Stock(String symbol, Instant date, double price) {
  static List<Stock> all() {
    return csv(dataset("stocks.csv"), Stock.class);
  }
}
