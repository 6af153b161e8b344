package io.d3j.interaction;

import static java.util.Objects.requireNonNull;

import io.d3j.dom.UiEvent;
import io.d3j.dom.internal.NodeKey;
import io.d3j.path.Bounds;
import io.d3j.path.Point;
import io.d3j.selection.internal.NodeProperties;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * A spell of zooming on one element. The wheel, pointers, transitions and calls that overlap share
 * it, so listeners hear one start and one end.
 */
final class ZoomGesture {
  /** D3's name, since its examples set the property to reset a zoom without events. */
  private static final String PROPERTY = "__zoom";

  private static final NodeKey<ZoomGesture> CURRENT = new NodeKey<>();

  /** A pointer's place in the view, and the point of the content that it holds. */
  static final class Grip {
    final int identifier;
    Point view;
    Point content;

    Grip(int identifier, Point view, ZoomTransform transform) {
      this.identifier = identifier;
      this.view = view;
      content = transform.invert(view);
    }

    void renew(ZoomTransform transform) {
      content = transform.invert(view);
    }
  }

  final Countdown wheelIdle = new Countdown();
  final List<Grip> fingers = new ArrayList<>();
  @Nullable Grip mouse;
  boolean secondTap;
  private final Zoom<?> zoom;
  private final Site site;
  private final Bounds viewport;
  private @Nullable UiEvent source;
  private int participants;

  ZoomGesture(Zoom<?> zoom, Site site) {
    this.zoom = zoom;
    this.site = site;
    viewport = zoom.rules.viewport(site);
  }

  static @Nullable ZoomGesture current(Site site) {
    return CURRENT.get(site.node());
  }

  static ZoomGesture currentOrNew(Zoom<?> zoom, Site site) {
    ZoomGesture current = current(site);
    return current != null ? current : new ZoomGesture(zoom, site);
  }

  /** Returns the transform of a node or of its nearest zoomable ancestor. */
  static ZoomTransform transformOf(@Nullable Node node) {
    for (Node at = node; at != null; at = at.getParentNode()) {
      if (at instanceof Element element
          && NodeProperties.get(element, PROPERTY) instanceof ZoomTransform transform) {
        return transform;
      }
    }
    return ZoomTransform.IDENTITY;
  }

  static void makeZoomable(Site site) {
    if (!(NodeProperties.get(site.node(), PROPERTY) instanceof ZoomTransform)) {
      NodeProperties.set(site.node(), PROPERTY, ZoomTransform.IDENTITY);
    }
  }

  ZoomTransform transform() {
    return transformOf(site.node());
  }

  ZoomGesture causedBy(@Nullable UiEvent event) {
    if (event != null) {
      source = event;
    }
    return this;
  }

  void join() {
    if (++participants == 1) {
      CURRENT.set(site.node(), this);
      send("start");
    }
  }

  void leave() {
    if (--participants == 0) {
      CURRENT.set(site.node(), null);
      send("end");
    }
  }

  /** Shows a transform that no pointer asked for: each takes a new hold where it is. */
  void jumpTo(ZoomTransform transform) {
    show(transform, true, true);
  }

  void followMouse(double k) {
    Grip grip = requireNonNull(mouse);
    show(pinned(k, grip.content, grip.view), false, true);
  }

  void followFingers() {
    Grip a = fingers.get(0);
    if (fingers.size() == 1) {
      show(pinned(transform().k(), a.content, a.view), true, false);
      return;
    }
    Grip b = fingers.get(1);
    double spread =
        Math.sqrt(squaredDistance(a.view, b.view) / squaredDistance(a.content, b.content));
    // Fingers on one spot say nothing of scale, and a scale of zero or infinity has no way back.
    double k =
        spread > 0 && Double.isFinite(spread) ? zoom.rules.clampScale(spread) : transform().k();
    show(pinned(k, midpoint(a.content, b.content), midpoint(a.view, b.view)), true, false);
  }

  private ZoomTransform pinned(double k, Point content, Point view) {
    return zoom.rules.constrain(ZoomTransform.pinning(k, content, view), viewport);
  }

  private void show(ZoomTransform transform, boolean renewMouse, boolean renewFingers) {
    if (renewMouse && mouse != null) {
      mouse.renew(transform);
    }
    if (renewFingers) {
      fingers.forEach(finger -> finger.renew(transform));
    }
    NodeProperties.set(site.node(), PROPERTY, transform);
    send("zoom");
  }

  private void send(String type) {
    zoom.listeners.send(new ZoomEvent(type, transform(), source, zoom), site);
  }

  private static double squaredDistance(Point a, Point b) {
    double dx = b.x() - a.x();
    double dy = b.y() - a.y();
    return dx * dx + dy * dy;
  }

  private static Point midpoint(Point a, Point b) {
    return new Point((a.x() + b.x()) / 2, (a.y() + b.y()) / 2);
  }
}
