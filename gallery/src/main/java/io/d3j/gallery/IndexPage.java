package io.d3j.gallery;

import static io.d3j.D3.*;

import io.d3j.selection.Selection;
import java.util.List;

/** The page that shows each picture beside its source. */
final class IndexPage {
  /** An example, and the name of the file that it was written to. */
  record Entry(Example example, String file) {}

  private IndexPage() {}

  static Selection<?> of(List<Entry> entries) {
    var page = select(html(Assets.beside(IndexPage.class, "index.html")));
    page.select("nav")
        .selectAll("a")
        .data(entries)
        .join("a")
        .attr("href", d -> "#" + d.example().name())
        .text(d -> d.example().name());
    var section =
        page.select("main")
            .selectAll("section")
            .data(entries)
            .join("section")
            .attr("id", d -> d.example().name());
    section.append("h2").text(d -> d.example().name());
    section
        .filter(d -> d.file().endsWith(".svg"))
        .append("img")
        .attr("src", Entry::file)
        .attr("alt", d -> d.example().name())
        .attr("loading", "lazy");
    section
        .filter(d -> d.file().endsWith(".html"))
        .append("iframe")
        .attr("src", Entry::file)
        .attr("title", d -> d.example().name());
    section.append("pre").append("code").text(d -> d.example().source());
    return page;
  }
}
