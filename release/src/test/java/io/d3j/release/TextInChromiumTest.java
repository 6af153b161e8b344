package io.d3j.release;

import static io.d3j.D3.*;
import static io.d3j.release.TextStaysTextTest.chart;
import static io.d3j.release.TextStaysTextTest.held;
import static io.d3j.release.TextStaysTextTest.page;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.conformance.Chromium;
import io.d3j.data.Json;
import io.d3j.selection.Selection;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.chrome.ChromeDriver;

/** {@link TextStaysTextTest}, with a browser's parsers of HTML and CSS. */
@Tag("browser")
class TextInChromiumTest {
  private static final List<String> TEXTS = HostileText.strings(1500);
  private static final String OUTLINE =
      """
      function outline(e) {
        return {
          name: e.localName,
          attributes: [...e.attributes].filter(a => a.name != "xmlns" && a.prefix != "xmlns").map(a => [a.name, a.value]),
          text: [...e.childNodes].filter(n => n.nodeType == 3).map(n => n.data).join(""),
          children: [...e.children].map(outline)
        };
      }
      """;

  private static ChromeDriver browser;

  @BeforeAll
  static void start() {
    browser = Chromium.start();
    browser.get("about:blank");
  }

  @AfterAll
  static void quit() {
    browser.quit();
  }

  /** Parses each markup as a page, and returns what a function makes of its body's last child. */
  private static List<Json> read(List<String> markups, String function) {
    // WebDriver's own encoding would alter some of the characters under test.
    List<String> encoded =
        markups.stream().map(m -> Base64.getEncoder().encodeToString(m.getBytes(UTF_8))).toList();
    String script =
        """
        const decode = m => new TextDecoder().decode(Uint8Array.from(atob(m), c => c.charCodeAt(0)));
        const parse = m => new DOMParser().parseFromString("<!DOCTYPE html><body>" + decode(m), "text/html");
        return JSON.stringify(arguments[0].map(m => parse(m).body.lastChild).map(%s))
            .replace(/[^ -~]/g, c => "\\\\u" + c.charCodeAt(0).toString(16).padStart(4, "0"));
        """
            .formatted(function);
    return Json.parse((String) browser.executeScript(script, encoded)).list();
  }

  private static Outline outline(Json json) {
    Map<String, String> attributes = new HashMap<>();
    json.get("attributes").forEach(a -> attributes.put(a.get(0).string(), a.get(1).string()));
    List<Outline> children = json.get("children").stream().map(child -> outline(child)).toList();
    return new Outline(json.string("name"), attributes, json.string("text"), children);
  }

  private static void assertReadsBack(
      List<Selection<?>> trees, boolean asSvg, Function<Outline, Object> part) {
    List<String> written = trees.stream().map(t -> asSvg ? t.toSvg() : t.toHtml()).toList();
    List<Json> read = read(written, OUTLINE);
    for (int i = 0; i < trees.size(); i++) {
      assertThat(part.apply(outline(read.get(i))))
          .as(written.get(i))
          .isEqualTo(part.apply(held(Outline.of(trees.get(i).node()), asSvg)));
    }
  }

  @Test
  void textAndAttributesReadBackTheSame() {
    assertReadsBack(map(TEXTS, text -> chart(text)), true, whole -> whole);
    assertReadsBack(map(TEXTS, text -> chart(text)), false, whole -> whole);
    assertReadsBack(map(TEXTS, text -> page(text)), false, whole -> whole);
  }

  @Test
  void scriptsAndStylesEndWhereTheyShould() {
    assertReadsBack(map(TEXTS, text -> page(text, "script", "style")), false, Outline::shape);
  }

  @Test
  void aStyleValueSetsNoOtherProperty() {
    List<String> written =
        map(
            TEXTS,
            text -> create("svg").style("--a", "1").style("--b", text).style("--c", "2").toSvg());
    String others =
        "e => [...e.style].filter(p => p != '--b').map(p => p + e.style.getPropertyValue(p)).join()";
    assertThat(map(read(written, others), json -> json.string())).containsOnly("--a1,--c2");
  }

  @Test
  void sanitisedMarkupStaysInItsElement() {
    List<Selection<?>> pages = new ArrayList<>();
    for (String markup : HostileText.markup(400)) {
      Sanitized.PLACES.forEach(place -> pages.add(Sanitized.page(place, markup)));
    }
    assertReadsBack(pages, false, Outline::shape);
    assertReadsBack(pages, true, Outline::shape);
  }
}
