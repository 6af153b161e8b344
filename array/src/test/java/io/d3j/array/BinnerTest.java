package io.d3j.array;

import static io.d3j.array.ArrayOps.bin;
import static io.d3j.array.ArrayOps.map;
import static io.d3j.array.ArrayOps.range;
import static io.d3j.array.ArrayOps.thresholdFreedmanDiaconis;
import static io.d3j.array.ArrayOps.thresholdScott;
import static io.d3j.array.ArrayOps.thresholdSturges;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class BinnerTest {

  @Test
  void binsEqualD3s() {
    Map<String, ThresholdGenerator> rules =
        Map.of(
            "Sturges",
            thresholdSturges,
            "Scott",
            thresholdScott,
            "FreedmanDiaconis",
            thresholdFreedmanDiaconis);
    Expected.forEachCase(
        "bins",
        c -> {
          var binner = bin();
          Json thresholds = c.get("thresholds");
          if (thresholds.value() instanceof String name) {
            binner.thresholds(Objects.requireNonNull(rules.get(name)));
          } else if (thresholds.value() instanceof Double wanted) {
            binner.thresholds(wanted);
          } else {
            binner.thresholds(thresholds.numbers());
          }
          if (!c.get("domain").isNull()) {
            binner.domain(c.get("domain").numbers());
          }
          c.get("bins")
              .assertEqualTo(
                  map(binner.apply(c.get("values").numbers()), b -> List.of(b.x0(), b.x1(), b)));
        });
  }

  @Test
  void datesAreBinnedByDates() {
    List<Instant> days = map(range(5), i -> Instant.ofEpochSecond(86_400L * i));
    var bins = bin().thresholds(List.of(days.get(2))).apply(days);
    assertEquals(List.of(days.subList(0, 2), days.subList(2, 5)), bins);
    assertEquals(days.get(2), bins.get(1).x0Instant());
  }

  @Test
  void oneBinAcrossZeroKeepsTheExtent() {
    var bins = bin().thresholds(1).apply(List.of(-1, 9));
    assertEquals(
        List.of(List.of(-1.0, 0.0), List.of(0.0, 9.0)), map(bins, b -> List.of(b.x0(), b.x1())));
  }

  @Test
  void thresholdsOutOfOrderAreSorted() {
    assertEquals(
        List.of(List.of(0), List.of(3), List.of(9)),
        bin().thresholds(5, 1).apply(List.of(0, 3, 9)));
  }

  @Test
  void copiesAndThresholdsAreIndependent() {
    double[] cuts = {1, 2};
    var original = bin().thresholds(cuts);
    original.copy().domain(0, 1);
    cuts[0] = 99;
    assertEquals(3, original.apply(range(4)).size());
  }
}
