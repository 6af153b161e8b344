package io.d3j.interaction;

import static java.util.Objects.requireNonNull;

import io.d3j.array.internal.JsMath;
import io.d3j.dom.MouseEvent;
import io.d3j.dom.Touch;
import io.d3j.dom.TouchEvent;
import io.d3j.dom.UiEvent;
import io.d3j.dom.WheelEvent;
import io.d3j.path.Point;
import java.util.List;

/** Turns the wheel, the mouse and fingers into zooming and panning. */
final class ZoomInput {
  private static final double WHEEL_IDLE_MILLIS = 150;
  private static final double DOUBLE_TAP_MILLIS = 500;

  private final Zoom<?> zoom;
  private final Countdown sinceFirstTap = new Countdown();
  private Point firstTap = new Point(Double.NaN, Double.NaN);

  ZoomInput(Zoom<?> zoom) {
    this.zoom = zoom;
  }

  /**
   * Returns the power of two to zoom by. Browsers send a trackpad's pinch as Control and a small
   * turn.
   */
  static double doublings(WheelEvent event) {
    double perUnit =
        switch (event.deltaMode()) {
          case 0 -> 0.002;
          case 1 -> 0.05;
          default -> 1;
        };
    return -event.deltaY() * perUnit * (event.ctrlKey() ? 10 : 1);
  }

  void install(Site site) {
    ZoomGesture.makeZoomable(site);
    site.listen("wheel.zoom", WheelEvent.class, this::wheeled);
    site.listen("mousedown.zoom", MouseEvent.class, this::pressed);
    site.listen("dblclick.zoom", UiEvent.class, this::doubleClicked);
    if (zoom.policy.prepareForTouch(site, false)) {
      site.listen("touchstart.zoom", TouchEvent.class, this::touched);
      site.listen("touchmove.zoom", TouchEvent.class, ZoomInput::slid);
      site.listen("touchend.zoom touchcancel.zoom", TouchEvent.class, this::lifted);
    }
  }

  private void wheeled(Site site, WheelEvent event) {
    if (!zoom.policy.accepts(site, event)) {
      return;
    }
    ZoomGesture gesture = ZoomGesture.currentOrNew(zoom, site).causedBy(event);
    ZoomTransform before = gesture.transform();
    double k =
        zoom.rules.clampScale(before.k() * JsMath.pow(2, zoom.wheelDelta().applyAsDouble(event)));
    boolean starting = !gesture.wheelIdle.isRunning();
    // At a limit of scale the wheel is left to scroll the page.
    if ((starting && k == before.k()) || k == 0 || !Double.isFinite(k)) {
      return;
    }
    Point pointer = Pointers.first(event, site.node());
    if (starting || gesture.mouse == null || !gesture.mouse.view.equals(pointer)) {
      gesture.mouse = new ZoomGesture.Grip(0, pointer, before);
    }
    NativeActions.consume(event);
    gesture.wheelIdle.start(site.node(), WHEEL_IDLE_MILLIS, gesture::leave);
    if (starting) {
      takeOver(site, gesture);
    }
    gesture.followMouse(k);
  }

  private void pressed(Site site, MouseEvent event) {
    if (!zoom.policy.acceptsPress(site, event)) {
      return;
    }
    ZoomGesture gesture = new ZoomGesture(zoom, site).causedBy(event);
    gesture.mouse =
        new ZoomGesture.Grip(0, Pointers.first(event, site.node()), gesture.transform());
    new MouseCapture(site, "zoom", event, zoom.clickDistance())
        .follow(
            move -> {
              requireNonNull(gesture.mouse).view = Pointers.first(move, site.node());
              gesture.causedBy(move).followMouse(gesture.transform().k());
            },
            release -> gesture.causedBy(release).leave());
    takeOver(site, gesture);
  }

  private void doubleClicked(Site site, UiEvent event) {
    if (!zoom.policy.accepts(site, event)) {
      return;
    }
    Point pointer = Pointers.first(event, site.node());
    ZoomTransform end = zoom.rules.scaledBy(site, event.shiftKey() ? 0.5 : 2, pointer);
    NativeActions.consume(event);
    var move = new ZoomMove(zoom, at -> end, pointer, event);
    if (zoom.duration() > 0) {
      move.run(site.selection().transition().duration(zoom.duration()));
    } else {
      move.run(site.selection());
    }
  }

  private void touched(Site site, TouchEvent event) {
    if (!zoom.policy.accepts(site, event) || event.touches().isEmpty()) {
      return;
    }
    boolean allNew = event.changedTouches().size() == event.touches().size();
    ZoomGesture gesture =
        (allNew ? new ZoomGesture(zoom, site) : ZoomGesture.currentOrNew(zoom, site))
            .causedBy(event);
    event.stopImmediatePropagation();
    List<ZoomGesture.Grip> fingers = gesture.fingers;
    boolean starting = fingers.isEmpty();
    for (Touch touch : event.touches()) {
      if (fingers.isEmpty()
          || (fingers.size() == 1 && fingers.get(0).identifier != touch.identifier())) {
        gesture.secondTap = fingers.isEmpty() && sinceFirstTap.isRunning();
        fingers.add(
            new ZoomGesture.Grip(
                touch.identifier(), Pointers.of(touch, site.node()), gesture.transform()));
      }
    }
    sinceFirstTap.cancel();
    if (starting) {
      if (!gesture.secondTap) {
        firstTap = lastOf(event.touches(), site);
        sinceFirstTap.start(site.node(), DOUBLE_TAP_MILLIS, () -> {});
      }
      takeOver(site, gesture);
    }
  }

  private static void slid(Site site, TouchEvent event) {
    ZoomGesture gesture = ZoomGesture.current(site);
    if (gesture == null) {
      return;
    }
    NativeActions.consume(event);
    for (Touch touch : event.changedTouches()) {
      for (ZoomGesture.Grip finger : gesture.fingers) {
        if (finger.identifier == touch.identifier()) {
          finger.view = Pointers.of(touch, site.node());
        }
      }
    }
    if (!gesture.fingers.isEmpty()) {
      gesture.causedBy(event).followFingers();
    }
  }

  private void lifted(Site site, TouchEvent event) {
    ZoomGesture gesture = ZoomGesture.current(site);
    if (gesture == null || gesture.fingers.isEmpty()) {
      return;
    }
    gesture.causedBy(event);
    event.stopImmediatePropagation();
    zoom.policy.touchEnded(site);
    for (Touch touch : event.changedTouches()) {
      gesture.fingers.removeIf(finger -> finger.identifier == touch.identifier());
    }
    if (!gesture.fingers.isEmpty()) {
      gesture.fingers.get(0).renew(gesture.transform());
      return;
    }
    gesture.leave();
    Point tap = lastOf(event.changedTouches(), site);
    // Removing the double click's listener turns off the double tap too.
    if (gesture.secondTap
        && StrictMath.hypot(tap.x() - firstTap.x(), tap.y() - firstTap.y()) < zoom.tapDistance()
        && site.selection().on("dblclick.zoom") != null) {
      doubleClicked(site, event);
    }
  }

  private static Point lastOf(List<Touch> touches, Site site) {
    return Pointers.of(touches.get(touches.size() - 1), site.node());
  }

  private static void takeOver(Site site, ZoomGesture gesture) {
    site.selection().interrupt();
    gesture.join();
  }
}
