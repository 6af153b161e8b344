package io.d3j.gallery;

import static io.d3j.D3.quantile;

import io.d3j.conformance.Chromium;
import io.d3j.gallery.LivePage.Spot;
import java.net.URI;
import java.net.http.HttpClient;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Measures the delay from a mouse move to the patch that moves the dragged node of the force graph,
 * on loopback. Takes the seconds for each case, then the cases: {@code chromium}, or a number of
 * scripted viewers who all drag at once. The default is {@code 20 chromium 1 10 50}.
 */
public final class LiveDelay {
  private static final String PROBE =
      """
      const node = [...document.querySelectorAll("circle")].at(-1), waiting = [];
      const offset = arguments[0] - node.getAttribute("cx");
      window.delays = [];
      addEventListener("mousemove", (event) => waiting.push(event));
      new MutationObserver(() => {
        const shown = waiting.findIndex((e) => Math.abs(e.clientX - offset - node.getAttribute("cx")) < 0.1);
        for (const event of waiting.splice(0, shown + 1)) delays.push(performance.now() - event.timeStamp);
      }).observe(node, {attributeFilter: ["cx"]});""";

  private LiveDelay() {}

  public static void main(String[] args) {
    List<String> words = List.of(args.length > 1 ? args : "20 chromium 1 10 50".split(" ", -1));
    long nanos = TimeUnit.SECONDS.toNanos(Math.min(120, Integer.parseInt(words.get(0))));
    System.out.println("viewers   moves  median ms  95% ms  max ms  patches/s each");
    for (String viewers : words.subList(1, words.size())) {
      try (var server = LiveGallery.start(0)) {
        URI page = server.uri().resolve("draggableGraph");
        if (viewers.equals("chromium")) {
          inChromium(page, nanos);
        } else {
          scripted(page, Math.min(200, Integer.parseInt(viewers)), nanos);
        }
      }
    }
  }

  private static void inChromium(URI address, long nanos) {
    var page = new LivePage(Chromium.start());
    try {
      page.browser().get(address.toString());
      page.await("$('circle[cx]')");
      page.awaitRest();
      Spot start = page.centre("$$('circle').at(-1)");
      page.mouseAt(start).clickAndHold().perform();
      page.browser().executeScript(PROBE, start.x());
      int[] step = {0};
      Runnable move =
          () ->
              page.browser()
                  .executeCdpCommand(
                      "Input.dispatchMouseEvent",
                      Map.of(
                          "type",
                          "mouseMoved",
                          "button",
                          "left",
                          "buttons",
                          1,
                          "x",
                          start.x() + ++step[0] % 200,
                          "y",
                          start.y()));
      repeat(move, nanos / 2);
      page.js("delays = []");
      repeat(move, nanos);
      List<?> delays = (List<?>) page.js("delays");
      print("chromium", delays.stream().map(d -> ((Number) d).doubleValue()).toList(), "");
    } finally {
      page.browser().quit();
    }
  }

  private static void scripted(URI page, int count, long nanos) {
    var http = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    List<ScriptedDragger> draggers = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      draggers.add(new ScriptedDragger(http, page));
    }
    draggers.forEach(ScriptedDragger::grab);
    Runnable move = () -> draggers.forEach(ScriptedDragger::move);
    repeat(move, nanos / 2);
    draggers.forEach(ScriptedDragger::resetFigures);
    repeat(move, nanos);
    double patches = draggers.stream().mapToInt(ScriptedDragger::patches).average().orElseThrow();
    print(
        String.valueOf(count),
        draggers.stream().flatMap(dragger -> dragger.delays().stream()).toList(),
        String.format(Locale.ROOT, "%.1f", patches * 1e9 / (double) nanos));
  }

  /** The gaps vary, so that moves fall everywhere within the server's frames. */
  private static void repeat(Runnable move, long nanos) {
    var random = new Random(1);
    for (long end = System.nanoTime() + nanos; System.nanoTime() < end; ) {
      move.run();
      LockSupport.parkNanos(random.nextLong(10_000_000, 24_000_000));
    }
  }

  private static void print(String viewers, List<Double> delays, String rate) {
    System.out.printf(
        Locale.ROOT,
        "%-8s %6d %10.1f %7.1f %7.1f %15s%n",
        viewers,
        delays.size(),
        quantile(delays, 0.5),
        quantile(delays, 0.95),
        quantile(delays, 1),
        rate);
  }
}
