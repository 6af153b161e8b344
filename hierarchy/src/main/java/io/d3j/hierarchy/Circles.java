package io.d3j.hierarchy;

import io.d3j.format.internal.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Packs and encloses circles that are not in a hierarchy. */
final class Circles {
  private Circles() {}

  static <T> List<Node<T>> pack(Iterable<? extends T> data, ToDoubleFunction<? super T> radius) {
    List<Node<T>> nodes = new ArrayList<>();
    for (T datum : data) {
      Node<T> node = new Node<>(datum);
      node.r = finite(radius.applyAsDouble(datum), "r", nodes.size());
      nodes.add(node);
    }
    if (!nodes.isEmpty()) {
      new FrontChain().pack(nodes.toArray(Node.<T>array(0)));
    }
    return nodes;
  }

  static <T> @Nullable PackCircle enclose(
      Iterable<? extends T> data,
      ToDoubleFunction<? super T> x,
      ToDoubleFunction<? super T> y,
      ToDoubleFunction<? super T> radius) {
    List<Disc> discs = new ArrayList<>();
    for (T datum : data) {
      int i = discs.size();
      discs.add(
          new Disc()
              .set(
                  finite(x.applyAsDouble(datum), "x", i),
                  finite(y.applyAsDouble(datum), "y", i),
                  finite(radius.applyAsDouble(datum), "r", i)));
    }
    if (discs.isEmpty()) {
      return null;
    }
    Disc around = new Enclosure().of(discs.toArray(new Disc[0]), discs.size());
    return new PackCircle(around.x, around.y, around.r);
  }

  private static double finite(double value, String name, int index) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "Invalid "
              + name
              + " "
              + NumberText.of(value)
              + " of circle "
              + index
              + ": it must be a finite number");
    }
    return value;
  }
}
