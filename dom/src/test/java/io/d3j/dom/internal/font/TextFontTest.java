package io.d3j.dom.internal.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.dom.Documents;
import io.d3j.dom.FontFace;
import io.d3j.dom.internal.style.ComputedStyle;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class TextFontTest {
  /** "Hi": 1024 units to the em; A is 512 wide, B and C are 256, and A before B kerns by -128. */
  private static byte[] tinyFont() {
    int[] head = new int[27];
    head[9] = 1024;
    int[] hhea = new int[18];
    hhea[2] = 768;
    hhea[3] = -256;
    hhea[17] = 3;
    var tables =
        new TreeMap<>(
            Map.of(
                "head", head,
                "hhea", hhea,
                "hmtx", new int[] {0, 0, 512, 0, 256, 0, 0},
                "cmap",
                    new int[] {
                      0, 1, 3, 1, 0, 12, 4, 32, 0, 4, 0, 0, 0, 'C', -1, 0, 'A', -1, -64, 1, 0, 0
                    },
                "kern", new int[] {0, 1, 0, 20, 1, 1, 0, 0, 0, 1, 2, -128},
                "name", new int[] {0, 1, 18, 3, 1, 0x409, 1, 4, 0, 'H', 'i'}));
    var file =
        ByteBuffer.allocate(512).putInt(0x10000).putShort((short) tables.size()).position(12);
    int end = 12 + 16 * tables.size();
    for (var table : tables.entrySet()) {
      file.put(table.getKey().getBytes(StandardCharsets.US_ASCII)).putInt(0);
      file.putInt(end).putInt(2 * table.getValue().length);
      for (int word : table.getValue()) {
        file.putShort(end, (short) word);
        end += 2;
      }
    }
    return Arrays.copyOf(file.array(), end);
  }

  private static FontFace read(byte[] bytes) {
    return FontFace.read(new ByteArrayInputStream(bytes));
  }

  private static Element styled(String font) {
    return Documents.parseXml("<svg style='font: " + font + "'/>").getDocumentElement();
  }

  private static double width(Element element, String text) {
    return TextFont.of(ComputedStyle.of(element), element).width(text);
  }

  @Test
  void aRegisteredFontMeasuresTextInItsOwnDocumentAlone() {
    FontFace face = read(tinyFont());
    assertThat(face).hasToString("FontFace[Hi, 400]").isEqualTo(read(face.bytes()));
    Element svg = styled("8px hi, monospace");
    DocumentFonts.add(svg, face);
    double monospace = TextFont.parse("8px monospace").width("z");
    assertThat(width(svg, "ABCz")).isEqualTo(4 - 1 + 2 + 2 + monospace);
    assertThat(width(styled("8px hi, monospace"), "A")).isEqualTo(monospace);
  }

  @Test
  void theNearestWeightServes() {
    FontFace face = read(tinyFont());
    Element svg = styled("8px Hi");
    DocumentFonts.add(svg, face);
    DocumentFonts.add(svg, face.withWeight(900));
    assertThat(DocumentFonts.match(svg, "Hi", 500, true)).isEqualTo(face);
    assertThat(DocumentFonts.match(svg, "Hi", 600, false)).isEqualTo(face.withWeight(900));
  }

  @Test
  void whatIsNotAWholeFontIsRefusedWithTheCause() {
    byte[] font = tinyFont();
    for (int length = 0; length < font.length; length++) {
      byte[] cut = Arrays.copyOf(font, length);
      assertThatThrownBy(() -> read(cut)).hasMessageContaining("give a whole .ttf");
    }
    assertThatThrownBy(() -> read("wOF2....".getBytes(StandardCharsets.US_ASCII)))
        .hasMessageContaining("WOFF");
  }

  @Test
  void otherScriptsGetTypicalWidths() {
    TextFont font = TextFont.parse("10px sans-serif");
    assertThat(font.width("東京서울")).isEqualTo(40);
    assertThat(font.width("ệ")).isEqualTo(font.width("e"));
    assertThat(font.width("👩🏽‍🔬")).isEqualTo(font.width("🇫🇷")).isEqualTo(12.5);
  }
}
