package io.d3j.dom;

import static io.d3j.dom.Dom.append;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.array.Limit;
import io.d3j.array.LimitExceededException;
import io.d3j.array.Limits;
import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.dom.internal.css.Selector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class SelectorTest {
  @Test
  void selectsAndRefusesAsChromiumDoes() {
    assertThat(differences(false, Documents::parseHtml)).isEmpty();
    assertThat(differences(true, Documents::parseXml)).isEmpty();
  }

  @Test
  void selectsAsChromiumDoesInTheJdksDom() {
    assertThat(differences(true, Dom::parseWithJdk)).isEmpty();
  }

  private static List<String> differences(boolean xml, Function<String, Document> parser) {
    List<String> differences = new ArrayList<>();
    for (Json tree : Expected.cases("selectors")) {
      if (tree.get("xml").bool() != xml) {
        continue;
      }
      List<Element> elements = Selector.compile("*").all(parser.apply(tree.get("markup").string()));
      Element root = elements.get(tree.get("root").integer());
      for (Json query : tree.get("queries").list()) {
        String text = query.get(0).string();
        String expected =
            query.get(1).isNull()
                ? "refused"
                : query.get(1).list().stream().map(Json::integer).toList().toString();
        String actual;
        try {
          actual =
              Selector.compile(text).all(root).stream().map(elements::indexOf).toList().toString();
        } catch (IllegalArgumentException e) {
          actual = "refused";
        }
        if (!actual.equals(expected)) {
          differences.add("\n" + text + " gave " + actual + ", not " + expected);
        }
      }
    }
    return differences;
  }

  @Test
  void remembersAnswersWithoutChangingThem() {
    for (Json tree : Expected.cases("selectors").subList(0, 2)) {
      Document page = Documents.parseHtml(tree.get("markup").string());
      List<Element> elements = Selector.compile("*").all(page);
      Element deep = Dom.root("main");
      for (int i = 0; i < 400; i++) {
        deep = append(deep, "main");
      }
      for (Json query : tree.get("queries").list().subList(0, 100)) {
        if (!query.get(1).isNull()) {
          String text = query.get(0).string();
          Predicate<Element> remembering = Selector.compile("absent main, " + text).matcher();
          // The climb from here overspends the allowance of steps.
          assertThat(remembering.test(deep)).isEqualTo(Selector.compile(text).matches(deep));
          assertThat(elements.stream().filter(remembering).toList())
              .as(text)
              .isEqualTo(elements.stream().filter(Selector.compile(text)::matches).toList());
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Dom.class)
  void findsTheFirstDescendantButNeverTheRoot(Dom dom) {
    Element outer = append(dom.svg(), "g");
    Element inner = append(outer, "g");
    append(outer, "g");
    assertThat(Selector.compile("svg g").first(outer)).isSameAs(inner);
    assertThat(Selector.compile("g").first(inner)).isNull();
    assertThat(Selector.compile("svg > :scope").matches(outer)).isTrue();
  }

  // Backtracking would take hours over these.
  @ParameterizedTest
  @CsvSource({
    "rect g g g g g g g, 0",
    "svg g g g g, 29997",
    "g:has(g g rect), 0",
    "g:has(g), 29999",
    "g:lang(en), 0"
  })
  void searchesADeepTree(String selector, int count) {
    Element svg = Dom.root("svg");
    Element last = svg;
    for (int i = 0; i < 30_000; i++) {
      last = append(last, "g");
    }
    assertThat(Selector.compile(selector).all(svg).size()).isEqualTo(count);
  }

  @ParameterizedTest
  @CsvSource({
    "rect ~ g ~ g ~ g ~ g, 0",
    ":nth-child(2n), 15000",
    ":nth-last-of-type(3n), 10000",
    "g:has(~ g ~ rect), 0",
    ":has(> rect) > g, 0"
  })
  void searchesAWideTree(String selector, int count) {
    Element svg = Dom.root("svg");
    for (int i = 0; i < 30_000; i++) {
      append(svg, "g");
    }
    assertThat(Selector.compile(selector).all(svg).size()).isEqualTo(count);
  }

  @Test
  void errorsQuoteTheSelectorAndNameTheColumn() {
    assertThatThrownBy(() -> Selector.compile("g >"))
        .hasMessage("Invalid selector \"g >\": expected a name at column 4");
    assertThatThrownBy(() -> Selector.compile("g:hovering"))
        .hasMessage("Invalid selector \"g:hovering\": unknown pseudo-class :hovering at column 2");
  }

  @Test
  void nestingIsLimited() {
    assertThatThrownBy(() -> Selector.compile(":is(".repeat(100_000)))
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> Selector.compile("g>".repeat(100_000) + "g"))
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> Selector.compile("a b c", Limits.DEFAULT.with(Limit.NESTING, 1)))
        .isInstanceOf(LimitExceededException.class);
    assertThat(Selector.compile(":not(".repeat(100) + "svg").matches(Dom.root("svg"))).isTrue();
    Element last = Dom.root("svg");
    for (int i = 0; i < 1000; i++) {
      last = append(last, "g");
    }
    assertThat(Selector.compile("svg" + " g".repeat(1000)).matches(last)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*|0|0|0",
        "svg > g.a|0|1|2",
        "#b, g|1|0|0",
        "#c, g|0|0|1",
        ":is(#c, g)|1|0|0",
        "g:where(#b)|0|0|1",
        ":nth-child(1 of .a):not(p)|0|2|1"
      })
  void specificityIsThatOfTheBestMatchingMember(
      String selector, long ids, long classes, long types) {
    Element g = append(Dom.root("svg"), "g");
    g.setAttribute("class", "a");
    g.setAttribute("id", "b");
    assertThat(Selector.compile(selector).specificity(g))
        .isEqualTo((ids << 40) + (classes << 20) + types);
  }
}
