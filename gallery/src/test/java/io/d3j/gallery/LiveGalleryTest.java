package io.d3j.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.d3j.conformance.Chromium;
import io.d3j.gallery.LivePage.Spot;
import io.d3j.live.Live;
import io.d3j.live.LiveServer;
import io.d3j.selection.Selection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;

/** Drives each live example with the mouse. Pictures are left in {@code target/live}. */
@Tag("browser")
class LiveGalleryTest {
  private static LiveServer server;
  private static LivePage page;

  @BeforeAll
  static void start() {
    server = LiveGallery.start(0);
    page = new LivePage(Chromium.start());
  }

  @AfterAll
  static void stop() {
    server.close();
    page.browser().quit();
  }

  /**
   * Follows the index's link, then scales and scrolls the chart so that coordinates can go wrong.
   */
  private static void open(String name) {
    page.browser().get(server.uri().toString());
    page.await("$('li')");
    page.browser().findElement(By.linkText(name)).click();
    page.await("$('svg')");
    page.js("$('svg').style.width = '800px', scrollTo(0, 60)");
  }

  private static void photograph(String name) throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "live"));
    Files.write(folder.resolve(name + ".png"), page.browser().getScreenshotAs(OutputType.BYTES));
  }

  @Test
  void aDraggedNodeStaysUnderTheMouseAndPullsTheOthers() throws IOException {
    open("draggableGraph");
    page.await("$('circle[cx]')");
    page.awaitRest();
    String node = "$$('circle').at(-1)";
    Spot from = page.centre(node);
    Spot other = page.centre("$$('circle')[48]");
    Spot to = page.spot(300, -280);
    page.mouseAt(from).clickAndHold().moveByOffset(5, 5).moveToLocation(to.x(), to.y()).perform();
    page.await(
        "Math.hypot(%1$s.cx.baseVal.value - 300, %1$s.cy.baseVal.value + 280) < 2".formatted(node));
    page.await(
        "Math.abs($$('circle')[48].getBoundingClientRect().y - %s) > 30".formatted(other.y()));
    photograph("draggableGraph");
    page.mouse().release().perform();
    page.await("Math.abs(%s.cx.baseVal.value - 300) > 20".formatted(node));
  }

  @Test
  void theMapZoomsAboutTheMousePansAndFliesToAClickedCountry() throws IOException {
    open("zoomableMap");
    String country = "$$('title').find((t) => t.textContent === 'Chad').parentNode";
    String scale = "$('svg > g').transform.baseVal.consolidate()?.matrix.a";
    Spot before = page.centre(country);
    page.mouse()
        .scrollFromOrigin(ScrollOrigin.fromViewport(before.x(), before.y()), 0, -500)
        .perform();
    page.await(scale + " === 2");
    assertThat(page.centre(country).x()).isCloseTo(before.x(), within(1));
    assertThat(page.centre(country).y()).isCloseTo(before.y(), within(1));
    assertThat(page.number("scrollY")).isEqualTo(60);

    double left = page.number(country + ".getBoundingClientRect().x");
    page.mouseAt(before).clickAndHold().moveByOffset(40, 0).moveByOffset(60, 0).release().perform();
    page.await("Math.abs(%s.getBoundingClientRect().x - %s) < 0.1".formatted(country, left + 100));
    page.awaitRest();
    assertThat(page.js("$('[fill=firebrick]')")).as("a pan is no click").isNull();

    page.mouseAt(page.centre(country)).click().perform();
    page.await(scale + " > 6 && " + country + ".matches('[fill=firebrick]')");
    page.awaitRest();
    assertThat(page.centre(country).x()).isCloseTo(page.centre("$('svg')").x(), within(1));
    photograph("zoomableMap");
  }

  @Test
  void theBrushChoosesTheDotsUnderItAndTheHistogramCountsThem() throws IOException {
    open("brushedScatter");
    String bars = "$$('.bar').reduce((sum, bar) => sum + +bar.getAttribute('height'), 0)";
    double all = page.number(bars);
    Spot from = page.spot(230, 290);
    Spot to = page.spot(470, 455);
    page.mouseAt(from)
        .clickAndHold()
        .moveByOffset(9, 9)
        .moveToLocation(to.x(), to.y())
        .release()
        .perform();
    page.await(
        "((b) => Math.hypot(b.left - %s, b.top - %s, b.right - %s, b.bottom - %s) < 1.5)($('.selection').getBoundingClientRect())"
            .formatted(from.x(), from.y(), to.x(), to.y()));
    double covered =
        page.number(
            """
            $$('circle').map((c) => c.getBoundingClientRect()).map((b) => [b.x + b.width / 2, b.y + b.height / 2])
              .filter(([x, y]) => x >= %s && y >= %s && x <= %s && y <= %s).length"""
                .formatted(from.x(), from.y(), to.x(), to.y()));
    assertThat(covered).isBetween(50.0, 200.0);
    assertThat(page.number("$$('circle:not([fill=\"#ddd\"])').length")).isEqualTo(covered);
    assertThat(page.number(bars) / all).isCloseTo(covered / 342, within(1e-9));
    photograph("brushedScatter");

    page.mouseAt(page.spot(80, 40)).click().perform();
    page.await("$('#caption').textContent.includes('342')");
  }

  @Test
  void theTooltipShowsTheNearestPriceAndGoesWithTheMouse() throws IOException {
    open("lineTooltip");
    page.mouseAt(page.spot(51, 200)).perform();
    page.await("$('#tip').textContent === 'January 2000: $25.94'");
    page.mouseAt(page.spot(907, 200)).perform();
    page.await("$('#tip').textContent === 'March 2010: $223.02'");
    photograph("lineTooltip");
    page.mouseAt(new Spot(5, 5)).perform();
    page.await("$('#tip').getAttribute('display') === 'none'");
  }

  @Test
  void eachPageEqualsItsDocumentAfterRandomGestures() {
    var random = new Random(9);
    for (Example example : LiveGallery.EXAMPLES) {
      Selection<?> chart = example.draw().get();
      List<Throwable> failures = new CopyOnWriteArrayList<>();
      try (var shared = Live.builder().onError(failures::add).serve(chart)) {
        page.browser().get(shared.uri().toString());
        page.await("$('svg')");
        Object first = page.js("$('svg').outerHTML");
        var mouse = page.mouse();
        for (int i = 0; i < 5; i++) {
          mouse.moveToLocation(100 + random.nextInt(400), 100 + random.nextInt(300)).clickAndHold();
          mouse.moveByOffset(random.nextInt(80), random.nextInt(80)).release().doubleClick();
        }
        mouse.clickAndHold().moveByOffset(-50, -50).release().perform();
        page.awaitRest();
        page.browser().executeScript("window.expected = arguments[0]", shared.read(chart::toHtml));
        assertThat(page.js("$('svg').outerHTML")).isNotEqualTo(first);
        assertThat(
                page.js(
                    "$('svg').isEqualNode(new DOMParser().parseFromString(expected, 'text/html').body.firstChild)"))
            .as(example.name())
            .isEqualTo(true);
      }
      assertThat(failures).isEmpty();
    }
  }
}
