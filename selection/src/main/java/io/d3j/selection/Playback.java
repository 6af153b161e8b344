package io.d3j.selection;

import java.util.concurrent.CompletableFuture;

/** Something under way that will end: a transition, or several composed. */
@FunctionalInterface
public interface Playback {
  /** Returns a future that completes at the end, and fails if the end is never reached. */
  CompletableFuture<Void> end();
}
