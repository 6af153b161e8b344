package io.d3j.array;

import static io.d3j.array.ArrayOps.map;
import static io.d3j.array.ArrayOps.randomBernoulli;
import static io.d3j.array.ArrayOps.randomBinomial;
import static io.d3j.array.ArrayOps.randomGamma;
import static io.d3j.array.ArrayOps.randomInt;
import static io.d3j.array.ArrayOps.randomIrwinHall;
import static io.d3j.array.ArrayOps.randomLcg;
import static io.d3j.array.ArrayOps.randomPoisson;
import static io.d3j.array.ArrayOps.range;
import static io.d3j.array.ArrayOps.union;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.d3j.conformance.Expected;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DistributionTest {
  // These go through pow, whose last bit differs between JavaScript engines.
  private static final Set<String> THROUGH_POW = Set.of("Pareto", "Weibull", "Gamma", "Beta");

  @Test
  void seededSequencesEqualD3s() {
    Expected.forEachCase(
        "random",
        c -> {
          String name = c.get("name").string();
          Distribution<?> family = family(name).source(randomLcg(c.get("seed").number()));
          List<Double> draws = new ArrayList<>();
          for (int length : new int[] {31, 10}) {
            Object generator = family.apply(c.get("given").numbers());
            for (int i = 0; i < length; i++) {
              draws.add(
                  generator instanceof RandomIntegers whole
                      ? (double) whole.apply()
                      : ((RandomNumbers) generator).apply());
            }
          }
          c.get("draws").assertCloseTo(draws, THROUGH_POW.contains(name) ? 1e-15 : 0);
        });
  }

  @Test
  void unseededIntegersCoverTheirRange() {
    var die = randomInt(1, 4);
    assertEquals(Set.of(1, 2, 3), union(map(range(1000), i -> die.apply())));
  }

  @Test
  void parametersOutOfRangeAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> randomBernoulli(2));
    assertThrows(IllegalArgumentException.class, () -> randomGamma(-1));
    assertThrows(IllegalArgumentException.class, () -> randomInt(1e12));
    assertThrows(IllegalArgumentException.class, () -> randomBinomial.apply(3));
    assertThrows(IllegalArgumentException.class, () -> randomPoisson(Double.POSITIVE_INFINITY));
    assertThrows(IllegalArgumentException.class, () -> randomIrwinHall(Double.POSITIVE_INFINITY));
  }

  private static Distribution<?> family(String name) {
    try {
      return (Distribution<?>) ArrayOps.class.getField("random" + name).get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}
