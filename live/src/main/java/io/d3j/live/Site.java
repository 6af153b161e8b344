package io.d3j.live;

import io.d3j.selection.Selection;
import io.d3j.timer.RealTimeScheduler;
import io.d3j.timer.Scheduler;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The pages of a server, and the seats of those who view them. Thread-safe. */
final class Site {
  private final Settings settings;
  private final Map<String, Supplier<? extends Selection<?>>> factories;
  private final Map<String, View> shared = new HashMap<>();
  private final Map<String, Seat> seats = new ConcurrentHashMap<>();
  private final Semaphore vacancies;

  // It grows on demand, so that a listener that blocks holds up its own document alone.
  private final ExecutorService workers =
      Executors.newCachedThreadPool(
          work -> {
            var thread = new Thread(work, "d3j-live");
            thread.setDaemon(true);
            return thread;
          });

  private final RealTimeScheduler spareLane;

  // Shared documents take turns in one lane, so that one update may change them all.
  private final RealTimeScheduler sharedLane;
  private volatile boolean closed;

  Site(
      Settings settings,
      Map<String, Selection<?>> documents,
      Map<String, Supplier<? extends Selection<?>>> factories) {
    this.settings = settings;
    this.factories = Map.copyOf(factories);
    vacancies = new Semaphore(settings.maxViewers());
    spareLane = newLane();
    sharedLane = laneOf(List.copyOf(documents.values()), () -> spareLane);
    try {
      documents.forEach((path, each) -> shared.put(path, View.open(each, sharedLane, settings)));
    } catch (RuntimeException failure) {
      close();
      throw failure;
    }
  }

  Executor workers() {
    return workers;
  }

  boolean hasPage(String path) {
    return shared.containsKey(path) || factories.containsKey(path);
  }

  int viewers() {
    return seats.size();
  }

  /** Gives a connection its old seat or a new one, or returns null if there is none to give. */
  @Nullable Seat admit(String path, @Nullable String token, Connection connection) {
    Seat old = token == null ? null : seats.get(token);
    if (old != null && old.path().equals(path) && old.take(connection)) {
      return old;
    }
    if (closed || !vacancies.tryAcquire()) {
      return null;
    }
    Seat seat = null;
    try {
      View common = shared.get(path);
      seat = new Seat(path, common == null ? makeView(path) : common, connection);
    } finally {
      if (seat == null) {
        vacancies.release();
      }
    }
    seats.put(seat.token(), seat);
    if (closed) {
      free(seat);
    }
    return seat;
  }

  /** Frees a seat, or keeps it for a while if its viewer has a document to come back to. */
  void leave(Seat seat, Connection connection, boolean mayReturn) {
    boolean kept = mayReturn && !shared.containsKey(seat.path());
    seat.vacate(connection, kept ? settings.reconnectWithin() : null, workers, () -> free(seat));
  }

  <T extends @Nullable Object> T withShared(Supplier<T> work) {
    if (closed || shared.isEmpty()) {
      throw new IllegalStateException(
          closed
              ? "The server is closed: use the document directly"
              : "Each viewer has a document of their own: change it from its listeners and timers, or serve a shared one");
    }
    return sharedLane.call(
        () -> {
          shared.values().forEach(View::catchUp);
          return work.get();
        });
  }

  void close() {
    closed = true;
    seats.values().forEach(this::free);
    shared.values().forEach(View::close);
    spareLane.close();
    workers.shutdown();
  }

  private View makeView(String path) {
    Selection<?> document = factories.getOrDefault(path, () -> null).get();
    if (document == null) {
      throw new IllegalArgumentException("The factory of " + path + " returned null");
    }
    return View.open(document, laneOf(List.of(document), this::newLane), settings);
  }

  private void free(Seat seat) {
    if (seats.remove(seat.token()) == null) {
      return;
    }
    try {
      if (!shared.containsKey(seat.path())) {
        seat.view().close();
        seat.view().lane().close();
      }
    } finally {
      vacancies.release();
    }
  }

  private RealTimeScheduler newLane() {
    return Scheduler.realTime(workers).onError(settings::report);
  }

  /** A document that is on a real-time scheduler already must be touched from that alone. */
  private static RealTimeScheduler laneOf(
      List<Selection<?>> documents, Supplier<RealTimeScheduler> otherwise) {
    List<RealTimeScheduler> own = new ArrayList<>();
    for (Selection<?> document : documents) {
      if (!document.empty()
          && document.scheduler() instanceof RealTimeScheduler lane
          && !own.contains(lane)) {
        own.add(lane);
      }
    }
    if (own.size() > 1) {
      throw new IllegalArgumentException(
          "The shared documents are on different real-time schedulers: give them the same one, or leave them their default");
    }
    return own.isEmpty() ? otherwise.get() : own.get(0);
  }
}
