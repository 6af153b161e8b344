package io.d3j.release;

import static io.d3j.D3.*;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.d3j.data.Source;
import io.d3j.gallery.Gallery;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * A checksum of each file of the gallery, and of text whose case or digits a locale could alter.
 */
final class Fingerprints {
  private Fingerprints() {}

  public static void main(String[] args) throws IOException {
    of(Path.of(args[0])).forEach(System.out::println);
  }

  static List<String> of(Path folder) throws IOException {
    Gallery.write(folder);
    Files.writeString(folder.resolve("letters.txt"), localeTraps(), UTF_8);
    List<String> lines = new ArrayList<>();
    try (var files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        lines.add(UUID.nameUUIDFromBytes(Files.readAllBytes(file)) + " " + file.getFileName());
      }
    }
    return lines;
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
