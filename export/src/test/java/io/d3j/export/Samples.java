package io.d3j.export;

import io.d3j.dom.Documents;
import io.d3j.selection.Selection;
import io.d3j.selection.Selections;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;

/** Documents for the tests. */
final class Samples {
  private Samples() {}

  static Stream<String> features() {
    return Stream.of(
        "colors",
        "shapes",
        "opacity",
        "text",
        "baselines",
        "gradients",
        "references",
        "images",
        "filters",
        "viewBox");
  }

  static Selection<?> feature(String name) {
    return Selections.select(
        Documents.svg(Path.of("src/test/resources/features", name + ".svg")).getDocumentElement());
  }

  /** Returns a picture of 200 by 100 with this content. */
  static Selection<?> svg(String content) {
    return parse(
        "<svg xmlns='http://www.w3.org/2000/svg' width='200' height='100' font-family='Arial'>"
            + content
            + "</svg>");
  }

  static Selection<?> parse(String markup) {
    return Selections.select(Documents.parseXml(markup).getDocumentElement());
  }

  /** Returns an exporter that fails on any warning. */
  static Exporter strict() {
    return Exports.exporter()
        .onWarning(
            warning -> {
              throw new AssertionError(warning);
            });
  }

  static BufferedImage render(byte[] pdf, double scale) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      var renderer = new PDFRenderer(document);
      renderer.setRenderingHints(
          new RenderingHints(
              Map.of(
                  RenderingHints.KEY_ANTIALIASING,
                  RenderingHints.VALUE_ANTIALIAS_ON,
                  RenderingHints.KEY_STROKE_CONTROL,
                  RenderingHints.VALUE_STROKE_PURE,
                  RenderingHints.KEY_INTERPOLATION,
                  RenderingHints.VALUE_INTERPOLATION_BILINEAR)));
      return renderer.renderImageWithDPI(0, (float) (96 * scale));
    }
  }

  static String text(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return new PDFTextStripper().getText(document);
    }
  }

  static long darkPixels(BufferedImage image) {
    return Arrays.stream(
            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .filter(rgb -> (rgb >> 8 & 255) < 128)
        .count();
  }
}
