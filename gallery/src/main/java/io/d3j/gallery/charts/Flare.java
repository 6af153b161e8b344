package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;

import io.d3j.hierarchy.Node;
import org.jspecify.annotations.Nullable;

/** A class or package of the Flare toolkit. */
record Flare(int id, String name, @Nullable Integer parent, double size) {
  static Node<Flare> root() {
    return stratify()
        .parentId(Flare::parent)
        .apply(json(dataset("flare.json")).list(Flare.class))
        .sum(d -> d.size())
        .sort((a, b) -> b.value() - a.value());
  }

  /** Returns the name of the top-level package that a node is in. */
  static String branch(Node<Flare> node) {
    return node.ancestors().get(node.depth() - 1).data().name();
  }
}
