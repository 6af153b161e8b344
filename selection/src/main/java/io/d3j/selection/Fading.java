package io.d3j.selection;

import io.d3j.dom.internal.NodeKey;
import io.d3j.dom.internal.Nodes;
import io.d3j.format.internal.NumberParser;
import org.w3c.dom.Node;

/** Fades the parts of a {@link DataJoin} in and out. An element may come back at any moment. */
final class Fading {
  /** As near to invisible as can be written without an exponent. */
  private static final double FADED = 1e-6;

  private static final NodeKey<Boolean> LEAVING = new NodeKey<>();

  private Fading() {}

  /** The updating elements fade in too, as one may be on its way back. */
  static void fadeIn(Selection<?> entered, Selection<?> merged, Transition<?> timing) {
    entered.style("opacity", FADED);
    merged.transition(timing).style("opacity", 1);
  }

  static void fadeOut(Selection<?> exit, Transition<?> timing) {
    exit.each((d, i, node) -> LEAVING.set(node, true))
        .transition(timing)
        .styleTween(
            "opacity",
            (d, i, node) -> {
              double from = NumberParser.parse(Selections.style(node, "opacity"));
              return t -> isLeaving(node) ? from * (1 - t) + FADED * t : 1;
            })
        .on(
            "end.fade",
            (d, i, node) -> {
              if (isLeaving(node)) {
                LEAVING.set(node, null);
                Nodes.remove(node);
              }
            });
  }

  /** Calls off the removal of elements that have data again, at once unless they will fade in. */
  static void reprieve(Selection<?> update, boolean willFadeIn) {
    var returned =
        update
            .filter((d, i, node) -> isLeaving(node))
            .each((d, i, node) -> LEAVING.set(node, null));
    if (!willFadeIn) {
      returned.style("opacity", 1);
    }
  }

  private static boolean isLeaving(Node node) {
    return LEAVING.get(node) != null;
  }
}
