package io.d3j.interaction;

import io.d3j.data.internal.Fields;
import io.d3j.dom.Touch;
import io.d3j.dom.TouchEvent;
import io.d3j.dom.UiEvent;
import io.d3j.path.Point;
import io.d3j.path.Positioned;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** One pointer's drag of one subject. */
final class DragGesture {
  private static final Point ZERO = new Point(0, 0);

  final DragBehavior<?, ?> behavior;
  final GestureListeners listeners;
  final int identifier;
  private final Site site;
  private final Node container;
  private Point pointer = ZERO;
  private Point grip = ZERO;
  private @Nullable Object subject;

  DragGesture(DragBehavior<?, ?> behavior, Site site, int identifier) {
    this.behavior = behavior;
    this.site = site;
    this.identifier = identifier;
    listeners = behavior.listeners.copy();
    container = site.evaluate(behavior.input.container, "drag container");
  }

  Object subject() {
    return subject == null ? pointer : subject;
  }

  /** Finds the subject under the pointer; returns false if there is none. */
  boolean grab(UiEvent event, int active) {
    pointer = locate(event);
    Object found =
        behavior.input.subject.apply(
            new DragEvent<>(this, "beforestart", event, pointer, ZERO, active), site.datum());
    if (found == null) {
      return false;
    }
    subject = found;
    Positioned origin =
        found instanceof Positioned positioned
            ? positioned
            : new Point(Fields.number(found, "x"), Fields.number(found, "y"));
    grip = new Point(zeroIfNaN(origin.x() - pointer.x()), zeroIfNaN(origin.y() - pointer.y()));
    return true;
  }

  void start(UiEvent event, int active) {
    send("start", event, ZERO, active);
  }

  void follow(String type, UiEvent event, int active) {
    Point before = pointer;
    pointer = locate(event);
    send(type, event, new Point(pointer.x() - before.x(), pointer.y() - before.y()), active);
  }

  private void send(String type, UiEvent event, Point change, int active) {
    var position = new Point(pointer.x() + grip.x(), pointer.y() + grip.y());
    listeners.send(new DragEvent<>(this, type, event, position, change, active), site);
  }

  private Point locate(UiEvent event) {
    if (event instanceof TouchEvent touch) {
      for (Touch finger : touch.changedTouches()) {
        if (finger.identifier() == identifier) {
          return Pointers.of(finger, container);
        }
      }
    }
    return Pointers.first(event, container);
  }

  private static double zeroIfNaN(double value) {
    return Double.isNaN(value) ? 0 : value;
  }
}
