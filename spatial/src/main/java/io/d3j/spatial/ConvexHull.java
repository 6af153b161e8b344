package io.d3j.spatial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Andrew's monotone chain (1979). */
final class ConvexHull {
  private ConvexHull() {}

  static <P> @Nullable List<P> of(
      Iterable<P> points, ToDoubleFunction<? super P> x, ToDoubleFunction<? super P> y) {
    List<P> data = new ArrayList<>();
    points.forEach(data::add);
    double[] xy = Coordinates.flatten(data, Coordinates.<P>indexed(x), Coordinates.<P>indexed(y));
    int[] order = leftToRight(xy, i -> Coordinates.areFinite(xy[2 * i], xy[2 * i + 1]));
    if (order.length < 3) {
      return null;
    }
    IntList top = chain(xy, order, 1);
    IntList bottom = chain(xy, order, -1);
    List<P> hull = new ArrayList<>();
    while (top.size() > 0) {
      hull.add(data.get(top.pop()));
    }
    for (int i = 1; i < bottom.size() - 1; i++) {
      hull.add(data.get(bottom.get(i)));
    }
    return Collections.unmodifiableList(hull);
  }

  /** Returns the indexes of the chosen points in order of x, and then of y. */
  static int[] leftToRight(double[] xy, IntPredicate chosen) {
    // Adding zero makes -0 sort as 0.
    Comparator<Integer> byX = Comparator.comparingDouble(i -> xy[2 * i] + 0.0);
    return IntStream.range(0, xy.length / 2)
        .filter(chosen)
        .boxed()
        .sorted(byX.thenComparingDouble(i -> xy[2 * i + 1] + 0.0))
        .mapToInt(i -> i)
        .toArray();
  }

  private static IntList chain(double[] xy, int[] order, int side) {
    var chain = new IntList();
    for (int point : order) {
      while (chain.size() > 1
          && side
                  * Predicates.cross(
                      xy, chain.get(chain.size() - 2), chain.get(chain.size() - 1), point)
              <= 0) {
        chain.pop();
      }
      chain.add(point);
    }
    return chain;
  }
}
