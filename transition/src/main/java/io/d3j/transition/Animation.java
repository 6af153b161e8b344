package io.d3j.transition;

import io.d3j.selection.Playback;

/**
 * A step that has yet to start: {@code () -> bars.transition().attr("y", 0)}, or several composed
 * by {@code inOrder} and {@code together}. It can be started any number of times.
 */
@FunctionalInterface
public interface Animation {
  /** Starts the step, and returns what to wait for: of a chain, the last transition. */
  Playback start();
}
