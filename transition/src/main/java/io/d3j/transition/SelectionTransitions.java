package io.d3j.transition;

import io.d3j.selection.Selection;
import io.d3j.selection.Transition;
import io.d3j.selection.internal.TransitionProvider;
import org.jspecify.annotations.Nullable;

/** Keeps the provider, which must be public for {@link java.util.ServiceLoader}, out of the API. */
final class SelectionTransitions {
  private SelectionTransitions() {}

  /** Serves {@link Selection#transition()}. */
  public static final class Provider implements TransitionProvider {
    @Override
    public <D> Transition<D> start(Selection<D> selection, @Nullable String name) {
      return ElementTransition.start(selection, name);
    }

    @Override
    public <D> Transition<D> startLike(Selection<D> selection, Transition<?> model) {
      if (model == null) {
        return start(selection, null);
      }
      var source = (AbstractTransition<?>) model;
      return new ElementTransition<>(
          selection, (node, i) -> source.modelFor(node).extendTo(node, i));
    }

    @Override
    public void interrupt(Selection<?> selection, @Nullable String name) {
      selection.each((d, i, node) -> Transitions.interrupt(node, name));
    }
  }
}
