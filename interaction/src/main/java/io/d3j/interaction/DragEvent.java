package io.d3j.interaction;

import io.d3j.dom.UiEvent;
import io.d3j.path.Point;
import io.d3j.selection.NoValue;
import io.d3j.selection.TriConsumer;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * The start, a move or the end of one pointer's drag.
 *
 * @param <S> the type of the subject
 */
public final class DragEvent<S> implements GestureEvent {
  /** The {@link #identifier} of the mouse. */
  public static final int MOUSE = Integer.MIN_VALUE;

  private final DragGesture gesture;
  private final String type;
  private final UiEvent sourceEvent;
  private final Point position;
  private final Point change;
  private final int active;

  DragEvent(
      DragGesture gesture,
      String type,
      UiEvent sourceEvent,
      Point position,
      Point change,
      int active) {
    this.gesture = gesture;
    this.type = type;
    this.sourceEvent = sourceEvent;
    this.position = position;
    this.change = change;
    this.active = active;
  }

  @Override
  public String type() {
    return type;
  }

  @Override
  public UiEvent sourceEvent() {
    return sourceEvent;
  }

  /** Returns the behaviour. */
  public DragBehavior<?, ?> target() {
    return gesture.behavior;
  }

  /** Returns the thing that is dragged. While that is being chosen, it is the pointer's point. */
  public S subject() {
    return Site.retyped(gesture.subject());
  }

  /** Returns the subject's new x, in the container's coordinates. */
  public double x() {
    return position.x();
  }

  /** Returns the subject's new y, in the container's coordinates. */
  public double y() {
    return position.y();
  }

  /** Returns the change in x since the last event. */
  public double dx() {
    return change.x();
  }

  /** Returns the change in y since the last event. */
  public double dy() {
    return change.y();
  }

  /** Returns the finger's identifier, or {@link #MOUSE}. */
  public int identifier() {
    return gesture.identifier;
  }

  /** Returns the number of drags in progress, not counting one that is starting or ending. */
  public int active() {
    return active;
  }

  /** Returns a listener of this gesture, or null. */
  public @Nullable Object on(String typeNames) {
    return gesture.listeners.get(typeNames);
  }

  /** Removes listeners, for this gesture alone. */
  public DragEvent<S> on(String typeNames, @Nullable NoValue none) {
    gesture.listeners.remove(typeNames);
    return this;
  }

  /** Sets a listener that takes no arguments, for this gesture alone. */
  public DragEvent<S> on(String typeNames, Runnable listener) {
    gesture.listeners.setRunnable(typeNames, listener);
    return this;
  }

  /** Sets a listener for this gesture alone. */
  public DragEvent<S> on(String typeNames, Consumer<? super DragEvent<S>> listener) {
    gesture.listeners.setOfEvent(typeNames, listener);
    return this;
  }

  /** Sets a listener that takes the datum too, for this gesture alone. */
  public <D> DragEvent<S> on(String typeNames, BiConsumer<? super DragEvent<S>, D> listener) {
    gesture.listeners.setOfDatum(typeNames, listener);
    return this;
  }

  /** Sets a listener that takes the datum and the element too, for this gesture alone. */
  public <D> DragEvent<S> on(
      String typeNames, TriConsumer<? super DragEvent<S>, D, ? super Element> listener) {
    gesture.listeners.setOfNode(typeNames, listener);
    return this;
  }

  @Override
  public String toString() {
    return "DragEvent[" + type + " at " + position + "]";
  }
}
