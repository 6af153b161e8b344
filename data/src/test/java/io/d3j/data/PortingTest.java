package io.d3j.data;

import static io.d3j.data.Data.autoType;
import static io.d3j.data.Data.csv;
import static io.d3j.data.Data.csvFormat;
import static io.d3j.data.Data.csvFormatRows;
import static io.d3j.data.Data.csvFormatValue;
import static io.d3j.data.Data.csvParse;
import static io.d3j.data.Data.csvParseRows;
import static io.d3j.data.Data.dsvFormat;
import static io.d3j.data.Data.json;
import static io.d3j.data.Data.text;
import static io.d3j.data.Data.tsvFormat;
import static io.d3j.data.Data.tsvParseRows;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.conformance.Datasets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Call sites from D3's examples, which must compile without casts or type witnesses. */
class PortingTest {
  private record Stock(String symbol, Instant date, double price) {}

  @Test
  void rowConversions() {
    Path file = Datasets.path("stocks.csv");
    var stocks =
        csvParse(
            text(file), d -> new Stock(d.string("symbol"), d.instant("date"), d.number("price")));
    assertThat(stocks.get(0))
        .isEqualTo(new Stock("MSFT", Instant.parse("2000-01-01T00:00:00Z"), 39.81));
    assertThat(csv(file, Stock.class)).isEqualTo(stocks);
    assertThat(csv(file, (d, i) -> i < 2 ? d.number("price") : null)).containsExactly(39.81, 36.35);
    assertThat(csv(file, (d, i, columns) -> d.string(columns.get(0))).get(0)).isEqualTo("MSFT");
    assertThat(csv(file, Data::autoType).get(0).get("price")).isEqualTo(39.81);
    assertThat(csv(file, d -> autoType(d)).columns()).containsExactly("symbol", "date", "price");
    stocks.sort((a, b) -> Double.compare(b.price(), a.price()));
    assertThat(stocks.get(0).symbol()).isEqualTo("GOOG");
  }

  @Test
  void rowsWithoutAHeader() {
    assertThat(csvParseRows("1,a", autoType).get(0)).containsExactly(1.0, "a");
    assertThat(tsvParseRows("1\ta", (d, i) -> d.get(1) + i)).containsExactly("a0");
    assertThat(dsvFormat("|").parseRows("1|a", d -> d.get(0))).containsExactly("1");
    assertThat(csvFormatRows(new String[][] {{"a", "b,c"}})).isEqualTo("a,\"b,c\"");
    assertThat(csvFormatValue(3.0)).isEqualTo("3");
    assertThat(tsvFormat(csvParse("a,b\n1,2"), List.of("b"))).isEqualTo("b\n2");
  }

  @Test
  void jsonAsATree() {
    var graph = json(Datasets.path("miserables.json"));
    assertThat(graph.get("nodes").get(0).string("name")).isEqualTo("Myriel");
    assertThat(json(Datasets.path("volcano.json")).get("values").numbers())
        .hasSize(87 * 61)
        .startsWith(103, 104);
    assertThat(csvFormat(graph.get("nodes"))).startsWith("name,group,index\nMyriel,1,0\n");
  }

  @Test
  void jsonAsRecords() {
    record Node(String name, int group) {}
    record Link(int source, int target, double value) {}
    record Graph(List<Node> nodes, List<Link> links) {}
    record Penguin(String species, Double bodyMass, @From("Beak Length (mm)") double beak) {}
    record Flare(int id, String name, Integer parent, double size) {}
    @SuppressWarnings("ArrayRecordComponent") // Arrays are what contours take.
    record Volcano(int width, int height, double[] values) {}
    record Month(String series, Instant date) {}

    assertThat(json(Datasets.path("miserables.json"), Graph.class).links()).hasSize(254);
    assertThat(json(Datasets.path("penguins.json")).list(Penguin.class))
        .startsWith(new Penguin("Adelie", 3750.0, 39.1))
        .contains(new Penguin("Adelie", null, Double.NaN));
    assertThat(json(Datasets.path("flare.json"), Flare[].class)[0])
        .isEqualTo(new Flare(1, "flare", null, Double.NaN));
    assertThat(json(Datasets.path("volcano.json"), Volcano.class).values()).startsWith(103, 104);
    assertThat(json(Datasets.path("unemployment-across-industries.json"), Month[].class)[0].date())
        .isEqualTo("2000-01-01T08:00:00Z");
  }
}
