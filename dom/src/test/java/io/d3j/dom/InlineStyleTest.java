package io.d3j.dom;

import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.css.Declaration;
import io.d3j.dom.internal.css.Declarations;
import io.d3j.dom.internal.css.InlineStyle;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;

class InlineStyleTest {
  @ParameterizedTest
  @EnumSource(Dom.class)
  void editsAsChromiumDoes(Dom dom) {
    Element svg = dom.svg();
    Expected.forEachCase(
        "style",
        given -> {
          Element g = Dom.append(svg, "g");
          Attributes.set(g, Dom.name("style"), (String) given.get("style").value());
          for (Json edit : given.get("edits").list()) {
            InlineStyle.set(g, edit.get(0).string(), edit.get(1).string(), edit.get(2).bool());
          }
          given.get("result").assertEqualTo(g.getAttribute("style"));
        });
  }

  @Test
  void noValueReachesAnotherDeclaration() {
    List<String> pieces =
        List.of(
            ";",
            "color:blue",
            "'",
            "\"",
            "\\",
            "(",
            ")",
            "{",
            "}",
            "[",
            "url(",
            "u\\72l(",
            "/*",
            "*/",
            "/",
            "!important",
            "\n",
            " ",
            "a",
            "#");
    var random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      var value = new StringBuilder();
      random
          .ints(1 + random.nextInt(5), 0, pieces.size())
          .forEach(n -> value.append(pieces.get(n)));
      Element svg = Dom.root("svg");
      InlineStyle.set(svg, "--a", value.toString());
      InlineStyle.set(svg, "fill", "red");
      List<Declaration> reread = Declarations.parse(svg.getAttribute("style")).list();
      assertThat(reread.stream().map(d -> d.property() + d.important()).toList())
          .as("%s", value)
          .isIn(List.of("--afalse", "fillfalse"), List.of("fillfalse"));
    }
  }

  @Test
  void aCommentMarkInAnUnquotedUrlIsPartOfIt() {
    assertThat(Declarations.parse("mask:url(a/*b);fill:red"))
        .hasToString("mask: url(a/*b); fill: red;");
  }

  @Test
  void followsAChangeToTheAttribute() {
    Element svg = Dom.root("svg");
    InlineStyle.set(svg, "fill", "red");
    svg.setAttribute("style", "STROKE:blue");
    assertThat(InlineStyle.get(svg, "fill")).isNull();
    assertThat(InlineStyle.get(svg, "Stroke")).isEqualTo("blue");
  }
}
