package io.d3j.interaction;

import static java.util.Objects.requireNonNull;

import io.d3j.dom.Event;
import io.d3j.dom.KeyboardEvent;
import io.d3j.dom.MouseEvent;
import io.d3j.dom.TouchEvent;
import io.d3j.dom.internal.Nodes;
import io.d3j.selection.Selection;
import io.d3j.selection.Selections;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** Routes mouse, touch and key events to a brush's gestures. */
record BrushInput(Brush<?> brush) {
  private static final int SHIFT = 16;
  private static final int ALT = 18;
  private static final int SPACE = 32;

  void install(Site site) {
    site.listen("mousedown.brush", MouseEvent.class, this::pressed);
    if (brush.policy.prepareForTouch(site, true)) {
      site.listen("touchstart.brush", TouchEvent.class, this::touched);
      site.listen("touchmove.brush", TouchEvent.class, BrushInput::slid);
      site.listen("touchend.brush touchcancel.brush", TouchEvent.class, this::lifted);
    }
  }

  private void pressed(Site site, MouseEvent press) {
    BrushPart part = brush.policy.acceptsPress(site, press) ? partUnder(press, site) : null;
    if (part == null) {
      return;
    }
    var gesture = new BrushGesture(brush, site, part, press);
    Selection<Object> window = site.window();
    window.on(
        "mousemove.brush",
        event -> {
          if (event instanceof MouseEvent move) {
            gesture.move(move);
          }
        },
        true);
    window.on(
        "mouseup.brush",
        event -> {
          if (event instanceof MouseEvent release) {
            release.stopImmediatePropagation();
            NativeActions.enable(site.node(), gesture.hasChanged());
            window.on(".brush", null);
            gesture.end(release);
          }
        },
        true);
    if (brush.keyModifiers()) {
      window.on(
          "keydown.brush keyup.brush",
          event -> {
            if (event instanceof KeyboardEvent key) {
              keyed(gesture, key);
            }
          },
          true);
    }
    NativeActions.disable(site.node());
    gesture.start(press);
  }

  private static void keyed(BrushGesture gesture, KeyboardEvent event) {
    boolean down = event.type().equals("keydown");
    if (event.keyCode() == SHIFT || event.key().equals("Shift")) {
      gesture.shift(event, down);
    } else if (event.keyCode() == ALT || event.key().equals("Alt")) {
      gesture.alt(event, down);
    } else if (event.keyCode() == SPACE || event.key().equals(" ")) {
      gesture.space(event, down);
    } else {
      return;
    }
    NativeActions.consume(event);
  }

  private void touched(Site site, TouchEvent event) {
    BrushPart part = brush.policy.accepts(site, event) ? partUnder(event, site) : null;
    if (part != null && !event.touches().isEmpty()) {
      new BrushGesture(brush, site, part, event).start(event);
    }
  }

  private static void slid(Site site, TouchEvent event) {
    BrushGesture gesture = touchGesture(site);
    if (gesture != null) {
      gesture.move(event);
    }
  }

  private void lifted(Site site, TouchEvent event) {
    BrushGesture gesture = touchGesture(site);
    if (gesture != null) {
      event.stopImmediatePropagation();
      if (event.touches().isEmpty()) {
        brush.policy.touchEnded(site);
        gesture.end(event);
      }
    }
  }

  private static @Nullable BrushGesture touchGesture(Site site) {
    BrushSession session = BrushState.of(site).session;
    return session == null ? null : session.touchGesture;
  }

  private static @Nullable BrushPart partUnder(Event event, Site site) {
    Node target = requireNonNull(event.target());
    BrushPart part = BrushPart.of(Nodes.datum(target));
    if (part != null) {
      return part;
    }
    // select(".overlay") replaces a part's datum with the group's, but its class remains.
    Selection<Object> shape = Selections.select(target);
    for (BrushPart known : BrushPart.values()) {
      if (shape.classed(known.isHandle() ? "handle--" + known.type : known.type)) {
        return known;
      }
    }
    return target.isSameNode(site.node()) ? BrushPart.OVERLAY : null;
  }
}
