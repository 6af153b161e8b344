package io.d3j.data;

import static io.d3j.data.Data.csv;
import static io.d3j.data.Data.csvStream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.array.Limit;
import io.d3j.array.LimitExceededException;
import io.d3j.array.Limits;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowStreamTest {
  private static final int ROWS = 30_000;

  private record Item(int id, String note, double price) {}

  /** Over two blocks, with line ends inside quotes, and ASCII until the last row. */
  private static String large() {
    var text = new StringBuilder("Stock\r\n\r\nid;note;price\r\n");
    for (int i = 0; i < ROWS; i++) {
      text.append(i).append(";\"a \"\"b\"\"\r\n").append("x".repeat(i % 120)).append("\";1,5\r\n");
    }
    return text.append("-1;café;1,234\r\n").toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16"})
  void givesTheRowsThatLoadingDoesWhateverTheSizeLimit(String charset) {
    String text = large();
    Source source = Source.of(new ByteArrayInputStream(text.getBytes(Charset.forName(charset))));
    try (Stream<Item> stream =
        csvStream(source.limits(Limits.DEFAULT.with(Limit.INPUT_BYTES, 1_500_000)), Item.class)) {
      List<Item> items = stream.toList();
      assertThat(items.get(ROWS)).isEqualTo(new Item(-1, "café", 1.234));
      assertThat(items).isEqualTo(csv(Source.ofText(text), Item.class));
    }
  }

  @Test
  void countsLinesAcrossBlocks() {
    try (Stream<Item> stream = csvStream(Source.ofText(large() + "oops;x;1"), Item.class)) {
      assertThatThrownBy(stream::toList).hasMessageContaining("line " + (2 * ROWS + 5) + ",");
    }
  }

  @Test
  void refusesARowThatNeverEnds() {
    Source source =
        Source.ofText("a,b\n1,2\n\"" + "x\n".repeat(1_000_000))
            .limits(Limits.DEFAULT.with(Limit.INPUT_BYTES, 100_000));
    try (Stream<Row> stream = csvStream(source)) {
      assertThatThrownBy(stream::toList)
          .isInstanceOf(LimitExceededException.class)
          .hasMessageContaining("line 3");
    }
  }
}
