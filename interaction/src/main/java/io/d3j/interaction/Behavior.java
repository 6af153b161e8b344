package io.d3j.interaction;

import static java.util.Objects.requireNonNull;

import io.d3j.dom.UiEvent;
import io.d3j.selection.NoValue;
import io.d3j.selection.NodePredicate;
import io.d3j.selection.Selection;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What dragging, zooming and brushing share. {@code selection.call(behavior)} applies one. It
 * tracks its gestures, so it belongs to one thread at a time, as its document does.
 *
 * @param <D> the type of the elements' data
 * @param <B> the behaviour's own type, which setters return
 */
public abstract sealed class Behavior<D, B> implements Consumer<Selection<? extends D>>
    permits DragBehavior, Zoom, Brush {
  final InputPolicy policy;
  final GestureListeners listeners;

  Behavior(InputPolicy policy, GestureListeners listeners) {
    this.policy = policy;
    this.listeners = listeners;
  }

  /** Applies the behaviour to each element, in place of any other of its kind. */
  public final void apply(Selection<? extends D> selection) {
    Site.each(selection, this::install);
  }

  /** As {@link #apply}. */
  @Override
  public final void accept(Selection<? extends D> selection) {
    apply(selection);
  }

  /** Returns the test of whether an input event starts a gesture. */
  public final BiPredicate<UiEvent, D> filter() {
    return Site.retyped(policy.filter);
  }

  /** Sets which input starts a gesture. By default, secondary buttons and Control-clicks do not. */
  public final B filter(Predicate<? super UiEvent> test) {
    requireNonNull(test, "test");
    return filter((event, d) -> test.test(event));
  }

  /** Sets which input starts a gesture, given the element's datum too. */
  public final B filter(BiPredicate<? super UiEvent, ? super D> test) {
    policy.filter = Site.retyped(test);
    return Site.retyped(this);
  }

  /** Returns the test of whether an element takes touches, or null if none was set. */
  public final @Nullable NodePredicate<? super D> touchable() {
    return policy.touchable;
  }

  /**
   * Sets whether elements take touches, from the next time that the behaviour is applied. Unless
   * set they do, but only true writes the styles that stop a touch screen's own reactions.
   */
  public final B touchable(boolean touchable) {
    return touchable((d, i, node) -> touchable);
  }

  /** As {@link #touchable(boolean)}, for each datum. */
  public final B touchable(Predicate<? super D> test) {
    return touchable((d, i, node) -> test.test(d));
  }

  /** As {@link #touchable(boolean)}, for each element. */
  public final B touchable(NodePredicate<? super D> test) {
    policy.touchable = Site.retyped(test);
    return Site.retyped(this);
  }

  /** Returns the listener of the first of these types that has one, as it was given, or null. */
  public final @Nullable Object on(String typeNames) {
    return listeners.get(typeNames);
  }

  /**
   * Removes listeners: {@code on("end.save", null)}, or {@code on(".save", null)} for all types.
   */
  public final B on(String typeNames, @Nullable NoValue none) {
    listeners.remove(typeNames);
    return Site.retyped(this);
  }

  /** Sets a listener that takes no arguments. */
  public final B on(String typeNames, Runnable listener) {
    listeners.setRunnable(typeNames, listener);
    return Site.retyped(this);
  }

  abstract void install(Site site);
}
