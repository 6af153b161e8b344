package io.d3j.dom;

import static io.d3j.dom.Documents.html;
import static io.d3j.dom.Documents.svg;
import static io.d3j.dom.Documents.xml;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The calls that D3's examples make on loaded documents. */
class PortingTest {
  @Test
  void loadedDocumentsAnswerAsABrowsersDo(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("icon.svg"),
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 8 8'><path id='a' d='M0,0'/></svg>");
    assertThat(svg(file).getElementById("a").getAttribute("d")).isEqualTo("M0,0");
    assertThat(xml(file.toUri()).getElementsByTagName("path").getLength()).isEqualTo(1);

    var page = html(file);
    var body = page.getElementsByTagName("body").item(0);
    body.appendChild(page.importNode(svg(file).getDocumentElement(), true));
    assertThat(body.getLastChild().isEqualNode(body.getFirstChild())).isTrue();
  }
}
