package io.d3j.interaction;

import io.d3j.dom.MouseEvent;
import io.d3j.dom.Touch;
import io.d3j.dom.TouchEvent;
import io.d3j.dom.UiEvent;
import io.d3j.dom.internal.Nodes;
import io.d3j.path.Point;
import io.d3j.selection.NodeFunction;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** Turns mouse and touch events into drags, one for each pointer. */
final class DragInput {
  final InputPolicy policy = new InputPolicy();
  final GestureListeners listeners = new GestureListeners("drag");
  NodeFunction<Object, Node> container =
      (d, i, node) -> node.getParentNode() == null ? Nodes.document(node) : node.getParentNode();
  BiFunction<DragEvent<?>, @Nullable Object, @Nullable Object> subject =
      (event, d) -> d == null ? new Point(event.x(), event.y()) : d;
  double clickDistance;
  private final Map<Integer, DragGesture> byPointer = new HashMap<>();

  void install(Site site, DragBehavior<?, ?> behavior) {
    site.listen("mousedown.drag", MouseEvent.class, (at, event) -> pressed(behavior, at, event));
    if (policy.prepareForTouch(site, true)) {
      site.listen("touchstart.drag", TouchEvent.class, (at, event) -> touched(behavior, at, event));
      site.listen("touchmove.drag", TouchEvent.class, (at, event) -> slid(event));
      site.listen("touchend.drag touchcancel.drag", TouchEvent.class, this::lifted);
    }
  }

  private void pressed(DragBehavior<?, ?> behavior, Site site, MouseEvent event) {
    if (!policy.acceptsPress(site, event)) {
      return;
    }
    var gesture = new DragGesture(behavior, site, DragEvent.MOUSE);
    if (gesture.grab(event, byPointer.size())) {
      new MouseCapture(site, "drag", event, clickDistance)
          .follow(
              move -> gesture.follow("drag", move, byPointer.size()),
              release -> end(gesture, release));
      start(gesture, event);
    }
  }

  private void touched(DragBehavior<?, ?> behavior, Site site, TouchEvent event) {
    if (!policy.accepts(site, event)) {
      return;
    }
    for (Touch finger : event.changedTouches()) {
      var gesture = new DragGesture(behavior, site, finger.identifier());
      if (gesture.grab(event, byPointer.size())) {
        event.stopImmediatePropagation();
        start(gesture, event);
      }
    }
  }

  private void slid(TouchEvent event) {
    for (Touch finger : event.changedTouches()) {
      DragGesture gesture = byPointer.get(finger.identifier());
      if (gesture != null) {
        NativeActions.consume(event);
        gesture.follow("drag", event, byPointer.size());
      }
    }
  }

  private void lifted(Site site, TouchEvent event) {
    policy.touchEnded(site);
    for (Touch finger : event.changedTouches()) {
      DragGesture gesture = byPointer.get(finger.identifier());
      if (gesture != null) {
        event.stopImmediatePropagation();
        end(gesture, event);
      }
    }
  }

  private void start(DragGesture gesture, UiEvent event) {
    byPointer.put(gesture.identifier, gesture);
    gesture.start(event, byPointer.size() - 1);
  }

  private void end(DragGesture gesture, UiEvent event) {
    byPointer.remove(gesture.identifier);
    gesture.follow("end", event, byPointer.size());
  }
}
