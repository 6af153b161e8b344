package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;
import java.time.Instant;
import java.util.List;

/**
 * Candlesticks: IBM's share price by quarter, derived from the prices at the start of each month.
 */
public final class Candlestick {
  private Candlestick() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var prices = filter(Stock.all(), d -> d.symbol().equals("IBM"));
    // A quarter closes at the price that the next one opens with.
    var candles = map(range(0, prices.size() - 3, 3), i -> Candle.of(prices.subList(i, i + 4)));
    var x = scaleBand().domain(map(candles, Candle::date)).range(X).padding(0.3);
    var y =
        scaleLog()
            .domain(min(candles, Candle::low) * 0.95, max(candles, Candle::high) * 1.05)
            .rangeRound(Y);
    var svg =
        axes(
            frame(),
            axisBottom(x)
                .tickValues(filter(x.domain(), (d, i) -> i % 4 == 0))
                .tickFormat(utcFormat("%Y"))
                .tickSizeOuter(0),
            axisLeft(y).tickValues(ticks(60, 130, 7)).tickFormat(format("$~f")).tickSizeOuter(0));
    svg.append("g")
        .attr("stroke", "#e5e5e5")
        .selectAll("line")
        .data(ticks(60, 130, 7))
        .join("line")
        .attr("x1", 51)
        .attr("x2", W - 20)
        .attr("y1", y)
        .attr("y2", y);
    var candle =
        svg.append("g")
            .selectAll("g")
            .data(candles)
            .join("g")
            .attr("transform", d -> translate(x.apply(d.date()) + x.bandwidth() / 2, 0));
    candle
        .append("line")
        .attr("y1", d -> y.apply(d.low()))
        .attr("y2", d -> y.apply(d.high()))
        .attr("stroke", "#333");
    candle
        .append("line")
        .attr("y1", d -> y.apply(d.open()))
        .attr("y2", d -> y.apply(d.close()))
        .attr("stroke-width", x.bandwidth())
        .attr("stroke", d -> schemeSet1.get(d.open() > d.close() ? 0 : 2));
    candle
        .append("title")
        .text(
            d ->
                str(
                    utcFormat("Q%q %Y: ").apply(d.date()),
                    format("+.1%").apply(d.close() / d.open() - 1)));
    return svg;
  }

  private record Candle(Instant date, double open, double high, double low, double close) {
    static Candle of(List<Stock> months) {
      return new Candle(
          months.get(0).date(),
          months.get(0).price(),
          max(months, Stock::price),
          min(months, Stock::price),
          months.get(months.size() - 1).price());
    }
  }
}
