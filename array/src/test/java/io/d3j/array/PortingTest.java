package io.d3j.array;

import static io.d3j.array.ArrayOps.ascending;
import static io.d3j.array.ArrayOps.bin;
import static io.d3j.array.ArrayOps.bisector;
import static io.d3j.array.ArrayOps.cross;
import static io.d3j.array.ArrayOps.cumsum;
import static io.d3j.array.ArrayOps.descending;
import static io.d3j.array.ArrayOps.deviation;
import static io.d3j.array.ArrayOps.every;
import static io.d3j.array.ArrayOps.extent;
import static io.d3j.array.ArrayOps.filter;
import static io.d3j.array.ArrayOps.greatest;
import static io.d3j.array.ArrayOps.groupSort;
import static io.d3j.array.ArrayOps.index;
import static io.d3j.array.ArrayOps.least;
import static io.d3j.array.ArrayOps.map;
import static io.d3j.array.ArrayOps.max;
import static io.d3j.array.ArrayOps.mean;
import static io.d3j.array.ArrayOps.median;
import static io.d3j.array.ArrayOps.min;
import static io.d3j.array.ArrayOps.pairs;
import static io.d3j.array.ArrayOps.permute;
import static io.d3j.array.ArrayOps.quantile;
import static io.d3j.array.ArrayOps.range;
import static io.d3j.array.ArrayOps.rank;
import static io.d3j.array.ArrayOps.reduce;
import static io.d3j.array.ArrayOps.rollup;
import static io.d3j.array.ArrayOps.rollups;
import static io.d3j.array.ArrayOps.shuffle;
import static io.d3j.array.ArrayOps.some;
import static io.d3j.array.ArrayOps.sort;
import static io.d3j.array.ArrayOps.sum;
import static io.d3j.array.ArrayOps.ticks;
import static io.d3j.array.ArrayOps.union;
import static io.d3j.array.ArrayOps.variance;
import static io.d3j.array.ArrayOps.zip;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Call sites from D3's examples, which must compile with no cast or type witness. */
class PortingTest {
  record Day(Instant date, String weather, double heat, int visits, @Nullable Double rain) {}

  private static final List<Day> DAYS =
      List.of(
          new Day(Instant.ofEpochSecond(0), "sun", 21.5, 3, null),
          new Day(Instant.ofEpochSecond(100), "rain", 12, 1, 4.0),
          new Day(Instant.ofEpochSecond(200), "rain", 14, 8, 2.0));

  @Test
  void numericExtremesAreDoublesWhateverTheAccessorGives() {
    double most = max(DAYS, d -> d.visits());
    assertArrayEquals(
        new double[] {8, 21.5, 2, 2, 1},
        new double[] {
          most,
          Math.max(0, max(DAYS, Day::heat)),
          min(DAYS, d -> d.rain()),
          max(DAYS, (d, i) -> i),
          min(List.of(1, 2))
        });
    assertEquals(3, mean(DAYS, Day::rain));
    assertEquals(Double.NaN, max(filter(DAYS, d -> d.heat() > 99), d -> d.visits()));
  }

  @Test
  void datesAndTextHaveExtremesToo() {
    Instant last = max(DAYS, Day::date);
    assertEquals(Instant.ofEpochSecond(200), last);
    assertEquals("rain", min(DAYS, (Day d) -> d.weather()));
    assertEquals("b", max(List.of("a", "b")));
    List<Instant> span = extent(DAYS, d -> d.date());
    assertEquals(List.of(Instant.EPOCH, Instant.ofEpochSecond(200)), span);
    Iterable<? extends Number> domain = extent(DAYS, d -> d.heat());
    assertEquals(List.of(12.0, 21.5), domain);
  }

  @Test
  void nestedGroupsAreMapsAllTheWayDown() {
    Map<String, Map<Boolean, Integer>> counts =
        rollup(DAYS, v -> v.size(), d -> d.weather(), d -> d.visits() > 2);
    assertEquals(Map.of("sun", Map.of(true, 1), "rain", Map.of(false, 1, true, 1)), counts);
    Map<String, Map<Integer, Day>> days = index(DAYS, Day::weather, Day::visits);
    assertEquals(DAYS.get(2), days.get("rain").get(8));
  }

  @Test
  void barChart() {
    var shares = rollups(DAYS, v -> v.size() / 4.0, d -> d.weather());
    shares.sort((a, b) -> descending(a.getValue(), b.getValue()));
    assertEquals(List.of("rain", "sun"), map(shares, d -> d.getKey()));
    assertEquals(0.5, max(shares, d -> d.getValue()));
    assertEquals(0.5, max(shares, Map.Entry::getValue));
    assertEquals(
        List.of("rain", "sun"), groupSort(DAYS, g -> -sum(g, d -> d.visits()), d -> d.weather()));
  }

  @Test
  void streamgraph() {
    var byDate = index(DAYS, d -> d.date(), d -> d.weather());
    assertEquals(Map.of("sun", DAYS.get(0)), byDate.get(Instant.EPOCH));
    assertEquals(Set.of("sun", "rain"), union(map(DAYS, d -> d.weather())));
  }

  @Test
  void histogram() {
    var bins = bin().value((Day d) -> d.heat()).thresholds(2).apply(DAYS);
    assertEquals(10, bins.get(0).x0());
    assertEquals(2, max(bins, d -> d.length()));
    assertEquals("rain", bins.get(0).get(0).weather());
    assertEquals(3, bin().value(Day::heat).thresholds(range(0, 30, 5)).apply(DAYS).size());
    assertEquals(
        10, bin().domain(0, 1).thresholds(range(0, 1, 0.1)).apply(new double[] {0.5}).size());
    assertEquals(
        2,
        bin().thresholds((values, low, high) -> List.of((low + high) / 2)).apply(range(9)).size());
  }

  @Test
  void chordMatrix() {
    int n = extent(DAYS, d -> d.visits()).get(1) + 1;
    assertEquals(9, map(range(n), i -> new double[n]).size());
    Comparator<? super Double> subgroups = descending;
    assertEquals(List.of(2.0, 1.0), sort(List.of(1.0, 2.0), subgroups));
  }

  @Test
  void tooltip() {
    assertEquals(1, bisector(Day::date).center(DAYS, Instant.ofEpochSecond(140)));
    assertEquals(
        2,
        bisector((Day d, Instant x) -> d.date().compareTo(x))
            .right(DAYS, Instant.ofEpochSecond(100)));
    assertEquals(1, bisector(descending).left(List.of(3, 2, 1), 2));
    assertEquals(DAYS.get(1), least(DAYS, d -> Math.abs(d.heat() - 11)));
    assertEquals(DAYS.get(2), greatest(DAYS, (a, b) -> ascending(a.visits(), b.visits())));
  }

  @Test
  void rangesAreData() {
    assertEquals(List.of(1, 3), filter(range(4), d -> d % 2 == 1));
    assertEquals(
        List.of(DAYS.get(1), DAYS.get(2), DAYS.get(0)),
        permute(DAYS, sort(range(3), i -> DAYS.get(i).heat())));
    assertEquals(List.of("0a", "1a"), cross(range(2), List.of("a"), (i, s) -> i + s));
    assertEquals(List.of(0.5, 0.5), pairs(ticks(0, 1, 2), (a, b) -> b - a));
    assertEquals(12, reduce(DAYS, (total, d) -> total + d.visits(), 0));
    assertEquals(6, reduce(range(4), (a, b) -> a + b));
    assertTrue(every(DAYS, (d, i) -> d.date().getEpochSecond() == 100L * i));
    assertFalse(some(DAYS, d -> d.visits() > 8));
    assertEquals(range(9), sort(shuffle(range(9))));
    assertArrayEquals(
        new double[][] {{1, 3}, {2, 4}}, zip(new double[] {1, 2}, new double[] {3, 4, 5}));
  }

  @Test
  void comparatorsMaySubtract() {
    assertEquals(
        List.of(21.5, 14.0, 12.0), map(sort(DAYS, (a, b) -> b.heat() - a.heat()), Day::heat));
    assertEquals(DAYS.get(1), least(DAYS, (a, b) -> a.heat() - b.heat()));
    assertEquals(DAYS.get(2), greatest(DAYS, (a, b) -> a.visits() - b.visits()));
    assertArrayEquals(new double[] {2, 0, 1}, rank(DAYS, (a, b) -> (a.heat() - b.heat()) / 100));
    assertArrayEquals(new double[] {0.2, 0.1}, sort(new double[] {0.1, 0.2}, (a, b) -> b - a));
    assertEquals(
        List.of("sun", "rain"),
        groupSort(DAYS, (a, b) -> sum(a, Day::heat) - sum(b, Day::heat), d -> d.weather()));
  }

  @Test
  void binsTakeTheirTypeFromTheData() {
    assertEquals("rain", bin().thresholds(2).apply(DAYS, d -> d.heat()).get(0).get(0).weather());
    int first = bin().apply(List.of(1, 2)).get(0).get(0);
    assertEquals(1, first);
    Binner<Day> declared = bin();
    assertEquals(12, declared.value(d -> d.heat()).apply(DAYS).get(0).get(0).heat());
  }

  @Test
  void arraysOfWholeNumbersAreSummarised() {
    int[] counts = {1, 3, 5};
    assertArrayEquals(
        new double[] {3, 4, 2, 2},
        new double[] {median(counts), variance(counts), deviation(counts), quantile(counts, 0.25)});
    assertArrayEquals(new double[] {1, 4, 9}, cumsum(counts));
    assertEquals(List.of(List.of(1), List.of(3, 5)), bin().thresholds(List.of(2)).apply(counts));
  }

  @Test
  void aBinnersAccessorAppliesToPlainNumbersToo() {
    var bins = bin().value((Double d) -> -d).thresholds(List.of(-2)).apply(new double[] {1, 3});
    assertEquals(List.of(List.of(3.0), List.of(1.0)), bins);
  }
}
