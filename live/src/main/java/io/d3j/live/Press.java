package io.d3j.live;

import io.d3j.dom.Event;
import io.d3j.dom.MouseEvent;
import io.d3j.dom.PointerEvent;
import io.d3j.dom.Touch;
import io.d3j.dom.TouchEvent;
import io.d3j.dom.internal.Nodes;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** The button and fingers that a viewer is holding down. */
final class Press {
  private record Held<T>(T latest, Node target) {}

  private final Map<Integer, Held<Touch>> fingers = new HashMap<>();
  private @Nullable Held<MouseEvent> button;

  boolean isDown() {
    return button != null || !fingers.isEmpty();
  }

  void follow(Event event, Node target) {
    if (event instanceof TouchEvent touch) {
      Map<Integer, Held<Touch>> before = Map.copyOf(fingers);
      fingers.clear();
      for (Touch finger : touch.touches()) {
        Held<Touch> known = before.get(finger.identifier());
        fingers.put(
            finger.identifier(), new Held<>(finger, known == null ? target : known.target()));
      }
    } else if (event instanceof MouseEvent mouse && event.type().startsWith("mouse")) {
      // Only the main button: a context menu swallows the release of the other.
      boolean down =
          (mouse.buttons() & 1) != 0 && (button != null || event.type().equals("mousedown"));
      button = down ? new Held<>(mouse, target) : null;
    }
  }

  /** Sends the events that would have ended the gesture. */
  void release(BiConsumer<Event, Node> dispatch) {
    if (button != null) {
      double x = button.latest().clientX();
      double y = button.latest().clientY();
      Node target = attachedOrDocument(button.target());
      dispatch.accept(new PointerEvent("pointerup").client(x, y), target);
      dispatch.accept(new MouseEvent("mouseup").client(x, y), target);
    }
    for (Held<Touch> finger : fingers.values()) {
      dispatch.accept(
          new TouchEvent("touchcancel").changedTouches(finger.latest()), finger.target());
    }
    button = null;
    fingers.clear();
  }

  private static Node attachedOrDocument(Node node) {
    Node top = node;
    while (top.getParentNode() != null) {
      top = top.getParentNode();
    }
    return top.equals(Nodes.document(node)) ? node : Nodes.document(node);
  }
}
