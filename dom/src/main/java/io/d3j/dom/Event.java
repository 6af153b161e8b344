package io.d3j.dom;

import static java.util.Objects.requireNonNull;

import io.d3j.dom.internal.Listeners;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/**
 * An event that travels from the document down to a target node and, if it bubbles, back up.
 * Setters chain, and are for use before it is dispatched. It belongs to one thread at a time.
 *
 * <pre>{@code
 * new Event("highlight").detail(row).bubbles(true).dispatchTo(node);
 * }</pre>
 */
public class Event {
  private boolean bubbles;
  private boolean cancelable;
  private @Nullable Object detail;
  private double timeStamp;
  private final String type;
  private @Nullable Node target;
  private @Nullable Node currentTarget;
  private boolean stopped;
  private boolean stoppedAtOnce;
  private boolean defaultPrevented;
  private boolean inPassiveListener;

  /** Creates an event that does not bubble and cannot be cancelled. */
  public Event(String type) {
    this.type = requireNonNull(type, "type");
  }

  Event(String type, boolean bubbles, boolean cancelable) {
    this(type);
    this.bubbles = bubbles;
    this.cancelable = cancelable;
  }

  /** Returns the type, such as {@code "click"}. */
  public final String type() {
    return type;
  }

  /** Returns whether the event goes back up through the target's ancestors. */
  public boolean bubbles() {
    return bubbles;
  }

  /** Sets whether the event goes back up through the target's ancestors. */
  public Event bubbles(boolean bubbles) {
    this.bubbles = bubbles;
    return this;
  }

  /** Returns whether {@link #preventDefault} has any effect. */
  public boolean cancelable() {
    return cancelable;
  }

  /** Sets whether {@link #preventDefault} has any effect. */
  public Event cancelable(boolean cancelable) {
    this.cancelable = cancelable;
    return this;
  }

  /** Returns the custom value that the event carries. */
  public @Nullable Object detail() {
    return detail;
  }

  /** Sets the custom value that the event carries. */
  public Event detail(@Nullable Object detail) {
    this.detail = detail;
    return this;
  }

  /** Returns the time of the event in milliseconds, 0 by default. */
  public double timeStamp() {
    return timeStamp;
  }

  /** Sets the time of the event in milliseconds. */
  public Event timeStamp(double timeStamp) {
    this.timeStamp = timeStamp;
    return this;
  }

  /** Returns the node that the event was sent to, or null before it is sent. */
  public final @Nullable Node target() {
    return target;
  }

  /** Returns the node whose listener is being called, or null outside a dispatch. */
  public final @Nullable Node currentTarget() {
    return currentTarget;
  }

  /** Keeps the event from other nodes. The current node's listeners are still called. */
  public final void stopPropagation() {
    stopped = true;
  }

  /** Keeps the event from every further listener. */
  public final void stopImmediatePropagation() {
    stopped = true;
    stoppedAtOnce = true;
  }

  /** Cancels the event, if it is cancelable and the listener is not passive. */
  public final void preventDefault() {
    defaultPrevented |= cancelable && !inPassiveListener;
  }

  /** Returns whether the event was cancelled. */
  public final boolean defaultPrevented() {
    return defaultPrevented;
  }

  /**
   * Sends the event to a node of any DOM. A listener that throws does not keep it from the others:
   * the first exception is thrown afterwards, with later ones suppressed.
   *
   * @return false if a listener cancelled it
   * @throws IllegalStateException if it is already being dispatched
   */
  public final boolean dispatchTo(Node node) {
    if (currentTarget != null) {
      throw new IllegalStateException(
          "The \"" + type + "\" event is already being dispatched: send a new event instead");
    }
    target = requireNonNull(node, "node");
    // The path is fixed first: listeners may move or remove nodes on it.
    List<Node> path = new ArrayList<>();
    for (Node n = node; n != null; n = n.getParentNode()) {
      path.add(n);
    }
    List<RuntimeException> failures = new ArrayList<>();
    try {
      for (int i = path.size() - 1; i >= 0 && !stopped; i--) {
        visit(path.get(i), true, failures);
      }
      for (int i = 0; i < (bubbles ? path.size() : 1) && !stopped; i++) {
        visit(path.get(i), false, failures);
      }
    } finally {
      currentTarget = null;
      stopped = false;
      stoppedAtOnce = false;
      inPassiveListener = false;
    }
    if (!failures.isEmpty()) {
      failures.stream().distinct().skip(1).forEach(failures.get(0)::addSuppressed);
      throw failures.get(0);
    }
    return !defaultPrevented;
  }

  private void visit(Node node, boolean capturing, List<RuntimeException> failures) {
    currentTarget = node;
    for (Listeners.Registration registration : Listeners.of(node)) {
      if (stoppedAtOnce) {
        return;
      }
      inPassiveListener = registration.isPassive();
      try {
        registration.offer(node, this, capturing);
      } catch (RuntimeException e) {
        failures.add(e);
      }
    }
  }

  @Override
  public String toString() {
    return getClass().getSimpleName() + "[" + type + "]";
  }
}
