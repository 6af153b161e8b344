package io.d3j.gallery.charts;

import static io.d3j.D3.*;

import io.d3j.plot.Plot;
import io.d3j.plot.TreeMark;
import io.d3j.selection.Selection;

/** Plot: a tree from dotted paths, here part of the Flare library's packages. */
public final class PlotTree {
  private PlotTree() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var paths =
        Flare.root().leaves().stream()
            .map(
                leaf ->
                    String.join(
                        ".",
                        reverse(
                            leaf.ancestors().stream().map(node -> node.data().name()).toList())))
            .filter(path -> path.startsWith("flare.analytics") || path.startsWith("flare.data"))
            .toList();
    return Plot.tree(paths).delimiter(".").treeSort(TreeMark.NodeValue.HEIGHT).plot();
  }
}
