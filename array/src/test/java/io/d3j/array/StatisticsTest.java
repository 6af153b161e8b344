package io.d3j.array;

import static io.d3j.array.ArrayOps.bisectCenter;
import static io.d3j.array.ArrayOps.bisectLeft;
import static io.d3j.array.ArrayOps.bisectRight;
import static io.d3j.array.ArrayOps.count;
import static io.d3j.array.ArrayOps.cumsum;
import static io.d3j.array.ArrayOps.descending;
import static io.d3j.array.ArrayOps.deviation;
import static io.d3j.array.ArrayOps.extent;
import static io.d3j.array.ArrayOps.fcumsum;
import static io.d3j.array.ArrayOps.fsum;
import static io.d3j.array.ArrayOps.greatestIndex;
import static io.d3j.array.ArrayOps.leastIndex;
import static io.d3j.array.ArrayOps.map;
import static io.d3j.array.ArrayOps.max;
import static io.d3j.array.ArrayOps.maxIndex;
import static io.d3j.array.ArrayOps.mean;
import static io.d3j.array.ArrayOps.median;
import static io.d3j.array.ArrayOps.medianIndex;
import static io.d3j.array.ArrayOps.min;
import static io.d3j.array.ArrayOps.minIndex;
import static io.d3j.array.ArrayOps.mode;
import static io.d3j.array.ArrayOps.quantile;
import static io.d3j.array.ArrayOps.quantileIndex;
import static io.d3j.array.ArrayOps.quantileSorted;
import static io.d3j.array.ArrayOps.quickselect;
import static io.d3j.array.ArrayOps.randomLcg;
import static io.d3j.array.ArrayOps.rank;
import static io.d3j.array.ArrayOps.shuffler;
import static io.d3j.array.ArrayOps.sort;
import static io.d3j.array.ArrayOps.sum;
import static io.d3j.array.ArrayOps.variance;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StatisticsTest {

  @Test
  void summariesOfArraysEqualD3s() {
    Expected.forEachCase(
        "statistics",
        c -> {
          double[] values = c.get("values").numbers();
          c.get("min").assertEqualTo(min(values));
          c.get("max").assertEqualTo(max(values));
          c.get("minIndex").assertEqualTo(minIndex(values));
          c.get("maxIndex").assertEqualTo(maxIndex(values));
          c.get("leastIndex").assertEqualTo(leastIndex(values));
          c.get("greatestIndex").assertEqualTo(greatestIndex(values));
          c.get("extent").assertEqualTo(extent(values));
          c.get("count").assertEqualTo(count(values));
          c.get("sum").assertEqualTo(sum(values));
          c.get("fsum").assertEqualTo(fsum(values));
          c.get("cumsum").assertEqualTo(cumsum(values));
          c.get("fcumsum").assertEqualTo(fcumsum(values));
          c.get("mean").assertEqualTo(mean(values));
          c.get("variance").assertEqualTo(variance(values));
          c.get("deviation").assertEqualTo(deviation(values));
          c.get("median").assertEqualTo(median(values));
          c.get("medianIndex").assertEqualTo(medianIndex(values));
          c.get("mode").assertEqualTo(mode(values));
          c.get("rank").assertEqualTo(rank(values));
          c.get("sort").assertEqualTo(sort(values));

          c.get("descending").assertEqualTo(sort(values, descending));
          c.get("quantile").assertEqualTo(quantile(values, c.get("p").number()));
          c.get("quantileIndex").assertEqualTo(quantileIndex(values, c.get("p").number()));
          assertArrayEquals(c.get("values").numbers(), values);
        });
  }

  @Test
  void summariesThroughAccessorsEqualD3s() {
    Expected.forEachCase(
        "statistics",
        c -> {
          List<Json> data = c.get("values").list();
          c.get("min").assertEqualTo(min(data, d -> d.number()));
          c.get("max").assertEqualTo(max(data, d -> d.number()));
          c.get("minIndex").assertEqualTo(minIndex(data, d -> d.number()));
          c.get("maxIndex").assertEqualTo(maxIndex(data, d -> d.number()));
          c.get("leastIndex").assertEqualTo(leastIndex(data, d -> d.number()));
          c.get("greatestIndex").assertEqualTo(greatestIndex(data, d -> d.number()));
          c.get("extent").assertEqualTo(extent(data, d -> d.number()));
          c.get("count").assertEqualTo(count(data, d -> d.number()));
          c.get("fsum").assertEqualTo(fsum(data, d -> d.number()));
          c.get("cumsum").assertEqualTo(cumsum(data, d -> d.number()));
          c.get("mean").assertEqualTo(mean(data, d -> d.number()));
          c.get("deviation").assertEqualTo(deviation(data, d -> d.number()));
          c.get("median").assertEqualTo(median(data, d -> d.number()));
          c.get("mode").assertEqualTo(mode(data, d -> d.number()));
          c.get("rank").assertEqualTo(rank(data, d -> d.number()));

          c.get("quantileSorted")
              .assertEqualTo(
                  quantileSorted(c.get("sorted").list(), c.get("p").number(), d -> d.number()));
        });
  }

  @Test
  void quickselectLeavesD3sArrangement() {
    Expected.forEachCase(
        "statistics",
        c -> {
          int k = c.get("k").integer();
          c.get("quickselect").assertEqualTo(quickselect(c.get("values").numbers(), k));
          c.get("quickselect")
              .assertEqualTo(quickselect(map(c.get("values").list(), Json::number), k));
        });
  }

  @Test
  void seededShufflesEqualD3s() {
    Expected.forEachCase(
        "statistics",
        c ->
            c.get("shuffled")
                .assertEqualTo(
                    shuffler(randomLcg(c.get("p").number()))
                        .apply(
                            c.get("sorted").numbers(),
                            c.get("low").integer(),
                            c.get("high").integer())));
  }

  @Test
  void bisectionsOfArraysAndListsEqualD3s() {
    Expected.forEachCase(
        "statistics",
        c -> {
          double[] array = c.get("sorted").numbers();
          List<Double> list = Columns.boxed(array);
          double x = c.get("sought").number();
          int low = c.get("low").integer();
          int high = c.get("high").integer();
          c.get("bisections")
              .assertEqualTo(
                  List.of(
                      bisectLeft(array, x),
                      bisectLeft(array, x, low, high),
                      bisectRight(array, x),
                      bisectRight(array, x, low, high),
                      bisectCenter(array, x),
                      bisectCenter(array, x, low, high)));
          c.get("bisections")
              .assertEqualTo(
                  List.of(
                      bisectLeft(list, x),
                      bisectLeft(list, x, low, high),
                      bisectRight(list, x),
                      bisectRight(list, x, low, high),
                      bisectCenter(list, x),
                      bisectCenter(list, x, low, high)));
        });
  }

  @Property(seed = "1", tries = 200)
  void fsumIsTheExactSumRoundedOnce(@ForAll long seed) {
    var random = randomLcg((int) seed);
    double[] values = new double[50];
    var exact = BigDecimal.ZERO;
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.scalb(random.apply() - 0.5, (int) (random.apply() * 400) - 200);
      exact = exact.add(new BigDecimal(values[i]));
    }
    assertEquals(Double.parseDouble(exact.toString()), fsum(values));
  }

  @Test
  void valuesWithNoOrderAreNamed() {
    var error = assertThrows(IllegalArgumentException.class, () -> sort(List.<Object>of("a", 1)));
    assertTrue(String.valueOf(error.getMessage()).contains("\"a\" (String)"));
  }
}
