package io.d3j.interaction;

import io.d3j.selection.TriConsumer;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.w3c.dom.Element;

/**
 * Dragging with a mouse or fingers. The subject is the element's datum, or the pointer's {@link
 * io.d3j.path.Point} if it has none.
 *
 * <pre>{@code
 * node.call(drag().on("drag", (event, d) -> d.fx(event.x()).fy(event.y())));
 * }</pre>
 *
 * @param <D> the type of the elements' data
 */
public final class Drag<D> extends DragBehavior<D, Drag<D>> {
  Drag() {
    super(new DragInput());
  }

  /**
   * Sets the listener for {@code "start"}, {@code "drag"} or {@code "end"}. Several may be given,
   * apart by spaces, each with an optional name: {@code "start.a end.a"}.
   *
   * @throws IllegalArgumentException if a type is unknown
   */
  public <T extends D> Drag<T> on(String typeNames, Consumer<? super DragEvent<T>> listener) {
    listeners.setOfEvent(typeNames, listener);
    return Site.retyped(this);
  }

  /** Sets a listener that takes the datum too. A typed listener narrows the datum's type. */
  public <T extends D> Drag<T> on(
      String typeNames, BiConsumer<? super DragEvent<T>, ? super T> listener) {
    listeners.setOfDatum(typeNames, listener);
    return Site.retyped(this);
  }

  /** Sets a listener that takes the datum and the element too. */
  public <T extends D> Drag<T> on(
      String typeNames, TriConsumer<? super DragEvent<T>, ? super T, ? super Element> listener) {
    listeners.setOfNode(typeNames, listener);
    return Site.retyped(this);
  }

  /**
   * A drag whose subject is found by an accessor.
   *
   * @param <D> the type of the elements' data
   * @param <S> the type of the subject
   */
  public static final class Of<D, S> extends DragBehavior<D, Of<D, S>> {
    Of(DragInput input) {
      super(input);
    }

    /**
     * Sets the listener for {@code "start"}, {@code "drag"} or {@code "end"}. Several may be given,
     * apart by spaces, each with an optional name: {@code "start.a end.a"}.
     *
     * @throws IllegalArgumentException if a type is unknown
     */
    public Of<D, S> on(String typeNames, Consumer<? super DragEvent<S>> listener) {
      listeners.setOfEvent(typeNames, listener);
      return this;
    }

    /** Sets a listener that takes the datum too. A typed listener narrows the datum's type. */
    public <T extends D> Of<T, S> on(
        String typeNames, BiConsumer<? super DragEvent<S>, ? super T> listener) {
      listeners.setOfDatum(typeNames, listener);
      return Site.retyped(this);
    }

    /** Sets a listener that takes the datum and the element too. */
    public <T extends D> Of<T, S> on(
        String typeNames, TriConsumer<? super DragEvent<S>, ? super T, ? super Element> listener) {
      listeners.setOfNode(typeNames, listener);
      return Site.retyped(this);
    }
  }
}
