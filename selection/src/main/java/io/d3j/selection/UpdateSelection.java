package io.d3j.selection;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/**
 * The result of binding data: the elements that found a datum, and with them the data that found no
 * element and the elements that found no datum.
 *
 * @param <D> the type of the data
 */
public final class UpdateSelection<D> extends Selection<D> {
  private final EnterSelection<D> enter;
  private final Groups exit;

  UpdateSelection(Groups update, EnterSelection<D> enter, Groups exit) {
    super(update);
    this.enter = enter;
    this.exit = exit;
  }

  /** Returns the data that have no element. */
  public EnterSelection<D> enter() {
    return enter;
  }

  /** Returns the elements that have no datum any more. They still carry their old one. */
  public Selection<D> exit() {
    return new Selection<>(exit);
  }

  /**
   * Appends an element for each entering datum, removes the exiting elements, and returns the
   * entered and updating ones together, in the order of the data.
   */
  public Selection<D> join(String name) {
    return join(name, null, null);
  }

  /** As {@link #join(String)}, with a function for the updating elements. */
  public Selection<D> join(
      String name,
      @Nullable Function<? super Selection<D>, ? extends SelectionOrTransition<? extends D, ?>>
          onUpdate) {
    return join(name, onUpdate, null);
  }

  /** As {@link #join(String)}, with functions for the updating and the exiting elements. */
  public Selection<D> join(
      String name,
      @Nullable Function<? super Selection<D>, ? extends SelectionOrTransition<? extends D, ?>>
          onUpdate,
      @Nullable Consumer<? super Selection<D>> onExit) {
    return join(entering -> entering.append(name), onUpdate, onExit);
  }

  /** As {@link #join(String)}, with a function that makes the entering elements. */
  public Selection<D> join(
      Function<? super EnterSelection<D>, ? extends SelectionOrTransition<? extends D, ?>>
          onEnter) {
    return join(onEnter, null, null);
  }

  /** As {@link #join(String)}, with functions for the entering and the updating elements. */
  public Selection<D> join(
      Function<? super EnterSelection<D>, ? extends SelectionOrTransition<? extends D, ?>> onEnter,
      @Nullable Function<? super Selection<D>, ? extends SelectionOrTransition<? extends D, ?>>
          onUpdate) {
    return join(onEnter, onUpdate, null);
  }

  /** Accepts {@code exit -> exit}, which leaves the exiting elements in place. */
  public Selection<D> join(
      String name,
      @Nullable Function<? super Selection<D>, ? extends SelectionOrTransition<? extends D, ?>>
          onUpdate,
      Function<? super Selection<D>, ?> onExit,
      NoValue... none) {
    return join(entering -> entering.append(name), onUpdate, onExit);
  }

  /** Accepts {@code exit -> exit}, which leaves the exiting elements in place. */
  public Selection<D> join(
      Function<? super EnterSelection<D>, ? extends SelectionOrTransition<? extends D, ?>> onEnter,
      @Nullable Function<? super Selection<D>, ? extends SelectionOrTransition<? extends D, ?>>
          onUpdate,
      Function<? super Selection<D>, ?> onExit,
      NoValue... none) {
    Consumer<Selection<D>> action =
        exiting -> {
          var unused = onExit.apply(exiting);
        };
    return join(onEnter, onUpdate, action);
  }

  /**
   * Runs a function on each part of the join, then merges and orders what the first two return,
   * which may be transitions.
   *
   * @param onUpdate null leaves the updating elements as they are
   * @param onExit null removes the exiting elements
   */
  public Selection<D> join(
      Function<? super EnterSelection<D>, ? extends SelectionOrTransition<? extends D, ?>> onEnter,
      @Nullable Function<? super Selection<D>, ? extends SelectionOrTransition<? extends D, ?>>
          onUpdate,
      @Nullable Consumer<? super Selection<D>> onExit) {
    SelectionOrTransition<? extends D, ?> entered = onEnter.apply(enter);
    SelectionOrTransition<? extends D, ?> updated = onUpdate == null ? this : onUpdate.apply(this);
    if (onExit == null) {
      exit().remove();
    } else {
      onExit.accept(exit());
    }
    if (entered == null || updated == null) {
      return new Selection<>(
          updated == null
              ? groups.with(new Node[groups.parents.length][0])
              : updated.selection().groups);
    }
    return new Selection<D>(entered.selection().groups.merge(updated.selection().groups)).order();
  }
}
