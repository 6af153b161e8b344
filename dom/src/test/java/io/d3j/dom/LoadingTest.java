package io.d3j.dom;

import static io.d3j.dom.Documents.html;
import static io.d3j.dom.Documents.parseXml;
import static io.d3j.dom.Documents.svg;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.array.Limit;
import io.d3j.array.LimitExceededException;
import io.d3j.array.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class LoadingTest {
  private static InputStream bytes(String text, String charset) {
    return new ByteArrayInputStream(text.getBytes(Charset.forName(charset)));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, é😀",
    "UTF-16, é😀",
    "UTF-16LE, é",
    "windows-1252, é€",
    "ISO-8859-2, Łódź",
    "Shift_JIS, 東京"
  })
  void theDeclaredEncodingIsRead(String charset, String text) {
    String xml = "<?xml version='1.0' encoding='" + charset + "'?><svg>" + text + "</svg>";
    assertThat(svg(bytes(xml, charset)).getDocumentElement().getTextContent()).isEqualTo(text);
    String page = "<!-- <meta charset=koi8-r> --><meta charset=" + charset + "><p>" + text;
    assertThat(Markup.HTML.toString(html(bytes(page, charset))))
        .containsIgnoringCase("<head><meta charset=\"utf-8\">")
        .contains("<p>" + text + "</p>");
  }

  @Test
  void anSvgWithADoctypeAndEntitiesOpensWithoutItsDtd(@TempDir Path folder) throws IOException {
    Path dtd = Files.writeString(folder.resolve("svg11.dtd"), "<!ATTLIST svg read CDATA 'yes'>");
    String xml =
        "<!DOCTYPE svg PUBLIC '-//W3C//DTD SVG 1.1//EN' '"
            + dtd.toUri()
            + "' [<!ENTITY ns 'urn:a'>]>"
            + "<svg xmlns='&ns;' id='&eacute;'>&nbsp;&LT;<![CDATA[<&b;>]]></svg>";
    Element svg = svg(Files.writeString(folder.resolve("a.svg"), xml).toUri()).getDocumentElement();
    assertThat(Markup.SVG.toString(svg))
        .isEqualTo("<svg xmlns=\"urn:a\" id=\"é\">\u00A0&lt;&lt;&amp;b;&gt;</svg>");
  }

  @Test
  void externalEntitiesAreNeverRead(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "<!ENTITY e 'read'>");
    assertThatThrownBy(
            () -> parseXml("<!DOCTYPE a [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><a>&e;</a>"))
        .hasMessageContaining("&e; is undeclared or external");
    assertThatThrownBy(
            () ->
                parseXml(
                    "<!DOCTYPE a [<!ENTITY % p SYSTEM '" + other.toUri() + "'>%p;]><a>&e;</a>"))
        .hasMessageStartingWith("Invalid XML");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<a>&unknown;</a>", "<a b='&unknown;'/>"})
  void anUndeclaredEntityIsRefusedAndNotDropped(String root) {
    assertThatThrownBy(() -> parseXml("<!DOCTYPE a SYSTEM 'a.dtd'>" + root))
        .hasMessageContaining("&unknown;");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "lol"})
  void entityExpansionIsLimited(String seed) {
    var xml = new StringBuilder("<!DOCTYPE a [<!ENTITY e0 '" + seed + "'>");
    for (int i = 1; i <= 9; i++) {
      xml.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
    }
    assertThatThrownBy(
            () ->
                parseXml(
                    xml + "]><a>&e9;</a>", Limits.DEFAULT.with(Limit.ENTITY_EXPANSION, 100_000)))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("ENTITY_EXPANSION");
  }

  @Test
  void nestingIsLimitedAndTheLimitCanBeRaised() {
    String xml = "<g>".repeat(20_000) + "a" + "</g>".repeat(20_000);
    assertThatThrownBy(() -> parseXml(xml)).isInstanceOf(LimitExceededException.class);
    assertThat(
            parseXml(xml, Limits.DEFAULT.with(Limit.NESTING, 20_000))
                .getDocumentElement()
                .getTextContent())
        .isEqualTo("a");
  }

  @Test
  void errorsNameTheFileAndTheLine(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("broken.svg"), "<svg>\n<g></svg>");
    assertThatThrownBy(() -> svg(file))
        .hasMessageStartingWith("Invalid XML in " + file + " at line 2");
    assertThatThrownBy(() -> parseXml(" ")).hasMessageEndingWith("it is empty");
  }
}
