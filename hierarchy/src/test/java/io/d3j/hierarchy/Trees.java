package io.d3j.hierarchy;

import static io.d3j.hierarchy.Hierarchies.hierarchy;

import io.d3j.conformance.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Trees of row numbers for the tests. */
final class Trees {
  private Trees() {}

  /** Row i hangs under row {@code parents[i]}. */
  static Node<Integer> of(double[] parents, double[] values) {
    return hierarchy(
            0,
            row ->
                IntStream.range(0, parents.length).filter(i -> parents[i] == row).boxed().toList())
        .sum(row -> values[row]);
  }

  static Node<Integer> recorded(Json recorded) {
    Json tree = recorded.get("tree");
    Node<Integer> root = of(tree.get("parents").numbers(), tree.get("values").numbers());
    return tree.get("sorted").bool() ? root.sort((a, b) -> b.value() - a.value()) : root;
  }

  static double width(Json recorded) {
    return recorded.get("tree").get("size").get(0).number();
  }

  static double height(Json recorded) {
    return recorded.get("tree").get("size").get(1).number();
  }

  /** Up to 120 nodes, with values over four orders of magnitude on the leaves. */
  static Node<Integer> random(long seed) {
    Random random = new Random(seed);
    double[] parents = new double[2 + random.nextInt(119)];
    double[] values = new double[parents.length];
    int spread = 1 + random.nextInt(12);
    parents[0] = -1;
    for (int i = 1; i < parents.length; i++) {
      int parent = random.nextInt(i) / spread;
      parents[i] = parent;
      values[i] = Math.pow(10, 4 * random.nextDouble());
      values[parent] = 0;
    }
    return of(parents, values);
  }

  static <T> List<Object> columns(Node<T> root, Function<Node<T>, List<?>> row) {
    List<Object> all = new ArrayList<>();
    root.each(node -> all.addAll(row.apply(node)));
    return all;
  }

  static <T> List<Object> rectangles(Node<T> root) {
    return columns(root, d -> List.of(d.x0(), d.y0(), d.x1(), d.y1()));
  }

  static <T> List<T> data(List<Node<T>> nodes) {
    return nodes.stream().map(Node::data).toList();
  }
}
