package io.d3j.live;

import static io.d3j.dom.Documents.parseHtml;
import static io.d3j.interaction.Interactions.pointer;
import static io.d3j.live.Await.eventually;
import static io.d3j.selection.Selections.create;
import static io.d3j.selection.Selections.select;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.conformance.Chromium;
import io.d3j.dom.Event;
import io.d3j.dom.FontFace;
import io.d3j.dom.InputEvent;
import io.d3j.dom.KeyboardEvent;
import io.d3j.dom.MouseEvent;
import io.d3j.dom.Touch;
import io.d3j.dom.TouchEvent;
import io.d3j.dom.WheelEvent;
import io.d3j.path.Point;
import io.d3j.selection.Selection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.w3c.dom.Element;

@Tag("browser")
class BrowserTest {
  private static final String SQUARES =
      """
      <body style="margin:0;height:4000px"><svg width=400 height=200 style="display:block">
      <rect id=a width=100 height=100></rect><rect id=b x=200 width=100 height=100></rect></svg>
      <p style="margin:0;font-size:40px">Some words that a drag could select</p>""";

  private static ChromeDriver browser;

  private final List<Event> events = new CopyOnWriteArrayList<>();
  private final List<Throwable> failures = new CopyOnWriteArrayList<>();
  private LiveServer server;

  @BeforeAll
  static void start() {
    browser = Chromium.start();
  }

  @AfterAll
  static void quit() {
    browser.quit();
  }

  @AfterEach
  void close() {
    browser.get("about:blank");
    server.close();
    assertThat(failures).isEmpty();
  }

  private void show(Selection<?> document) {
    server = Live.builder().onError(failures::add).serve(document);
    browser.get(server.uri().toString());
    assertPageEquals(document);
  }

  private void assertPageEquals(Selection<?> document) {
    Element root = document.node();
    String expected = server.read(() -> Outline.of(root));
    eventually(() -> assertThat(Outline.inPage(browser, root.getLocalName())).isEqualTo(expected));
  }

  private static Selection<Object> page(String html) {
    return select(parseHtml(html).getDocumentElement());
  }

  private static Actions mouse() {
    return new Actions(browser, Duration.ZERO);
  }

  private static Object js(String expression) {
    return browser.executeScript("return " + expression);
  }

  private List<String> heard() {
    return events.stream()
        .map(e -> e.type() + " " + (e.target() instanceof Element el ? el.getAttribute("id") : ""))
        .toList();
  }

  private <T> T last(Class<T> type) {
    return events.stream().filter(type::isInstance).map(type::cast).reduce((a, b) -> b).get();
  }

  private static void touch(String type, List<Map<String, Object>> points) {
    browser.executeCdpCommand(
        "Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", points));
  }

  private static Path anyInstalledFont() throws IOException {
    for (String folder : List.of("/usr/share/fonts", "/System/Library/Fonts", "C:/Windows/Fonts")) {
      if (Files.isDirectory(Path.of(folder))) {
        try (var files = Files.walk(Path.of(folder))) {
          return files
              .filter(f -> f.toString().endsWith(".ttf"))
              .sorted()
              .findFirst()
              .orElseThrow();
        }
      }
    }
    throw new IllegalStateException("Install a TrueType font");
  }

  private static void wheel(int x, int y) {
    browser.executeCdpCommand(
        "Input.dispatchMouseEvent",
        Map.of("type", "mouseWheel", "x", x, "y", y, "deltaX", 0, "deltaY", 120));
  }

  @Test
  void thePageEqualsTheDocumentAfterRandomEdits() {
    var svg = create("svg");
    show(svg);
    var edits = new RandomEdits(svg.node(), 9);
    for (int round = 0; round < 40; round++) {
      int count = round % 4 == 0 ? 150 : 1 + round;
      server.update(() -> edits.apply(count));
      assertPageEquals(svg);
    }
    assertThat(server.read(() -> svg.selectAll("*").size())).isGreaterThan(20);
    browser.navigate().refresh();
    assertPageEquals(svg);
  }

  @Test
  void aNodeThatMovesStaysTheSameNodeInThePage() {
    var page = page(SQUARES);
    show(page);
    js("window.first = a");
    server.update(
        () -> page.select("svg").append("g").node().appendChild(page.select("#a").node()));
    assertPageEquals(page);
    assertThat(js("first === document.querySelector('g > rect')")).isEqualTo(true);
  }

  @Test
  void aRegisteredFontReachesThePage() throws IOException {
    var svg = create("svg");
    show(svg);
    var font = FontFace.read(anyInstalledFont()).withFamily("Mine").withWeight(700);
    server.update(() -> svg.registerFont(font));
    eventually(
        () ->
            assertThat(js("[...document.fonts].map((f) => [f.family, f.weight, f.status]).join()"))
                .isEqualTo("Mine,700,loaded"));
  }

  @Test
  void textStaysTextAndNoScriptOfTheDocumentRuns() {
    var page = page("<script>window.ran = 1</script><p onclick='window.ran = 2'>Press</p>");
    show(page);
    server.update(() -> page.select("p").append("b").text("<img src=x onerror='window.ran = 3'>"));
    assertPageEquals(page);
    browser.findElement(By.tagName("p")).click();
    assertThat(js("[window.ran, document.images.length].join()")).isEqualTo(",0");
  }

  @Test
  void mouseEventsArriveInOrderAtTheirTargets() {
    var page = page(SQUARES);
    page.selectAll("rect")
        .on("mouseover mouseout mouseenter mouseleave pointerenter", e -> events.add(e))
        .on("pointerdown mousedown mouseup click dblclick contextmenu", e -> events.add(e));
    mouse().moveToLocation(600, 600).perform();
    show(page);
    js("addEventListener('contextmenu', (e) => window.menu = !e.defaultPrevented)");
    mouse().moveToLocation(10, 20).click().moveToLocation(230, 40).doubleClick().perform();
    mouse().keyDown(Keys.SHIFT).contextClick().keyUp(Keys.SHIFT).perform();
    eventually(
        () ->
            assertThat(heard())
                .containsSubsequence(
                    "pointerenter a",
                    "mouseover a",
                    "mouseenter a",
                    "pointerdown a",
                    "mousedown a",
                    "mouseup a",
                    "click a",
                    "mouseout a",
                    "mouseleave a",
                    "mouseover b",
                    "mouseenter b",
                    "click b",
                    "click b",
                    "dblclick b",
                    "contextmenu b")
                .containsOnlyOnce("click a", "mouseenter b", "dblclick b"));
    MouseEvent menu = last(MouseEvent.class);
    assertThat(List.of(menu.clientX(), menu.clientY(), menu.button(), menu.shiftKey()))
        .isEqualTo(List.of(230.0, 40.0, 2, true));
    assertThat(js("menu")).isEqualTo(false);
  }

  @Test
  void pointerIsRightWhenThePageOffsetsScrollsAndScalesTheChart() {
    var page =
        page(
            """
            <body style="margin:0;height:4000px"><div style="margin:500px 0 0 70px;border:10px solid">
            <svg viewBox="-50 0 200 100" style="display:block;width:400px;transform:scale(2);transform-origin:0 0">
            <g transform="translate(10,20)"><rect width=100 height=50></rect></g></svg></div>""");
    List<Point> points = new CopyOnWriteArrayList<>();
    page.selectAll("g, div").on("click", e -> points.add(pointer(e)));
    show(page);
    // The group starts at (80 + 4 * 60, 510 + 4 * 20) on the page, and its unit is 4 pixels.
    mouse().moveToLocation(360, 610).click().perform();
    js("scrollTo(0, 300)");
    mouse().moveToLocation(400, 330).click().perform();
    eventually(
        () ->
            assertThat(points)
                .containsExactly(
                    new Point(10, 5), new Point(280, 100), new Point(20, 10), new Point(320, 120)));
  }

  @Test
  void theWheelScrollsThePageOnlyWhereNothingListens() {
    var page = page(SQUARES);
    show(page);
    server.update(() -> page.select("#a").on("wheel", e -> events.add(e)).attr("class", "ready"));
    assertPageEquals(page);
    js(
        "window.prevented = [], addEventListener('wheel', (e) => prevented.push(e.defaultPrevented))");
    wheel(50, 50);
    eventually(() -> assertThat(heard()).containsExactly("wheel a"));
    assertThat(last(WheelEvent.class).deltaY()).isEqualTo(120);
    wheel(250, 50);
    eventually(() -> assertThat(js("[...prevented, scrollY].join()")).isEqualTo("true,false,120"));
  }

  @Test
  void aDragSelectsTextOnlyWhereNothingListens() {
    var page = page(SQUARES);
    select(page.node().getOwnerDocument()).on("mouseup", e -> events.add(e));
    show(page);
    Runnable drag =
        () ->
            mouse()
                .moveToLocation(5, 220)
                .clickAndHold()
                .moveToLocation(100, 220)
                .moveToLocation(300, 220)
                .release()
                .perform();
    drag.run();
    assertThat(js("String(getSelection())")).asString().contains("words");
    js("getSelection().empty()");
    server.update(() -> page.select("p").on("mousedown", e -> {}).attr("id", "p"));
    assertPageEquals(page);
    drag.run();
    eventually(() -> assertThat(events).hasSize(2));
    assertThat(js("String(getSelection())")).isEqualTo("");
  }

  @Test
  void movesMergeWhileTheServerIsBusy() {
    var release = new CompletableFuture<Boolean>();
    var page = page(SQUARES);
    page.select("#a").on("mousedown", e -> release.join()).on("mousemove", e -> events.add(e));
    show(page);
    try {
      Actions moves = mouse().moveToLocation(1, 1).clickAndHold();
      for (int x = 2; x <= 30; x++) {
        moves.moveToLocation(x, 50);
      }
      moves.release().perform();
    } finally {
      release.complete(true);
    }
    eventually(
        () -> assertThat(events).anyMatch(e -> e instanceof MouseEvent m && m.clientX() == 30));
    assertThat(events).hasSizeLessThan(8);
  }

  @Test
  void touchesArriveWithEveryFingerAndDoNotScroll() {
    var page = page(SQUARES);
    page.select("#a").on("touchstart touchmove touchend", e -> events.add(e));
    show(page);
    touch("touchStart", List.of(Map.of("id", 4, "x", 50, "y", 90)));
    touch("touchMove", List.of(Map.of("id", 4, "x", 50, "y", 10)));
    touch("touchEnd", List.of());
    eventually(
        () -> assertThat(heard()).containsExactly("touchstart a", "touchmove a", "touchend a"));
    assertThat(last(TouchEvent.class).touches()).isEmpty();
    assertThat(last(TouchEvent.class).changedTouches()).containsExactly(new Touch(4, 50, 10));
    assertThat(js("scrollY")).isEqualTo(0L);
  }

  @Test
  void formControlsAgreeInBothDirections() {
    var page =
        page(
            """
            <form><input id=words><input id=box type=checkbox><input id=one type=radio name=r checked>
            <input id=two type=radio name=r><select id=menu><option>x<option>y</select></form>""");
    page.select("#words").property("value", "a").on("keydown input change", e -> events.add(e));
    show(page);
    browser.findElement(By.id("words")).sendKeys("bcdefgh", Keys.ENTER);
    eventually(() -> assertThat(heard()).contains("change words"));
    assertThat(last(InputEvent.class).value()).isEqualTo("abcdefgh");
    assertThat(last(KeyboardEvent.class).key()).isEqualTo("Enter");
    browser.findElement(By.id("box")).click();
    browser.findElement(By.id("two")).click();
    browser.findElement(By.id("menu")).sendKeys("y");
    eventually(
        () ->
            assertThat(
                    server.read(
                        () ->
                            List.of(
                                page.select("#words").property("value"),
                                page.select("#box").property("checked"),
                                page.select("#one").property("checked"),
                                page.select("#two").property("checked"),
                                page.select("#menu").property("value"))))
                .isEqualTo(List.of("abcdefgh", true, false, true, "y")));
    server.update(
        () -> {
          page.select("#words").property("value", 1.0);
          page.select("#box").property("checked", false);
        });
    String state = "window.menu && [words.value, box.checked, two.checked, menu.value].join()";
    eventually(() -> assertThat(js(state)).isEqualTo("1,false,true,y"));
    browser.navigate().refresh();
    eventually(() -> assertThat(js(state)).isEqualTo("1,false,true,y"));
  }

  @Test
  void thePageReconnectsAndCatchesUp() {
    var page = page(SQUARES);
    show(page);
    server.close();
    eventually(
        () ->
            assertThat(js("getComputedStyle(document.documentElement, '::after').content"))
                .asString()
                .contains("Reconnecting"));
    page.select("#b").remove();
    page.select("#a").on("click", e -> events.add(e));
    server = Live.builder().port(server.uri().getPort()).serve(page);
    assertPageEquals(page);
    mouse().moveToLocation(10, 20).click().perform();
    eventually(() -> assertThat(heard()).containsExactly("click a"));
  }
}
