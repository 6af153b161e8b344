package io.d3j.selection.internal;

import io.d3j.selection.Selection;
import io.d3j.selection.Transition;
import org.jspecify.annotations.Nullable;

/** The service through which selections start transitions without depending on their module. */
public interface TransitionProvider {
  /** Starts a transition with default timing. */
  <D> Transition<D> start(Selection<D> selection, @Nullable String name);

  /** Starts a transition with the name and timing of another. */
  <D> Transition<D> startLike(Selection<D> selection, Transition<?> model);

  /** Interrupts the active transition of a name, and cancels the pending ones. */
  void interrupt(Selection<?> selection, @Nullable String name);
}
