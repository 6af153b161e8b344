package io.d3j.interaction;

import io.d3j.dom.UiEvent;
import io.d3j.interpolate.Interpolator;
import io.d3j.path.Bounds;
import io.d3j.path.Point;
import io.d3j.selection.SelectionOrTransition;
import io.d3j.selection.Transition;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A change of transform that no pointer steers: at once on a selection, smoothly on a transition.
 */
record ZoomMove(
    Zoom<?> zoom,
    Function<Site, ZoomTransform> destination,
    @Nullable Point focus,
    @Nullable UiEvent source) {
  void run(SelectionOrTransition<?, ?> context) {
    Site.each(context, ZoomGesture::makeZoomable);
    if (context instanceof Transition<?> transition) {
      transition
          .on("start.zoom", (d, i, node) -> gesture(new Site(node, i)).join())
          .on("interrupt.zoom end.zoom", (d, i, node) -> gesture(new Site(node, i)).leave())
          .tween("zoom", (d, i, node) -> flight(new Site(node, i)));
    } else {
      Site.each(context.selection().interrupt(), this::jump);
    }
  }

  private ZoomGesture gesture(Site site) {
    return ZoomGesture.currentOrNew(zoom, site).causedBy(source);
  }

  private void jump(Site site) {
    ZoomGesture gesture = gesture(site);
    try {
      gesture.join();
      gesture.jumpTo(destination.apply(site));
    } finally {
      gesture.leave();
    }
  }

  private DoubleConsumer flight(Site site) {
    ZoomGesture gesture = gesture(site);
    Bounds viewport = zoom.rules.viewport(site);
    Point pivot = zoom.rules.focus(site, focus);
    // An element with no known size still needs some width to compare views by.
    double longest = Math.max(viewport.width(), viewport.height());
    double size = longest > 0 ? longest : 1;
    ZoomTransform end = destination.apply(site);
    Interpolator<double[]> views =
        zoom.interpolate().apply(view(gesture.transform(), pivot, size), view(end, pivot, size));
    return t -> {
      if (t == 1) {
        gesture.jumpTo(end);
      } else {
        double[] view = views.apply(t);
        gesture.jumpTo(ZoomTransform.pinning(size / view[2], new Point(view[0], view[1]), pivot));
      }
    };
  }

  private static double[] view(ZoomTransform transform, Point pivot, double size) {
    return new double[] {
      transform.invertX(pivot.x()), transform.invertY(pivot.y()), size / transform.k()
    };
  }
}
