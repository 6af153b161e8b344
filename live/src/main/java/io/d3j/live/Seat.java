package io.d3j.live;

import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One viewer's place at a view, which can outlast a broken connection. Thread-safe. */
final class Seat {
  private final String token = UUID.randomUUID().toString();
  private final String path;
  private final View view;
  private @Nullable Connection occupant;
  private @Nullable CompletableFuture<Boolean> expiry;

  Seat(String path, View view, Connection occupant) {
    this.path = path;
    this.view = view;
    this.occupant = occupant;
  }

  /** Returns the secret with which the viewer can take this seat again. */
  String token() {
    return token;
  }

  String path() {
    return path;
  }

  View view() {
    return view;
  }

  /** Returns false if the seat has been given up. */
  boolean take(Connection connection) {
    Connection ousted;
    synchronized (this) {
      ousted = occupant;
      if (ousted == null && (expiry == null || !expiry.cancel(false))) {
        return false;
      }
      occupant = connection;
      expiry = null;
    }
    // The browser often learns of a break before the server does.
    if (ousted != null) {
      ousted.abort();
    }
    return true;
  }

  /** Gives up the seat after a time, or at once for null, unless another connection takes it. */
  synchronized void vacate(
      Connection connection, @Nullable Duration wait, Executor executor, Runnable free) {
    if (!connection.equals(occupant)) {
      return;
    }
    occupant = null;
    var timeUp = new CompletableFuture<Boolean>();
    var unused = timeUp.thenRunAsync(free, executor);
    if (wait == null) {
      timeUp.complete(true);
    } else {
      expiry =
          timeUp.completeOnTimeout(true, TimeUnit.NANOSECONDS.convert(wait), TimeUnit.NANOSECONDS);
    }
  }
}
