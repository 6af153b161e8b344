package io.d3j.interaction;

import io.d3j.dom.UiEvent;
import io.d3j.path.Bounds;
import io.d3j.selection.NodeFunction;
import io.d3j.selection.SelectionOrTransition;
import io.d3j.selection.Transition;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A change of selection by a program: at once on a selection, smoothly on a transition. */
record BrushMove(Brush<?> brush, NodeFunction<Object, ?> destination, @Nullable UiEvent source) {
  void run(SelectionOrTransition<?, ?> context) {
    if (context instanceof Transition<?> transition) {
      // A missing brush is reported to the caller, not later to the scheduler.
      Site.each(transition, BrushState::of);
      transition
          .on("start.brush", (d, i, node) -> session(new Site(node, i)).join().start(source, null))
          .on(
              "interrupt.brush end.brush",
              (d, i, node) -> session(new Site(node, i)).leave(source, null))
          .tween("brush", (d, i, node) -> glide(new Site(node, i)));
    } else {
      Site.each(context, this::jump);
    }
  }

  private BrushSession session(Site site) {
    return BrushSession.of(brush, site, false);
  }

  private @Nullable Bounds target(Site site) {
    return brush.axes.read(
        destination.apply(site.datum(), site.index(), site.node()), BrushState.of(site).extent);
  }

  private void jump(Site site) {
    Bounds end = target(site);
    BrushSession session = session(site).join();
    try {
      site.selection().interrupt();
      session.select(end);
      session.start(source, null);
      session.step(source, null);
    } finally {
      session.leave(source, null);
    }
  }

  private @Nullable DoubleConsumer glide(Site site) {
    BrushSession session = session(site);
    Bounds from = session.state.box;
    Bounds to = target(site);
    if (from == null || to == null) {
      session.select(to);
      session.step(null, null);
      return null;
    }
    return t -> {
      session.select(
          new Bounds(
              mix(from.x0(), to.x0(), t),
              mix(from.y0(), to.y0(), t),
              mix(from.x1(), to.x1(), t),
              mix(from.y1(), to.y1(), t)));
      session.step(null, null);
    };
  }

  private static double mix(double a, double b, double t) {
    return a * (1 - t) + b * t;
  }
}
