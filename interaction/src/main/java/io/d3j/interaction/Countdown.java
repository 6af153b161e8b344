package io.d3j.interaction;

import io.d3j.selection.internal.DocumentClock;
import io.d3j.timer.Timer;
import io.d3j.timer.Timers;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** A timeout on a document's scheduler that can be started again or called off. */
final class Countdown {
  private @Nullable Timer timer;

  boolean isRunning() {
    return timer != null;
  }

  void start(Node node, double milliseconds, Runnable then) {
    cancel();
    timer =
        Timers.timeout(
            DocumentClock.of(node),
            elapsed -> {
              timer = null;
              then.run();
            },
            milliseconds);
  }

  void cancel() {
    if (timer != null) {
      timer.stop();
      timer = null;
    }
  }
}
