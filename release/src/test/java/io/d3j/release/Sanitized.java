package io.d3j.release;

import static io.d3j.D3.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.selection.Selection;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/** What must hold of a page after untrusted markup has gone into it through the sanitiser. */
final class Sanitized {
  /** Paths from the body to the element that is given the markup. */
  static final List<String> PLACES =
      List.of(
          "div",
          "p span",
          "ul li div",
          "a b",
          "h1",
          "table tbody tr td",
          "table tbody",
          "select",
          "svg g",
          "svg text",
          "svg title",
          "p svg foreignObject xhtml:div");

  private static final String ACTIVE =
      "script, style, iframe, object, embed, form, input, link, meta, base, use, set, animate, math";
  private static final Pattern ACTIVE_ATTRIBUTE =
      Pattern.compile(
          "(?is)(on[a-z]*|id|name|srcdoc)=.*"
              + "|(href|src|xlink:href)=[\\x00- ]*(javascript|data|vbscript):.*"
              + "|(style|fill|stroke)=.*url\\(.*");

  private Sanitized() {}

  /** Returns a page in which each element on the way to the markup has a later sibling. */
  static Selection<?> page(String place, String markup) {
    Selection<?> page = select(parseHtml("<!DOCTYPE html>")).select("body").append("div");
    Selection<?> inner = page;
    for (String name : place.split(" ", -1)) {
      Selection<?> outer = inner;
      inner = outer.append(name);
      if (!name.equals("tbody")) {
        outer.append(name);
      }
    }
    inner.sanitizedHtml(markup);
    return page;
  }

  static void assertInertEverywhere(String markup) {
    for (String place : PLACES) {
      Selection<?> page = page(place, markup);
      for (String written : List.of(page.toHtml(), page.toSvg())) {
        Element body = Jsoup.parse("<!DOCTYPE html>" + written).body();
        assertThat(body.select(ACTIVE)).as(written).isEmpty();
        for (Element element : body.getAllElements()) {
          for (Attribute a : element.attributes()) {
            assertThat(a.getKey() + "=" + a.getValue()).doesNotMatch(ACTIVE_ATTRIBUTE);
          }
        }
        assertThat(Outline.of(body.child(0)).shape())
            .as("%s in %s, written as %s", markup, place, written)
            .isEqualTo(Outline.of(page.node()).shape());
      }
    }
  }
}
