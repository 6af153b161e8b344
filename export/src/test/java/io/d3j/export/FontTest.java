package io.d3j.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.conformance.Pictures;
import io.d3j.dom.FontFace;
import io.d3j.export.internal.font.ArabicForms;
import io.d3j.selection.Selection;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FontTest {
  /** The program that the forked JVM runs. */
  static final class WithoutFonts {
    public static void main(String[] args) {
      for (String feature : List.of("text", "filters", "gradients")) {
        Exports.writePng(Samples.feature(feature), Path.of(args[0], feature + ".png"));
        Exports.writePdf(Samples.feature(feature), Path.of(args[0], feature + ".pdf"));
      }
      try {
        new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics().drawString("a", 0, 0);
      } catch (RuntimeException | Error e) {
        System.out.print("AWT has no fonts");
      }
    }
  }

  @Test
  void textNeedsNoSystemFontsAndNothingIsLogged(@TempDir Path folder) throws Exception {
    Path empty = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    var builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Djava.awt.headless=true",
            "-Duser.language=tr",
            "-Duser.home=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            WithoutFonts.class.getName(),
            folder.toString());
    builder.environment().put("FONTCONFIG_FILE", empty.toString());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.endsWith("JAVA_OPTIONS") || name.equals("JAVA_TOOL_OPTIONS"));
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    // Only on Linux does AWT find its fonts through fontconfig.
    assertThat(output)
        .isEqualTo(System.getProperty("os.name").equals("Linux") ? "AWT has no fonts" : "");
    assertThat(process.waitFor()).isZero();
    assertThat(folder.resolve("text.png")).hasBinaryContent(Exports.toPng(Samples.feature("text")));
    assertThat(folder.resolve("text.pdf")).hasBinaryContent(Exports.toPdf(Samples.feature("text")));
  }

  @Test
  void aRegisteredFontIsDrawnAndEmbedded() throws IOException {
    Selection<?> svg = Samples.svg("<text y='50' font-family='Brand'>little</text>");
    try (InputStream in =
        getClass()
            .getResourceAsStream(
                "/com/mpobjects/jasperreports/fonts/liberation/LiberationMono-Regular.ttf")) {
      svg.registerFont(FontFace.read(in).withFamily("Brand"));
    }
    Pictures.assertAlike(
        "registered",
        Exports.toImage(Samples.svg("<text y='50' font-family='Courier'>little</text>")),
        Samples.strict().toImage(svg));
    assertThat(Samples.text(Samples.strict().toPdf(svg))).contains("little");
    assertThat(Exports.recorder().toAnimatedSvg(svg)).contains("@font-face{font-family:\"Brand\"");
  }

  @Test
  void hebrewRunsFromRightToLeft() {
    BufferedImage logical =
        Samples.strict().toImage(Samples.svg("<text y='50' font-size='40'>שו</text>"));
    BufferedImage visual =
        Samples.strict()
            .toImage(Samples.svg("<text y='50' font-size='40'>ו<tspan y='50'>ש</tspan></text>"));
    Pictures.assertAlike("hebrew", visual, logical);
  }

  @Test
  void arabicLettersJoinTheirNeighbours() {
    int[] text = "سلام بب".codePoints().toArray();
    assertThat(IntStream.range(0, text.length).map(i -> ArabicForms.form(text, i)))
        .containsExactly(0xFEB3, 0xFEE0, 0xFE8E, 0x645, 0x20, 0xFE91, 0xFE90);
  }
}
