package com.example;

import static io.d3j.D3.*;

import io.d3j.export.Exports;
import io.d3j.live.Live;
import io.d3j.plot.Plot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Draws a chart with a part of every library that d3j depends on, into the given folder. */
public final class Chart {
  private record Sale(String fruit, double count) {}

  private Chart() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    Files.writeString(folder.resolve("sales.json"), "[{\"fruit\": \"fig\", \"count\": 4}]");
    var sales = json(folder.resolve("sales.json")).list(Sale.class);
    var x = scaleLinear().domain(0, 8).range(0, 200);

    var page = select(parseHtml("<!DOCTYPE html><figure></figure>"));
    var svg = page.select("figure").append("svg").attr("width", 220).attr("height", 60);
    svg.append("g").attr("transform", translate(0, 30)).call(axisBottom(x));
    var bar = svg.selectAll("rect").data(sales).join("rect").attr("height", 20);
    bar.transition().attr("width", d -> x.apply(d.count()));
    svg.scheduler().settle();
    require(bar.getBBox().width() == 100, "the transition ends");
    require(measurePath("M0,0Q5,9 10,0").getTotalLength() > 10, "a curve is measured");
    require(select(parseXml(svg.toSvg())).selectAll("rect").size() == 1, "the SVG reads back");

    page.writeTo(folder.resolve("page.html"));
    Exports.writePng(svg, folder.resolve("chart.png"));
    Exports.writePdf(svg, folder.resolve("chart.pdf"));
    Plot.barX(sales).x("count").y("fruit").plot().writeTo(folder.resolve("plot.svg"));
    try (var server = Live.serve(svg)) {
      require(text(server.uri()).contains("<script"), "the live page is served");
    }
  }

  private static void require(boolean holds, String claim) {
    if (!holds) {
      throw new AssertionError("It is not so that " + claim);
    }
  }
}
