package io.d3j.interaction;

import io.d3j.dom.internal.NodeKey;
import io.d3j.path.Bounds;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** What a brushed element remembers, whichever behaviour was last applied to it. */
final class BrushState {
  private static final NodeKey<BrushState> STATE = new NodeKey<>();

  BrushAxes axes;
  Bounds extent;
  @Nullable Bounds box;
  @Nullable BrushSession session;

  private BrushState(BrushAxes axes, Bounds extent) {
    this.axes = axes;
    this.extent = extent;
  }

  static BrushState configure(Element node, BrushAxes axes, Bounds extent) {
    BrushState state = STATE.get(node);
    if (state == null) {
      state = new BrushState(axes, extent);
      STATE.set(node, state);
    }
    state.axes = axes;
    state.extent = extent;
    return state;
  }

  static BrushState of(Site site) {
    BrushState state = STATE.get(site.node());
    if (state == null) {
      throw new IllegalStateException(
          "<"
              + site.node().getNodeName()
              + "> has no brush to move: apply one first, with selection.call(brush)");
    }
    return state;
  }

  static @Nullable BrushSelection selectionOf(@Nullable Node node) {
    BrushState state = node == null ? null : STATE.get(node);
    return state == null ? null : state.selection();
  }

  @Nullable BrushSelection selection() {
    return box == null ? null : new BrushSelection(axes, box);
  }
}
