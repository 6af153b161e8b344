package io.d3j.gallery;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** Asks a browser about its page, and waits for it. */
record LivePage(ChromeDriver browser) {
  /** A place in the viewport, in whole pixels. */
  record Spot(int x, int y) {}

  Object js(String expression) {
    return browser.executeScript(
        "const $ = (s) => document.querySelector(s), $$ = (s) => [...document.querySelectorAll(s)];"
            + "return "
            + expression);
  }

  double number(String expression) {
    return ((Number) js(expression)).doubleValue();
  }

  /** Waits until an expression is truthy. */
  void await(String expression) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (!Boolean.TRUE.equals(js("Boolean(" + expression + ")"))) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError("Never true in the page: " + expression);
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(25));
    }
  }

  /** Waits until the chart has not changed for a second. */
  void awaitRest() {
    js(
        "window.changed = performance.now(), new MutationObserver(() => changed = performance.now())"
            + ".observe($('svg'), {subtree: true, attributes: true})");
    await("performance.now() - changed > 1000");
  }

  /** Returns where a point in the chart's units is on the screen. */
  Spot spot(double x, double y) {
    String point = "new DOMPoint(" + x + "," + y + ").matrixTransform($('svg').getScreenCTM())";
    return spot("((p) => [p.x, p.y])(" + point + ")");
  }

  Spot centre(String element) {
    return spot(
        "((b) => [b.x + b.width / 2, b.y + b.height / 2])("
            + element
            + ".getBoundingClientRect())");
  }

  private Spot spot(String pair) {
    List<?> xy = (List<?>) js(pair + ".map(Math.round)");
    return new Spot(((Number) xy.get(0)).intValue(), ((Number) xy.get(1)).intValue());
  }

  Actions mouse() {
    return new Actions(browser, Duration.ZERO);
  }

  Actions mouseAt(Spot spot) {
    return mouse().moveToLocation(spot.x(), spot.y());
  }
}
