package io.d3j.array.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.d3j.array.NumberComparator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StableSortTest {
  @Test
  void agreesWithTheJdksStableSortAtEveryLength() {
    var random = new Random(1);
    Comparator<Integer> byTens = Comparator.comparing(d -> d / 10);
    for (int length = 0; length < 200; length++) {
      List<Integer> items = new ArrayList<>(random.ints(length, 0, 200).boxed().toList());
      List<Integer> expected = items.stream().sorted(byTens).toList();
      Integer[] array = items.toArray(new Integer[0]);
      StableSort.sort(items, byTens);
      StableSort.sort(array, byTens);
      assertEquals(expected, items);
      assertEquals(expected, Arrays.asList(array));
    }
  }

  @Test
  void losesNothingWhenDifferencesAreNaN() {
    List<Double> given =
        new Random(2).doubles(5000).mapToObj(d -> d < 0.2 ? Double.NaN : d).toList();
    List<Double> items = new ArrayList<>(given);
    NumberComparator<Double> order = (a, b) -> a - b;
    StableSort.sort(items, order);
    assertEquals(given.stream().sorted().toList(), items.stream().sorted().toList());
  }

  @Test
  void aComparatorThatThrowsChangesNothing() {
    Integer[] items = {3, 2, 1, null};
    assertThrows(NullPointerException.class, () -> StableSort.sort(items, Integer::compare));
    assertEquals(Arrays.asList(3, 2, 1, null), Arrays.asList(items));
  }
}
