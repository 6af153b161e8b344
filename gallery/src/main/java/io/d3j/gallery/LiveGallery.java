package io.d3j.gallery;

import static io.d3j.D3.*;

import io.d3j.gallery.charts.BrushedScatter;
import io.d3j.gallery.charts.DraggableGraph;
import io.d3j.gallery.charts.LineTooltip;
import io.d3j.gallery.charts.PlotBrush;
import io.d3j.gallery.charts.ZoomableMap;
import io.d3j.live.Live;
import io.d3j.live.LiveServer;
import io.d3j.selection.Selection;
import java.io.UncheckedIOException;
import java.util.List;

/** Serves the examples that respond to the mouse, each on a page with its source. */
final class LiveGallery {
  static final List<Example> EXAMPLES =
      List.of(
          new Example(DraggableGraph.class, DraggableGraph::draw),
          new Example(ZoomableMap.class, ZoomableMap::draw),
          new Example(BrushedScatter.class, BrushedScatter::draw),
          new Example(LineTooltip.class, LineTooltip::draw),
          new Example(PlotBrush.class, PlotBrush::draw));

  private LiveGallery() {}

  /** Starts serving if the arguments are {@code --live [--port N]}, and else returns false. */
  static boolean run(List<String> args) {
    if (!String.join(" ", args).matches("--live( --port \\d{1,9})?")) {
      return false;
    }
    try {
      System.out.println(start(args.size() == 3 ? Integer.parseInt(args.get(2)) : 0).uri());
    } catch (UncheckedIOException | IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
    return true;
  }

  static LiveServer start(int port) {
    var server = Live.builder().port(port).page("/", LiveGallery::index);
    EXAMPLES.forEach(example -> server.page("/" + example.name(), () -> pageOf(example)));
    return server.start();
  }

  private static Selection<?> index() {
    var page = select(html(Assets.beside(LiveGallery.class, "live.html")));
    var item = page.select("main").append("ul").selectAll("li").data(EXAMPLES).join("li");
    item.append("a").attr("href", Example::name).text(Example::name);
    item.append("span").text(d -> ": " + summary(d));
    return page;
  }

  /** The chart moves into the page, which takes over the clock that its timers are on. */
  private static Selection<?> pageOf(Example example) {
    Selection<?> chart = example.draw().get();
    var page = select(html(Assets.beside(LiveGallery.class, "live.html")));
    page.scheduler(chart.scheduler());
    page.select("title").text(example.name() + " · d3j");
    var main = page.select("main");
    main.append("p").text(summary(example));
    main.append("figure").append(() -> chart.node());
    main.append("pre").text(example.source());
    return page;
  }

  private static String summary(Example example) {
    String source = example.source();
    return source.substring("/**".length(), source.indexOf("*/")).replace("\n *", "").strip();
  }
}
