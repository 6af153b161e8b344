package io.d3j.gallery;

import io.d3j.export.Exports;
import io.d3j.export.Recorder;
import io.d3j.gallery.charts.BarRace;
import io.d3j.gallery.charts.Choropleth;
import io.d3j.selection.Selection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Draws every example into a folder, with an {@code index.html} that shows them. */
public final class Gallery {
  private static final String USAGE = "Usage: java -jar gallery.jar FOLDER | --live [--port N]";

  private static final double GIF_FRAME_RATE = 10;

  private Gallery() {}

  /** Takes the folder to write to, or {@code --live} to serve the interactive examples. */
  public static void main(String[] args) throws IOException {
    if (LiveGallery.run(List.of(args))) {
      return;
    }
    if (args.length != 1 || args[0].startsWith("-")) {
      System.err.println(USAGE);
      System.exit(2);
    }
    System.out.println(write(Path.of(args[0])));
  }

  /** Returns what draws each example, by its name. */
  public static Map<String, Supplier<Selection<?>>> examples() {
    Map<String, Supplier<Selection<?>>> examples = new LinkedHashMap<>();
    Catalog.EXAMPLES.forEach(example -> examples.put(example.name(), example.draw()));
    return examples;
  }

  /** Returns the path of the index page. */
  static Path write(Path folder) throws IOException {
    Files.createDirectories(folder);
    List<IndexPage.Entry> entries = new ArrayList<>();
    for (Example example : Catalog.EXAMPLES) {
      Selection<?> chart = example.draw().get();
      String file = example.name() + (chart.filter("html").empty() ? ".svg" : ".html");
      if (chart.scheduler().isIdle()) {
        chart.writeTo(folder.resolve(file));
      } else {
        recorder().writeAnimatedSvg(chart, folder.resolve(file));
      }
      entries.add(new IndexPage.Entry(example, file));
    }
    Selection<?> map = Choropleth.draw();
    Exports.writePng(map, folder.resolve("choropleth.png"));
    Exports.writePdf(map, folder.resolve("choropleth.pdf"));
    recorder().frameRate(GIF_FRAME_RATE).writeGif(BarRace.draw(), folder.resolve("barRace.gif"));
    Path index = folder.resolve("index.html");
    IndexPage.of(entries).writeTo(index);
    return index;
  }

  private static Recorder recorder() {
    return Exports.recorder().endPause(1000);
  }
}
