package io.d3j.dom.internal;

import io.d3j.dom.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.w3c.dom.Node;

/** The event listeners of a node of any DOM. A document stands in for the window. */
public final class Listeners {
  // Each list is replaced, never changed, so a dispatch in progress keeps the one that it had.
  private static final NodeKey<List<Registration>> REGISTERED = new NodeKey<>();

  /** One listener on one node. */
  public static final class Registration {
    private final String type;
    private final Consumer<? super Event> listener;
    private final boolean capture;
    private final boolean once;
    private final boolean passive;
    private boolean removed;

    private Registration(
        String type,
        Consumer<? super Event> listener,
        boolean capture,
        boolean once,
        boolean passive) {
      this.type = type;
      this.listener = listener;
      this.capture = capture;
      this.once = once;
      this.passive = passive;
    }

    /** Returns the type of event listened for. */
    public String type() {
      return type;
    }

    /** Returns whether the listener is barred from cancelling events. */
    public boolean isPassive() {
      return passive;
    }

    /** Calls the listener if it is still there and is for this type and phase. */
    public void offer(Node node, Event event, boolean capturing) {
      if (!removed && capture == capturing && type.equals(event.type())) {
        if (once) {
          remove(node, type, listener, capture);
        }
        listener.accept(event);
      }
    }

    private boolean is(String otherType, Consumer<? super Event> other, boolean otherCapture) {
      return capture == otherCapture && type.equals(otherType) && listener.equals(other);
    }
  }

  private Listeners() {}

  /** Adds a listener, unless it is already there for this type and phase. */
  public static void add(
      Node node, String type, Consumer<? super Event> listener, boolean capture) {
    add(node, type, listener, capture, false, false);
  }

  /** Adds a listener with all the options of {@code addEventListener}. */
  public static void add(
      Node node,
      String type,
      Consumer<? super Event> listener,
      boolean capture,
      boolean once,
      boolean passive) {
    List<Registration> registered = new ArrayList<>(of(node));
    for (Registration registration : registered) {
      if (registration.is(type, listener, capture)) {
        return;
      }
    }
    registered.add(new Registration(type, listener, capture, once, passive));
    replace(node, registered);
  }

  /** Removes a listener, which then misses even an event that is on its way. */
  public static void remove(
      Node node, String type, Consumer<? super Event> listener, boolean capture) {
    List<Registration> kept = new ArrayList<>();
    for (Registration registration : of(node)) {
      registration.removed = registration.is(type, listener, capture);
      if (!registration.removed) {
        kept.add(registration);
      }
    }
    replace(node, kept);
  }

  private static void replace(Node node, List<Registration> registered) {
    REGISTERED.set(node, registered.isEmpty() ? null : List.copyOf(registered));
    if (Nodes.document(node) instanceof BoundDocument document) {
      document.listenersChanged(node);
    }
  }

  /** Returns a node's listeners in the order that they were added. */
  public static List<Registration> of(Node node) {
    List<Registration> registered = REGISTERED.get(node);
    return registered == null ? List.of() : registered;
  }

  /** Sends an event to a node; returns false if a listener cancelled it. */
  public static boolean dispatch(Node target, Event event) {
    return event.dispatchTo(target);
  }
}
