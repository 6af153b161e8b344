package io.d3j.selection;

import static io.d3j.dom.Documents.parseHtml;
import static io.d3j.selection.Selections.create;
import static io.d3j.selection.Selections.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  @TempDir Path folder;

  @Test
  void aSelectedDocumentIsWrittenAsAWholePage() {
    var page = select(parseHtml("<!DOCTYPE html><p id=a></p>"));
    page.select("#a").append("svg").attr("viewBox", 0, 0, 1, 1);
    assertThat(page.toHtml())
        .isEqualTo(
            "<!DOCTYPE html><html><head></head><body><p id=\"a\"><svg viewBox=\"0,0,1,1\"></svg></p></body></html>");
  }

  @Test
  void theExtensionChoosesTheMarkup() {
    var svg = create("svg");
    svg.writeTo(folder.resolve("a.svg"));
    svg.writeTo(folder.resolve("a.HTML"));
    assertThat(folder.resolve("a.svg")).hasContent(svg.toSvg());
    assertThat(folder.resolve("a.HTML")).hasContent("<svg></svg>");
    assertThatThrownBy(() -> svg.writeTo(folder.resolve("a.png")))
        .hasMessageContaining("d3j-export");
  }

  @Test
  void aStreamGetsTheMarkupOfItsElement() {
    var out = new ByteArrayOutputStream();
    create("div").call(div -> div.append("br")).writeTo(out);
    assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("<div><br></div>");
  }
}
