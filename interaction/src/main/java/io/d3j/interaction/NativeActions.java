package io.d3j.interaction;

import io.d3j.dom.Event;
import io.d3j.dom.internal.Nodes;
import io.d3j.selection.Selection;
import io.d3j.selection.Selections;
import org.w3c.dom.Node;

/**
 * Keeps a gesture's events from the page and from the browser's own dragging, selecting and
 * clicking.
 */
final class NativeActions {
  private NativeActions() {}

  static void consume(Event event) {
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  static void disable(Node node) {
    Selections.select(Nodes.document(node))
        .on("dragstart.drag selectstart.drag", NativeActions::consume, true);
  }

  static void enable(Node node, boolean suppressClick) {
    Selection<Object> window = Selections.select(Nodes.document(node));
    window.on("dragstart.drag selectstart.drag", null);
    if (suppressClick) {
      window.on("click.drag", NativeActions::consume, true);
      // The click that follows a release comes before any timer.
      new Countdown().start(node, 0, () -> window.on("click.drag", null));
    }
  }
}
