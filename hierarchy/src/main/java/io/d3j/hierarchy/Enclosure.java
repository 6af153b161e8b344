package io.d3j.hierarchy;

import io.d3j.array.ArrayOps;
import java.util.function.DoubleSupplier;

/**
 * The smallest circle around circles: Matoušek, Sharir and Welzl, "A Subexponential Bound for
 * Linear Programming" (1996). The answer is fixed by a basis of at most three circles, which takes
 * in each circle that is found outside.
 */
final class Enclosure {
  /** Far more than exact arithmetic needs; only rounding that goes in circles gets here. */
  private static final int MAX_BASIS_CHANGES = 10_000;

  // A fixed seed, so that layouts repeat and equal D3's.
  private final DoubleSupplier random = ArrayOps.randomLcg(1);
  private final Disc result = new Disc();
  private final Disc trial = new Disc();
  private final Disc[] basis = new Disc[3];

  /** Around the newest circle and each member of the basis. */
  private final Disc[] pairs = {new Disc(), new Disc(), new Disc()};

  private int basisSize;

  /** Shuffles the first {@code count} circles and encloses them. The result is reused. */
  Disc of(Disc[] circles, int count) {
    for (int last = count - 1; last >= 0; last--) {
      int chosen = (int) (random.getAsDouble() * (last + 1));
      Disc swapped = circles[last];
      circles[last] = circles[chosen];
      circles[chosen] = swapped;
    }
    accept(circles[0], 1, circles[0]);
    int changes = 0;
    int i = 1;
    while (i < count) {
      if (result.covers(circles[i])) {
        i++;
      } else if (changes++ < MAX_BASIS_CHANGES && takeIn(circles[i])) {
        i = 0;
      } else {
        return growAround(circles, count);
      }
    }
    return result;
  }

  /** Finds the smallest basis that holds a new circle and covers the old basis, if any does. */
  private boolean takeIn(Disc circle) {
    if (coversBasis(circle)) {
      return accept(circle, 1, circle);
    }
    for (int i = 0; i < basisSize; i++) {
      pairs[i].surround(basis[i], circle);
    }
    for (int i = 0; i < basisSize; i++) {
      if (circle.misses(basis[i]) && coversBasis(pairs[i])) {
        basis[0] = basis[i];
        return accept(circle, 2, pairs[i]);
      }
    }
    for (int i = 0; i < basisSize; i++) {
      for (int j = i + 1; j < basisSize; j++) {
        Disc a = basis[i];
        Disc b = basis[j];
        boolean needsAllThree =
            pairs[i].misses(b) && pairs[j].misses(a) && trial.surround(a, b).misses(circle);
        if (needsAllThree && coversBasis(trial.surround(a, b, circle))) {
          basis[0] = a;
          basis[1] = b;
          return accept(circle, 3, trial);
        }
      }
    }
    return false;
  }

  private boolean accept(Disc newest, int size, Disc around) {
    basis[size - 1] = newest;
    basisSize = size;
    result.set(around.x, around.y, around.r);
    return true;
  }

  private boolean coversBasis(Disc circle) {
    for (int i = 0; i < basisSize; i++) {
      if (!circle.covers(basis[i])) {
        return false;
      }
    }
    return true;
  }

  /** When rounding leaves no basis, keeps the centre reached and widens the circle to fit. */
  private Disc growAround(Disc[] circles, int count) {
    for (int i = 0; i < count; i++) {
      result.r = Math.max(result.r, Math.sqrt(result.squaredDistance(circles[i])) + circles[i].r);
    }
    return result;
  }
}
