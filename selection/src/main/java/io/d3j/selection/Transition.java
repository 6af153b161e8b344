package io.d3j.selection;

/**
 * A selection that changes over time, on its document's {@linkplain #scheduler() scheduler}. The
 * {@code d3j-transition} module provides it.
 *
 * @param <D> the type of the data
 */
public interface Transition<D> extends SelectionOrTransition<D, Transition<D>> {}
