package io.d3j.plot;

import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.data.Data;
import io.d3j.data.Row;
import io.d3j.time.Times;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class TextValuesTest {
  private static final String CSV =
      """
     k,v,day
     a,9,2020-01-01
     a,10,2020-02-11
     a,11,2020-02-12
     a,12,2020-02-13
     a,100,2020-03-05
     b,20,2020-06-01
     b,,2020-07-01
     """;

  @Test
  void whatCalculatesReadsTextAsAutoTypeWould() {
    List<Function<List<Row>, Mark>> charts =
        List.of(
            rows -> Plot.boxX(rows).x("v").y("k"),
            rows -> Plot.rectY(rows).x("day").transform(Plot.binX()),
            rows -> Plot.rect(rows).x("day").y1(0).y2(1).interval(Times.utcDay),
            rows ->
                Plot.barY(rows)
                    .x("k")
                    .y("v")
                    .transform(Plot.groupX().y(Reducer.MAX))
                    .sort(ScaleName.X, "-y"),
            rows -> Plot.dot(rows).x("k").transform(Plot.selectMax("size")).channel("size", "v"),
            rows -> Plot.barY(rows).x("k").y("v").sort("v"));
    for (var chart : charts) {
      assertThat(chart.apply(Data.csvParse(CSV)).plot().toSvg())
          .isEqualTo(chart.apply(Data.csvParse(CSV, Data.autoType)).plot().toSvg());
    }
  }

  @Test
  void textThatAContinuousScaleCannotReadGetsAWarning() {
    var svg =
        Plot.dotX(List.of("Jan 1 2000"))
            .plot(p -> p.x(x -> x.type(ScaleType.UTC)).onWarning(w -> {}));
    assertThat(svg.datum().warnings())
        .singleElement()
        .asString()
        .contains("Jan 1 2000", "utcParse");
  }
}
