package io.d3j.interaction;

import static java.util.Objects.requireNonNull;

import io.d3j.selection.NodeFunction;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/**
 * The settings of a drag, whatever its subject.
 *
 * @param <D> the type of the elements' data
 * @param <B> the behaviour's own type, which setters return
 */
public abstract sealed class DragBehavior<D, B> extends Behavior<D, B> permits Drag, Drag.Of {
  final DragInput input;

  DragBehavior(DragInput input) {
    super(input.policy, input.listeners);
    this.input = input;
  }

  /** Returns the accessor of the node in whose coordinates events are given. */
  public final NodeFunction<D, Node> container() {
    return Site.retyped(input.container);
  }

  /** Sets the node in whose coordinates events are given: by default, the element's parent. */
  public final B container(Node container) {
    requireNonNull(container, "container");
    return container((d, i, node) -> container);
  }

  /** Sets the container for each datum. */
  public final B container(Function<? super D, ? extends Node> container) {
    return container((d, i, node) -> container.apply(d));
  }

  /** Sets the container for each element. */
  public final B container(NodeFunction<? super D, ? extends Node> container) {
    input.container = Site.retyped(container);
    return Site.retyped(this);
  }

  /** Returns the accessor of the thing that is dragged. */
  public final BiFunction<DragEvent<?>, D, @Nullable Object> subject() {
    return Site.retyped(input.subject);
  }

  /**
   * Sets how to find the thing that is dragged, from a {@code "beforestart"} event; null starts no
   * drag. Events keep the offset from the pointer to the subject's {@code x} and {@code y}, if it
   * has them.
   *
   * @return a view of this same behaviour, typed by the subject
   */
  public final <S> Drag.Of<D, S> subject(
      Function<? super DragEvent<?>, ? extends @Nullable S> subject) {
    requireNonNull(subject, "subject");
    input.subject = (event, d) -> subject.apply(event);
    return new Drag.Of<>(input);
  }

  /** As {@link #subject(Function)}, given the element's datum too. */
  public final <T extends D, S> Drag.Of<T, S> subject(
      BiFunction<? super DragEvent<?>, ? super T, ? extends @Nullable S> subject) {
    input.subject = Site.retyped(subject);
    return new Drag.Of<>(input);
  }

  /** Returns how far the mouse may move and still click. */
  public final double clickDistance() {
    return input.clickDistance;
  }

  /** Sets how many client pixels the mouse may move and still click: 0 by default. */
  public final B clickDistance(double distance) {
    input.clickDistance = Math.abs(distance);
    return Site.retyped(this);
  }

  @Override
  final void install(Site site) {
    input.install(site, this);
  }
}
