package io.d3j.benchmarks;

import static io.d3j.D3.*;

import io.d3j.hierarchy.Node;
import java.util.ArrayList;
import java.util.List;

/** A node of a tree in which node i hangs under node (i - 1) / 8. */
public record Branch(double value, List<Branch> children) {
  static Branch octalTree(int size) {
    List<Branch> nodes = map(Dot.random(size), d -> new Branch(1 + d.x() * 99, new ArrayList<>()));
    for (int i = 1; i < size; i++) {
      nodes.get((i - 1) / 8).children().add(nodes.get(i));
    }
    return nodes.get(0);
  }

  Node<Branch> summedAndSorted() {
    return hierarchy(this, d -> d.children())
        .sum(d -> d.children().isEmpty() ? d.value() : 0)
        .sort((a, b) -> b.value() - a.value());
  }
}
