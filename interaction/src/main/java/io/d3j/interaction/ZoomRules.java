package io.d3j.interaction;

import io.d3j.interaction.internal.PageLayout;
import io.d3j.path.Bounds;
import io.d3j.path.Point;
import io.d3j.selection.NodeFunction;
import org.jspecify.annotations.Nullable;

/** The limits of a zoom behaviour, and the transforms that keep within them. */
final class ZoomRules {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  NodeFunction<Object, Bounds> extent = (d, i, node) -> PageLayout.viewport(node);
  Bounds world = new Bounds(-INFINITY, -INFINITY, INFINITY, INFINITY);
  double minScale;
  double maxScale = INFINITY;
  ZoomConstraint constraint = ZoomRules::keepWorldInView;

  Bounds viewport(Site site) {
    return site.evaluate(extent, "zoom extent");
  }

  Point focus(Site site, @Nullable Point chosen) {
    if (chosen != null) {
      return chosen;
    }
    Bounds view = viewport(site);
    return new Point((view.x0() + view.x1()) / 2, (view.y0() + view.y1()) / 2);
  }

  double clampScale(double k) {
    return Math.max(minScale, Math.min(maxScale, k));
  }

  ZoomTransform constrain(ZoomTransform transform, Bounds viewport) {
    return constraint.apply(transform, viewport, world);
  }

  /** Returns the element's transform at a new scale, with a point of the view held still. */
  ZoomTransform scaledTo(Site site, double k, @Nullable Point about) {
    Point focus = focus(site, about);
    Point content = ZoomGesture.transformOf(site.node()).invert(focus);
    return constrain(ZoomTransform.pinning(clampScale(k), content, focus), viewport(site));
  }

  ZoomTransform scaledBy(Site site, double factor, @Nullable Point about) {
    return scaledTo(site, ZoomGesture.transformOf(site.node()).k() * factor, about);
  }

  ZoomTransform pannedTo(Site site, Point content, @Nullable Point view) {
    double k = ZoomGesture.transformOf(site.node()).k();
    return constrain(ZoomTransform.pinning(k, content, focus(site, view)), viewport(site));
  }

  private static ZoomTransform keepWorldInView(ZoomTransform t, Bounds view, Bounds world) {
    return t.translate(
        correction(t.invertX(view.x0()) - world.x0(), t.invertX(view.x1()) - world.x1()),
        correction(t.invertY(view.y0()) - world.y0(), t.invertY(view.y1()) - world.y1()));
  }

  /** Takes how far each edge of the view lies after the same edge of the world. */
  private static double correction(double near, double far) {
    if (far > near) {
      return (near + far) / 2; // The world is smaller than the view: centre it.
    }
    return near < 0 ? near : Math.max(0, far);
  }
}
