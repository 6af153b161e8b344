package io.d3j.transition;

import io.d3j.timer.Scheduler;
import io.d3j.timer.Timers;
import org.jspecify.annotations.Nullable;

/** Completes a future when each of some elements has ended. */
final class Completion {
  final EndFuture future = new EndFuture();
  private int remaining;

  Completion(int count) {
    remaining = count;
    if (count == 0) {
      future.complete(null);
    }
  }

  /**
   * Notes that an element has ended, in a frame of a scheduler or else earlier. Like a promise's
   * reactions, the future's wait for the rest of that frame, and so see all of it drawn.
   */
  void countDown(@Nullable Scheduler inFrameOf) {
    if (--remaining > 0) {
      return;
    }
    if (inFrameOf == null) {
      future.complete(null);
    } else {
      Timers.timeout(inFrameOf, () -> future.complete(null));
    }
  }

  /** Returns whether the outcome is still undecided. */
  boolean isOpen() {
    return remaining > 0 && !future.isDone();
  }

  void fail(Throwable cause) {
    future.completeExceptionally(cause);
  }
}
