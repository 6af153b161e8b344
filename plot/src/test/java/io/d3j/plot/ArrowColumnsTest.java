package io.d3j.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.selection.Selection;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.DateDayVector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.TimeStampMicroVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.dictionary.DictionaryEncoder;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.junit.jupiter.api.Test;

class ArrowColumnsTest {
  @Test
  void anArrowTableDrawsAsItsArraysDo() {
    try (var memory = new RootAllocator();
        var size = new Float8Vector("size", memory);
        var count = new IntVector("count", memory);
        var kind = new VarCharVector("kind", memory);
        var day = new DateDayVector("day", memory);
        var time = new TimeStampMicroVector("time", memory)) {
      for (int i = 0; i < 3; i++) {
        size.setSafe(i, i + 0.5);
        count.setSafe(i, 7 - i);
        kind.setSafe(i, ("é" + i % 2).getBytes(StandardCharsets.UTF_8));
        day.setSafe(i, 19_000 + i);
        time.setSafe(i, 1_000_000L * i);
      }
      size.setNull(1);
      var table = VectorSchemaRoot.of(size, count, kind, day, time);
      table.setRowCount(3);
      var arrays =
          Plot.columns()
              .add("size", new double[] {0.5, Double.NaN, 2.5})
              .add("count", new long[] {7, 6, 5})
              .add("kind", new String[] {"é0", "é1", "é0"})
              .add("day", IntStream.range(19_000, 19_003).mapToObj(LocalDate::ofEpochDay).toList())
              .addTimes("time", new long[] {0, 1000, 2000});
      Function<Columns, Selection<PlotInfo>> draw =
          columns ->
              Plot.dot(columns)
                  .x("day")
                  .y("time")
                  .r("size")
                  .opacity("count")
                  .fill("kind")
                  .tip(true)
                  .plot();
      assertThat(draw.apply(ArrowColumns.of(table)).selectAll("circle").size()).isEqualTo(2);
      assertThat(draw.apply(ArrowColumns.of(table)).toSvg()).isEqualTo(draw.apply(arrays).toSvg());
    }
  }

  @Test
  void dictionariesAreDecoded() {
    try (var memory = new RootAllocator();
        var words = new VarCharVector("kind", memory)) {
      words.setSafe(0, "up".getBytes(StandardCharsets.UTF_8));
      words.setSafe(1, "down".getBytes(StandardCharsets.UTF_8));
      words.setValueCount(2);
      var dictionary = new Dictionary(words, new DictionaryEncoding(1, false, null));
      try (var table =
          VectorSchemaRoot.of((IntVector) DictionaryEncoder.encode(words, dictionary))) {
        var columns =
            ArrowColumns.of(table, new DictionaryProvider.MapDictionaryProvider(dictionary));
        assertThat(Plot.dot(columns).x("kind").plot().datum().domain(ScaleName.X))
            .containsExactly("down", "up");
        assertThatThrownBy(() -> Plot.dot(ArrowColumns.of(table)).x("kind").plot())
            .hasMessageContaining("dictionary-encoded");
      }
    }
  }
}
