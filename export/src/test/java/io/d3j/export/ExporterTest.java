package io.d3j.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.d3j.array.Limit;
import io.d3j.array.LimitExceededException;
import io.d3j.array.Limits;
import io.d3j.conformance.BrowserPictures;
import io.d3j.conformance.Pictures;
import io.d3j.dom.Documents;
import io.d3j.selection.Selection;
import io.d3j.selection.Selections;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExporterTest {
  private static final String SQUARE = "<rect x='10' y='10' width='20' height='20'/>";

  @TempDir Path folder;

  private static List<String> warnings(Selection<?> svg) {
    List<String> warnings = new ArrayList<>();
    Exports.exporter().onWarning(warnings::add).toPng(svg);
    return warnings;
  }

  @Test
  void everyDestinationGetsTheSamePng() throws IOException {
    Selection<?> svg = Samples.svg(SQUARE);
    var stream = new ByteArrayOutputStream();
    Exports.writePng(svg, stream);
    Exports.writePng(svg, folder.resolve("a.png"));
    assertThat(folder.resolve("a.png"))
        .hasBinaryContent(stream.toByteArray())
        .hasBinaryContent(Exports.toPng(svg));
    assertThat(Samples.darkPixels(ImageIO.read(folder.resolve("a.png").toFile()))).isEqualTo(400);
  }

  @Test
  void scaleMultipliesBothSides() {
    BufferedImage image = Exports.exporter().scale(2.5).toImage(Samples.svg(SQUARE));
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(500, 250);
    assertThat(Samples.darkPixels(image)).isEqualTo(2500);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "viewBox='0,0,80,40'|80|40", "width='160' viewBox='0 0 80 40'|160|80",
            "height='20' viewBox='0 0 80 40'|40|20",
        "width='100%' viewBox='0 0 80 40'|80|40", "width='1in' height='10.2'|96|11",
            "id='none'|300|150",
        "width='80' height='40' style='max-width: 100%; height: auto'|80|40"
      })
  void aMissingSideFollowsTheViewBox(String attributes, int width, int height) {
    BufferedImage image =
        Exports.toImage(
            Samples.parse("<svg xmlns='http://www.w3.org/2000/svg' " + attributes + "/>"));
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(width, height);
  }

  @Test
  void theBackgroundIsWhiteUnlessSet() {
    assertThat(Exports.toImage(Samples.svg("")).getRGB(0, 0)).isEqualTo(0xffffffff);
    assertThat(Exports.exporter().background("transparent").toImage(Samples.svg("")).getRGB(0, 0))
        .isZero();
    assertThatThrownBy(() -> Exports.exporter().background("whit")).hasMessageContaining("whit");
  }

  @Test
  void drawingKeepsToTheContextAndLeavesItAsItWas() {
    var image = new BufferedImage(300, 300, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.translate(50, 50);
    Exports.draw(
        Samples.svg(
            "<g opacity='0.5' fill='white'><rect width='999' height='999'/>" + SQUARE + "</g>"),
        g);
    assertThat(g.getTransform()).isEqualTo(AffineTransform.getTranslateInstance(50, 50));
    assertThat(g.getClip()).isNull();
    assertThat(
            List.of(
                image.getRGB(49, 60),
                image.getRGB(70, 70),
                image.getRGB(249, 149),
                image.getRGB(250, 149)))
        .containsExactly(0xff000000, 0xff808080, 0xff808080, 0xff000000);
  }

  @Test
  void aPageGivesItsOneSvgItsStyles() {
    var page =
        Selections.select(
            Documents.parseHtml(
                "<style>rect { fill: red }</style><svg width=50 height=50>" + SQUARE + "</svg>"));
    assertThat(Exports.toImage(page).getRGB(20, 20)).isEqualTo(0xffff0000);
    assertThatThrownBy(() -> Exports.toImage(page.select("rect"))).hasMessageContaining("0 <svg>");
    assertThatThrownBy(() -> Exports.toImage(page.select("nothing"))).hasMessageContaining("empty");
  }

  @Test
  void theDocumentIsLeftUnchanged() {
    Selection<?> svg = Samples.feature("references");
    String before = svg.toSvg();
    Exports.toPng(svg);
    Exports.toPdf(svg);
    assertThat(svg.toSvg()).isEqualTo(before);
  }

  @Test
  void aHundredThousandElementsAreAllDrawn() {
    Selection<?> svg = Selections.create("svg").attr("width", 1000).attr("height", 200);
    svg.selectAll("rect")
        .data(IntStream.range(0, 100_000).boxed().toList())
        .join("rect")
        .attr("x", i -> i % 1000)
        .attr("y", i -> i / 1000 * 2)
        .attr("width", 1)
        .attr("height", 1);
    assertThat(Samples.darkPixels(Samples.strict().toImage(svg))).isEqualTo(100_000);
  }

  @Test
  void anAbsurdSizeIsRefusedAndTheOldFileKept() throws IOException {
    Path file = Files.writeString(folder.resolve("a.png"), "old");
    assertThatThrownBy(() -> Exports.writePng(Samples.svg(SQUARE), file, 1e6))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("PIXELS");
    assertThatThrownBy(
            () ->
                Exports.writePdf(Samples.svg("<circle r='9' style='filter: blur(1e6px)'/>"), file))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("filter");
    assertThatThrownBy(() -> Exports.exporter().scale(Double.NaN)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> Exports.toPng(Samples.svg("").attr("width", 0)))
        .hasMessageContaining("positive width");
    assertThat(folder.toFile().list()).containsExactly("a.png");
    assertThat(file).hasContent("old");
  }

  @Test
  void deepNestingAndExplodingReferencesAreRefused() {
    Selection<?> deep = Samples.svg("");
    Selection<?> inner = deep;
    for (int i = 0; i < 20_000; i++) {
      inner = inner.append("g");
    }
    assertThatThrownBy(() -> Exports.toPng(deep)).isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> Exports.recorder().toAnimatedSvg(deep))
        .isInstanceOf(LimitExceededException.class);
    Selection<?> layered =
        Samples.svg(("<g opacity='0.9'>" + SQUARE).repeat(400) + "</g>".repeat(400));
    assertThatThrownBy(() -> Exports.toPng(layered)).isInstanceOf(LimitExceededException.class);
    String doubling =
        IntStream.range(0, 40)
            .mapToObj(
                i -> "<g id='g" + i + "'>" + ("<use href='#g" + (i + 1) + "'/>").repeat(2) + "</g>")
            .collect(Collectors.joining());
    Exporter exporter =
        Exports.exporter().limits(Limits.DEFAULT.with(Limit.ENTITY_EXPANSION, 100_000));
    assertThatThrownBy(() -> exporter.toPng(Samples.svg(doubling + "<g id='g40'/>")))
        .isInstanceOf(LimitExceededException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<foreignObject/><foreignObject/>|foreignObject",
        "<use href='other.svg#a'/>|other.svg#a",
        "<g id='a'><use href='#a'/></g>|refers to itself",
        "<filter id='f'><feMorphology/></filter><rect width='9' height='9' filter='url(#f)'/>|feMorphology",
        "<rect width='9' height='9' style='filter: sepia(1)'/>|sepia",
        "<rect width='9' height='9' style='clip-path: circle(40%)'/>|circle(40%)",
        "<rect width='9' height='9' fill='color-mix(in srgb, red, blue)'/>|color-mix",
        "<rect style='width: calc(1px + 50%)' height='9'/>|calc",
        "<rect><animate/></rect>|animate",
        "<filter id='f'><feOffset in='nope'/></filter><circle r='9' filter='url(#f)'/>|nope",
        "<text style='text-shadow: 1px 1px red'>a</text>|text-shadow",
        "<text font-family='No Such Font'>a</text>|No Such Font",
        "<text>&#x10FFFD;</text>|U+10FFFD",
        "<image href='data:image/png;base64,AAAA'/>|not a PNG"
      })
  void whatCannotBeDrawnIsReportedOnce(String content, String cause) {
    assertThat(warnings(Samples.svg(content))).singleElement().asString().contains(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<pattern id='p' width='1e-9' height='1e-9'><rect width='1' height='1'/></pattern>",
        "<radialGradient id='p' fr='-1'><stop/></radialGradient>"
      })
  void degeneratePaintsAreDrawn(String server) {
    assertThat(
            Samples.darkPixels(
                Samples.strict()
                    .toImage(
                        Samples.svg(server + "<rect width='20' height='20' fill='url(#p)'/>"))))
        .isEqualTo(400);
  }

  @Test
  void aFileIsLoadedOnlyIfAllowed() {
    Exports.writePng(Samples.svg(SQUARE), folder.resolve("square.png"));
    Selection<?> svg = Samples.svg("<image href='sub/../square.png'/>");
    assertThat(warnings(svg)).singleElement().asString().contains("square.png", "allowResources");
    Exporter allowed =
        Samples.strict()
            .baseUri(folder.toUri())
            .allowResources(uri -> Path.of(uri).equals(folder.resolve("square.png")));
    assertThat(Samples.darkPixels(allowed.toImage(svg))).isEqualTo(400);
    assertThat(Exports.recorder().exporter(allowed).toAnimatedSvg(svg))
        .contains("href=\"data:image/png;base64,")
        .doesNotContain("square");
  }

  private static HttpServer serverOfSquare(String path, AtomicInteger requests) throws IOException {
    byte[] png = Exports.toPng(Samples.svg(SQUARE));
    var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        path,
        exchange -> {
          requests.incrementAndGet();
          exchange.sendResponseHeaders(200, png.length);
          exchange.getResponseBody().write(png);
          exchange.close();
        });
    return server;
  }

  @Test
  void aServerIsAskedOnlyIfAllowedAndThenOnce() throws IOException {
    var requests = new AtomicInteger();
    HttpServer server = serverOfSquare("/", requests);
    server.start();
    try {
      Selection<?> svg =
          Samples.svg(
              ("<image href='http://127.0.0.1:" + server.getAddress().getPort() + "/a.png'/>")
                  .repeat(2));
      assertThat(warnings(svg)).hasSize(1);
      assertThat(requests).hasValue(0);
      assertThat(Samples.darkPixels(Samples.strict().allowResources(uri -> true).toImage(svg)))
          .isEqualTo(400);
      assertThat(requests).hasValue(1);
    } finally {
      server.stop(0);
    }
  }

  @Test
  void aRedirectIsFollowedOnlyToAnAllowedAddress() throws IOException {
    var served = new AtomicInteger();
    HttpServer server = serverOfSquare("/closed/", served);
    server.createContext(
        "/open/",
        exchange -> {
          exchange.getResponseHeaders().add("Location", "/open/../closed/a.png");
          exchange.sendResponseHeaders(302, -1);
          exchange.close();
        });
    server.start();
    try {
      Selection<?> svg =
          Samples.svg(
              "<image href='http://127.0.0.1:" + server.getAddress().getPort() + "/open/a.png'/>");
      List<String> told = new ArrayList<>();
      Exports.exporter()
          .allowResources(uri -> uri.getPath().startsWith("/open/"))
          .onWarning(told::add)
          .toImage(svg);
      assertThat(told).singleElement().asString().contains("redirects", "allowResources");
      assertThat(served).hasValue(0);
      Exporter trusting = Samples.strict().allowResources(uri -> true);
      assertThat(Samples.darkPixels(trusting.toImage(svg))).isEqualTo(400);
      assertThatThrownBy(
              () -> trusting.limits(Limits.DEFAULT.with(Limit.INPUT_BYTES, 10)).toImage(svg))
          .isInstanceOf(LimitExceededException.class);
    } finally {
      server.stop(0);
    }
  }

  @Test
  void aFilteredShapeIsDrawnAfterTurnedMarkersAndWhenTurnedItself() {
    String arrow =
        "<marker id='m' orient='auto'><path d='M0,0L3,1L0,2'/></marker>"
            + "<path d='M5,5L20,30' stroke='red' marker-start='url(#m)' marker-end='url(#m)'/>";
    for (String turn : List.of("0", "30", "90")) {
      String shadowed =
          "<rect x='100' y='30' width='40' height='40' fill='blue' transform='rotate("
              + turn
              + " 120 50)' style='filter:drop-shadow(2px 3px 3px black)'/>";
      assertThat(Samples.strict().toImage(Samples.svg(arrow + shadowed)).getRGB(120, 50))
          .isEqualTo(0xff0000ff);
    }
  }

  @Test
  void aLineOfOnePointShowsItsCaps() {
    String dot = "<path d='M50,50Z' stroke='black' stroke-width='10' stroke-linecap='%s'/>";
    assertThat(
            Samples.darkPixels(Samples.strict().toImage(Samples.svg(dot.replace("%s", "square")))))
        .isEqualTo(100);
    assertThat(Samples.darkPixels(Samples.strict().toImage(Samples.svg(dot.replace("%s", "butt")))))
        .isZero();
  }

  @Test
  void aHairlineIsAsLightAsItIsThin() {
    BufferedImage image =
        Samples.strict()
            .toImage(Samples.svg("<path d='M0,50.5H200' stroke='black' stroke-width='0.04'/>"));
    assertThat(255 - (image.getRGB(100, 50) & 255)).isBetween(9, 11);
  }

  @Test
  void threadsSharingAnExporterGetTheSameBytes() {
    Exporter exporter = Samples.strict();
    var results =
        IntStream.range(0, 6)
            .parallel()
            .mapToObj(
                i ->
                    List.of(
                        Arrays.toString(exporter.toPng(Samples.feature("text"))),
                        Arrays.toString(exporter.toPdf(Samples.feature("text")))));
    assertThat(results.distinct().count()).isEqualTo(1);
  }

  @Test
  void thePictureComparisonNoticesALetterAShiftAndASlightColour() {
    Exporter exporter = Samples.strict().scale(BrowserPictures.SCALE);
    String content =
        "<text y='50' font-size='10'>axis</text><rect x='50' width='20' height='20' fill='#808080'/>";
    BufferedImage picture = exporter.toImage(Samples.svg(content));
    for (String changed :
        List.of(
            content.replace("axis", "axi"),
            content.replace("#808080", "#88808a"),
            content.replace("y='50'", "y='52'"))) {
      assertThatThrownBy(
              () ->
                  Pictures.assertAlike(
                      "meant-to-differ", picture, exporter.toImage(Samples.svg(changed))),
              "%s",
              changed)
          .hasMessageContaining("differs at");
    }
  }
}
