package io.d3j.transition;

import io.d3j.array.IndexedFunction;
import io.d3j.selection.Selection;
import io.d3j.selection.Selections;
import io.d3j.selection.Transition;
import io.d3j.timer.Scheduler;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** The functions of d3-transition, the composition of transitions, and joins without a DOM. */
public final class Transitions {
  private Transitions() {}

  /**
   * Returns a transition with no elements, to give to {@code selection.transition(t)}. Its time
   * starts, on the selection's clock, when it is first given; given after its end, it starts anew.
   */
  public static Transition<Object> transition() {
    return new Template(null);
  }

  /** As {@link #transition()}, with a name. */
  public static Transition<Object> transition(String name) {
    return new Template(name);
  }

  /** Extends a transition to the root of its document. One with no document is returned as is. */
  public static Transition<Object> transition(Transition<?> timing) {
    if (timing instanceof Template template) {
      return template;
    }
    Node node = timing.node();
    return Selections.select(node == null ? null : node.getOwnerDocument().getDocumentElement())
        .transition(timing);
  }

  /** Starts a transition on a scheduler, for a {@code tween} that draws without a document. */
  public static Transition<Object> transition(Scheduler scheduler) {
    return Selections.create("html").scheduler(scheduler).transition();
  }

  /** Returns the unnamed transition that has started on a node, or null. */
  public static <D> @Nullable Transition<D> active(@Nullable Node node) {
    return active(node, null);
  }

  /** Returns the transition of a name that has started on a node, or null. */
  @SuppressWarnings("unchecked") // The datum's type is the caller's claim.
  public static <D> @Nullable Transition<D> active(@Nullable Node node, @Nullable String name) {
    Schedule schedule = node == null ? null : Agenda.active(node, name);
    return schedule == null
        ? null
        : new ElementTransition<>((Selection<D>) Selections.select(node), (element, i) -> schedule);
  }

  /** Interrupts a node's running unnamed transition, and cancels those that are waiting. */
  public static void interrupt(Node node) {
    interrupt(node, null);
  }

  /** Interrupts a node's running transition of a name, and cancels those that are waiting. */
  public static void interrupt(Node node, @Nullable String name) {
    Agenda.named(node, name).forEach(Schedule::stop);
  }

  /**
   * Returns an animation that starts each step when the one before has ended. If one is interrupted
   * or throws, no more are started.
   */
  public static Animation inOrder(Animation... steps) {
    return inOrder(Arrays.asList(steps));
  }

  /** As {@link #inOrder(Animation...)}. */
  public static Animation inOrder(Iterable<? extends Animation> steps) {
    return new Composition(steps, true);
  }

  /** Returns an animation that starts all its steps at once, and ends with the last to end. */
  public static Animation together(Animation... steps) {
    return together(Arrays.asList(steps));
  }

  /** As {@link #together(Animation...)}. */
  public static Animation together(Iterable<? extends Animation> steps) {
    return new Composition(steps, false);
  }

  /**
   * Returns a keyed join that animates values, with no document.
   *
   * @param key tells the data apart; as in {@code group}, 1 and 1.0 are one key
   * @param update gives the value that a datum comes to rest at
   */
  public static <D, V> TransitionGroup<D, V> transitionGroup(
      Scheduler scheduler, Function<D, ?> key, Function<? super D, V> update) {
    return new TransitionGroup<>(scheduler, key, (d, i) -> update.apply(d));
  }

  /** As the other form, with values from datum and index. */
  public static <D, V> TransitionGroup<D, V> transitionGroup(
      Scheduler scheduler, Function<D, ?> key, IndexedFunction<? super D, V> update) {
    return new TransitionGroup<>(scheduler, key, update);
  }
}
