package io.d3j.live;

import java.time.Duration;
import java.util.Set;
import java.util.function.Consumer;

/** What a {@link LiveBuilder} held when its server started. */
record Settings(
    String host,
    int port,
    Set<String> allowedHosts,
    Set<String> assetOrigins,
    int maxViewers,
    int maxMessageBytes,
    int maxMessagesPerSecond,
    Duration reconnectWithin,
    Consumer<? super Throwable> onError) {

  /** Passes a failure to the handler. Never throws. */
  void report(Throwable failure) {
    try {
      onError.accept(failure);
    } catch (RuntimeException fromHandler) {
      log(fromHandler);
    }
  }

  static void log(Throwable failure) {
    System.getLogger("io.d3j.live")
        .log(System.Logger.Level.ERROR, "A live document's code threw an exception", failure);
  }
}
