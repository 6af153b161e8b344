package io.d3j.gallery;

import static io.d3j.D3.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.conformance.Expected;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class GalleryTest {
  @TempDir static Path folder;

  @BeforeAll
  static void drawEverything() throws IOException {
    Gallery.write(folder);
  }

  @Test
  void portsAreWhatD3Draws() {
    Expected.forEachCase(
        "charts",
        c ->
            SvgTrees.assertSame(
                parseXml(c.get("svg").string()),
                svg(folder.resolve(c.get("name").string() + ".svg")),
                ""));
  }

  @Test
  void theIndexShowsEveryPictureBesideItsSource() {
    var sections = select(html(folder.resolve("index.html"))).selectAll("section");
    assertThat(sections.size()).isEqualTo(Catalog.EXAMPLES.size());
    for (Element section : sections) {
      assertThat(folder.resolve(select(section).select("[src]").attr("src"))).isNotEmptyFile();
      assertThat(select(section).select("code").text()).contains("draw(").doesNotContain("import ");
    }
  }

  @Test
  void theTableCountsEveryDayOnce() {
    var page = select(html(folder.resolve("weatherTable.html")));
    assertThat(page.selectAll("tbody tr").size()).isEqualTo(12);
    assertThat(sum(page.selectAll("td"), cell -> Integer.parseInt(cell.getTextContent())))
        .isEqualTo(1461);
  }
}
