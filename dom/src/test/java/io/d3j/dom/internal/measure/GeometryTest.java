package io.d3j.dom.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.dom.Documents;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.QualifiedName;
import io.d3j.dom.internal.css.Selector;
import io.d3j.path.Bounds;
import io.d3j.path.Point;
import io.d3j.path.internal.Affine;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class GeometryTest {
  private static Element find(Document document, String id) {
    return Selector.compile("#" + id).all(document).get(0);
  }

  private static Element it(String html) {
    return find(Documents.parseHtml(html), "it");
  }

  private static void forEachElement(String name, BiConsumer<Element, Json> check) {
    Expected.forEachCase(
        name,
        c -> {
          Document document = Documents.parseHtml(c.get("html").string());
          c.get("elements")
              .list()
              .forEach(e -> check.accept(find(document, e.get("id").string()), e));
        });
  }

  private static double[] corners(Bounds box) {
    return new double[] {box.x0(), box.y0(), box.x1(), box.y1()};
  }

  @Test
  void shapesAreWithinAThousandthOfChromiums() {
    forEachElement(
        "measured-shapes",
        (element, expected) -> {
          double[] box = expected.get("box").numbers();
          double size = Math.max(1, Math.max(box[2] - box[0], box[3] - box[1]));
          assertArrayEquals(box, corners(Geometry.bbox(element)), size / 1000);
          if (expected.has("matrix")) {
            Affine m = Geometry.toRoot(element);
            expected
                .get("matrix")
                .assertCloseTo(new double[] {m.a(), m.b(), m.c(), m.d(), m.e(), m.f()}, 1e-3);
          }
          if (expected.has("length")) {
            double length = Geometry.outline(element).getTotalLength();
            Point point = Geometry.outline(element).getPointAtLength(0.37 * length);
            assertEquals(expected.get("length").number(), length, length / 1000);
            assertArrayEquals(
                expected.get("point").numbers(),
                new double[] {point.x(), point.y()},
                length / 1000);
          }
        });
  }

  @Test
  void textIsWithinOnePercentAndOnePixelOfChromiums() {
    forEachElement(
        "measured-text",
        (element, expected) -> {
          double length = expected.get("length").number();
          assertEquals(length, Geometry.textLength(element), length / 100 + 1e-9);
          // Chromium keeps positions in 64ths of a pixel.
          assertArrayEquals(
              expected.get("box").numbers(), corners(Geometry.bbox(element)), 1 + 1 / 64.0);
        });
  }

  @Test
  void aUseOfItselfOrOfNothingAddsNothing() {
    Element group =
        it("<svg><g id=it><use href=#it x=9 /><use href=#none /><rect width=2 height=3 />");
    assertThat(Geometry.bbox(group)).isEqualTo(new Bounds(0, 0, 2, 3));
  }

  @Test
  void aFillBoxHoldsTheOriginAndPercentagesOfATransform() {
    Element group =
        it(
            "<svg><g id=it><rect x=10 y=20 width=4 height=6 style='transform-box:fill-box;"
                + "transform-origin:center;transform:translate(50%,0) scale(2)' />");
    assertThat(Geometry.bbox(group)).isEqualTo(new Bounds(10, 17, 18, 29));
  }

  @Test
  void aUseFollowsIdsAsTheyAreAddedChangedAndRemoved() {
    Element use = it("<svg><use id=it href=#a />");
    Element svg = (Element) use.getParentNode();
    assertThat(Geometry.bbox(use).width()).isZero();
    Element late = Elements.create(svg, QualifiedName.parse("circle"));
    late.setAttribute("r", "1");
    svg.appendChild(late);
    late.setAttribute("id", "a");
    assertThat(Geometry.bbox(use).width()).isEqualTo(2);
    Element early = (Element) late.cloneNode(false);
    early.setAttribute("r", "2");
    svg.insertBefore(early, use);
    assertThat(Geometry.bbox(use).width()).isEqualTo(4);
    early.setAttribute("id", "b");
    assertThat(Geometry.bbox(use).width()).isEqualTo(2);
    svg.removeChild(late);
    assertThat(Geometry.bbox(use).width()).isZero();
  }

  @Test
  void refusesUsesThatDoubleAtEveryLevel() {
    var html = new StringBuilder("<svg><use id=it href=#g40 />");
    for (int i = 1; i <= 40; i++) {
      html.append("<g id=g" + i + ">" + ("<use href=#g" + (i - 1) + " />").repeat(2) + "</g>");
    }
    assertThatThrownBy(() -> Geometry.bbox(it(html.toString()))).hasMessageContaining("copies");
  }

  @Test
  void depthDoesNotOverflowTheStack() {
    Element root = Elements.createRoot(QualifiedName.parse("svg"));
    Element leaf = root;
    for (int i = 0; i <= 20_000; i++) {
      leaf =
          (Element)
              leaf.appendChild(
                  Elements.create(leaf, QualifiedName.parse(i < 20_000 ? "g" : "circle")));
    }
    leaf.setAttribute("r", "1");
    assertThat(Geometry.bbox(root))
        .isEqualTo(Geometry.bbox(leaf))
        .isEqualTo(new Bounds(-1, -1, 1, 1));
  }

  @Test
  void saysWhatCannotBeMeasured() {
    assertThatThrownBy(() -> Geometry.bbox(it("<p id=it>")))
        .hasMessageContaining("HTML is not laid out");
    assertThatThrownBy(() -> Geometry.textLength(it("<svg id=it>")))
        .hasMessageContaining("<svg>: select a text");
    assertThatThrownBy(() -> Geometry.outline(it("<svg><g id=it>")))
        .hasMessageContaining("<g>: select a path");
  }
}
