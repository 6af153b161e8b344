package io.d3j.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.conformance.Pictures;
import io.d3j.selection.Selection;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PdfTest {
  @Test
  void textCanBeExtractedInEveryFontAndOnEveryPaint() throws IOException {
    assertThat(Samples.text(Samples.strict().toPdf(Samples.feature("text"))))
        .contains("Inherited AVATAR font", "mono end", "spaces collapse", "é−µ Жλ")
        .containsOnlyOnce("halo");
    assertThat(Samples.text(Samples.strict().toPdf(Samples.feature("gradients")))).contains("Ramp");
    assertThat(Samples.text(Samples.strict().toPdf(Samples.feature("filters")))).contains("Shadow");
  }

  @Test
  void thePageIsThePicturesSizeWithEmbeddedFontsAndNoImages() throws IOException {
    byte[] pdf =
        Exports.toPdf(
            Samples.svg(
                "<title>Sales (a) \\ é</title><circle r='50'/><text y='80'>x (y) \\</text>"));
    assertThat(Samples.text(pdf)).contains("x (y) \\");
    assertThat(pdf.length).isLessThan(20_000);
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PDPage page = document.getPage(0);
      assertThat(List.of(page.getMediaBox().getWidth(), page.getMediaBox().getHeight()))
          .containsExactly(150f, 75f);
      assertThat(page.getResources().getXObjectNames()).isEmpty();
      assertThat(
              page.getResources()
                  .getFont(page.getResources().getFontNames().iterator().next())
                  .isEmbedded())
          .isTrue();
      assertThat(document.getDocumentInformation().getTitle()).isEqualTo("Sales (a) \\ é");
    }
  }

  @ParameterizedTest
  @MethodSource("io.d3j.export.Samples#features")
  void looksLikeThePng(String feature) throws IOException {
    Selection<?> svg = Samples.feature(feature);
    Pictures.assertAlike(
        feature + "-pdf-png",
        Samples.strict().scale(2).toImage(svg),
        Samples.render(Samples.strict().toPdf(svg), 2));
  }
}
