package io.d3j.timer;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Calls timers in the order they were started, at a cost per frame that ignores those still
 * waiting.
 *
 * <p>A timer's rank is its place in that order. Due timers are "listed" by rank; the others wait in
 * a heap. A frame merges the list with the timers that have just come due.
 */
final class TimerQueue {
  private final TimerHeap waiting = new TimerHeap();
  private final Queue<Timer> arriving =
      new PriorityQueue<>(Comparator.comparingLong(timer -> timer.rank));
  private List<Timer> running = new ArrayList<>();
  private List<Timer> visited = new ArrayList<>();
  private @Nullable Timer current;
  private double frameTime = Double.NEGATIVE_INFINITY;
  private long lastRank;
  private long epoch;
  private boolean startedSinceFrame;
  private boolean untidy;

  Limits limits = Limits.DEFAULT;

  boolean inFrame() {
    return current != null;
  }

  /** Whether a timer was started or restarted after the last frame. */
  boolean startedSinceFrame() {
    return startedSinceFrame;
  }

  /**
   * Makes timers started by a frame's listeners wait for the next frame, or time could stand still
   * for ever.
   */
  void treatStartedAsSeen() {
    startedSinceFrame = false;
  }

  /** Whether some timer wants every frame. */
  boolean isAnimating() {
    tidy();
    return !running.isEmpty() || (!startedSinceFrame && waiting.earliestDue() <= frameTime);
  }

  /** When the next waiting timer comes due, or infinity. */
  double earliestDue() {
    tidy();
    return waiting.earliestDue();
  }

  int size() {
    tidy();
    return running.size() + waiting.size();
  }

  void put(Timer timer, double due) {
    Timer caller = current;
    if (timer.isStopped() && timer.stoppedInEpoch != epoch) {
      int generation = caller != null && due <= frameTime ? caller.generation + 1 : 0;
      limits.check(
          Limit.FRAMES, generation, "The chain of timers that start one another within one frame");
      timer.generation = generation;
      timer.rank = ++lastRank;
    }
    waiting.remove(timer);
    timer.due = due;
    startedSinceFrame |= caller == null;
    if (timer.listed) {
      untidy = true;
    } else if (caller != null && due <= frameTime && timer.rank > caller.rank) {
      list(timer);
    } else {
      waiting.add(timer);
    }
  }

  void remove(Timer timer) {
    waiting.remove(timer);
    timer.stoppedInEpoch = epoch;
    untidy |= timer.listed;
  }

  /** As in D3, a stopped timer keeps its place for a restart until a frame has ended. */
  void forgetStopped() {
    tidy();
    epoch++;
  }

  /** Calls the due timers, stopping any that throws, and returns how many were called. */
  int runFrame(double now, Consumer<Throwable> failures) {
    frameTime = now;
    startedSinceFrame = false;
    while (waiting.earliestDue() <= now) {
      list(waiting.removeEarliest());
    }
    int calls = 0;
    int next = 0;
    while (next < running.size() || !arriving.isEmpty()) {
      Timer arrival = arriving.peek();
      boolean arrivalFirst =
          arrival != null && (next == running.size() || arrival.rank < running.get(next).rank);
      Timer timer = arrivalFirst ? arriving.remove() : running.get(next++);
      visited.add(timer);
      if (!timer.isStopped() && timer.due <= now) {
        call(timer, failures);
        calls++;
      }
    }
    current = null;
    List<Timer> spare = running;
    running = visited;
    visited = spare;
    visited.clear();
    untidy = true;
    tidy();
    return calls;
  }

  private void call(Timer timer, Consumer<Throwable> failures) {
    current = timer;
    try {
      timer.fire(frameTime);
    } catch (Throwable failure) {
      timer.stop();
      failures.accept(failure);
    }
    timer.generation = 0;
  }

  void stopAll() {
    while (waiting.size() > 0) {
      waiting.removeEarliest().stop();
    }
    running.forEach(Timer::stop);
    visited.forEach(Timer::stop);
    arriving.forEach(Timer::stop);
    tidy();
  }

  private void list(Timer timer) {
    timer.listed = true;
    arriving.add(timer);
  }

  /** Unlists the timers that were stopped or put off. */
  private void tidy() {
    if (!untidy || inFrame()) {
      return;
    }
    untidy = false;
    int kept = 0;
    for (int i = 0; i < running.size(); i++) {
      Timer timer = running.get(i);
      timer.listed = !timer.isStopped() && timer.due <= frameTime;
      if (timer.listed) {
        running.set(kept++, timer);
      } else if (!timer.isStopped()) {
        waiting.add(timer);
      }
    }
    running.subList(kept, running.size()).clear();
  }
}
