package io.d3j.release;

import static io.d3j.D3.*;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.d3j.data.Source;
import io.d3j.export.Exports;
import io.d3j.gallery.Gallery;
import io.d3j.selection.Selection;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** Checksums of each example, of each kind of export, and of text that a locale could alter. */
final class Fingerprints {
  private Fingerprints() {}

  public static void main(String[] args) throws IOException {
    Files.write(Path.of(args[0]), all());
  }

  static List<String> all() {
    List<String> lines = new ArrayList<>();
    Gallery.examples()
        .forEach(
            (name, example) -> {
              Selection<?> chart = example.get();
              chart.scheduler().advance(400);
              var file = new ByteArrayOutputStream();
              chart.writeTo(file);
              lines.add(line(name, file.toByteArray()));
            });
    lines.add(line("text", localeTraps().getBytes(UTF_8)));
    lines.add(line("png", Exports.toPng(sample())));
    lines.add(line("pdf", Exports.toPdf(sample())));
    lines.add(line("animation", Exports.recorder().toAnimatedSvg(sample()).getBytes(UTF_8)));
    return lines;
  }

  private static String line(String name, byte[] bytes) {
    return UUID.nameUUIDFromBytes(bytes) + " " + name;
  }

  private static Selection<?> sample() {
    var svg = create("svg").attr("width", 90.5).attr("height", 30);
    svg.append("g")
        .call(axisBottom(scaleLinear().range(5, 85)).ticks(2))
        .transition()
        .attr("opacity", 0.25)
        .attr("transform", translate(0, 1.5));
    return svg;
  }

  record Item(String title, double price) {}

  private static String localeTraps() {
    var page =
        select(parseHtml("<TITLE>é</TITLE><DIV ID=I STYLE='FILL:INDIGO'><SVG VIEWBOX='0 0 1 1'>"));
    var table = Source.ofText("TITLE;PRICE;DAY\nI;1.234,5;3 APRIL 2024");
    return str(
        page.select("DIV:FIRST-CHILD[id=i I]").style("FILL"),
        page.select("div").append("LI").attr("TITLE", 1e-7).sanitizedHtml("<I TITLE=i>").toHtml(),
        color("INDIGO"),
        format("#X").apply(48879),
        format(",.2e").apply(-1234.5),
        utcFormat("%c %B %p").apply(utcParse("%A %d %B %Y").apply("FRIDAY 05 APRIL 2024")),
        csv(table, Item.class).get(0).price(),
        csv(table).get(0).instant("DAY"),
        csvFormat(csv(table)),
        sort(List.of("ı", "I", "i", "ä", "z")));
  }
}
