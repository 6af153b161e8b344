package io.d3j.export.internal.pdf;

import io.d3j.export.internal.font.Face;
import io.d3j.export.internal.scene.Scene;
import io.d3j.export.internal.scene.Surroundings;
import io.d3j.path.internal.Affine;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** One PDF document, and the fonts and images that its drawings share. */
public final class PdfFile {
  static final double POINTS_PER_PIXEL = 0.75;

  final PDDocument document;
  final Surroundings surroundings;
  private final Map<Face, Optional<PDType0Font>> fonts = new LinkedHashMap<>();

  private PdfFile(PDDocument document, Surroundings surroundings) {
    this.document = document;
    this.surroundings = surroundings;
  }

  /** Writes a scene as one page. The same scene gives the same bytes. */
  public static void write(Scene scene, Surroundings surroundings, OutputStream out)
      throws IOException {
    try (var document = new PDDocument()) {
      var file = new PdfFile(document, surroundings);
      var box =
          new Rectangle2D.Double(
              0, 0, scene.width() * POINTS_PER_PIXEL, scene.height() * POINTS_PER_PIXEL);
      var drawing = new Drawing(file, box);
      drawing.add(
          scene.content(), new Affine(POINTS_PER_PIXEL, 0, 0, -POINTS_PER_PIXEL, 0, box.height));
      var page = new PDPage(new PDRectangle((float) box.width, (float) box.height));
      page.setContents(new PDStream(drawing.finish()));
      page.setResources(new PDResources(drawing.resources));
      page.getCOSObject().setItem("Group", Cos.transparencyGroup());
      document.addPage(page);
      for (Optional<PDType0Font> font : file.fonts.values()) {
        if (font.isPresent()) {
          font.get().subset();
        }
      }
      if (!scene.title().isBlank()) {
        document.getDocumentInformation().setTitle(scene.title().strip());
      }
      document.setDocumentId(0L); // Else the identifier comes from the time of day.
      // PDFBox gets a stream of its own, since some of its versions close the one they are given.
      var bytes = new ByteArrayOutputStream();
      document.save(bytes);
      bytes.writeTo(out);
    }
  }

  /** Returns a face as a font of this document, or null if it cannot be embedded. */
  @Nullable PDType0Font font(Face face) {
    return fonts.computeIfAbsent(face, this::embed).orElse(null);
  }

  private Optional<PDType0Font> embed(Face face) {
    try {
      if (face.hasTrueTypeOutlines()) {
        return Optional.of(PDType0Font.load(document, face.reopen(), true));
      }
      warnOf(face, "it has no TrueType outlines");
    } catch (IOException e) {
      warnOf(face, String.valueOf(e.getMessage()));
    }
    return Optional.empty();
  }

  private void warnOf(Face face, String cause) {
    surroundings.warn(
        "Text in " + face.name() + " is drawn as shapes and cannot be selected: " + cause);
  }
}
