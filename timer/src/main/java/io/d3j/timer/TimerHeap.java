package io.d3j.timer;

import java.util.ArrayList;
import java.util.List;

/**
 * The timers that wait for their time, soonest first. Unlike a PriorityQueue, it removes any of
 * them in logarithmic time.
 */
final class TimerHeap {
  private final List<Timer> heap = new ArrayList<>();

  int size() {
    return heap.size();
  }

  /** Infinite when empty. */
  double earliestDue() {
    return heap.isEmpty() ? Double.POSITIVE_INFINITY : heap.get(0).due;
  }

  void add(Timer timer) {
    heap.add(timer);
    sift(timer, heap.size() - 1);
  }

  Timer removeEarliest() {
    Timer earliest = heap.get(0);
    remove(earliest);
    return earliest;
  }

  /** Ignores a timer that is not here. */
  void remove(Timer timer) {
    int hole = timer.heapIndex;
    if (hole < 0) {
      return;
    }
    timer.heapIndex = -1;
    Timer last = heap.remove(heap.size() - 1);
    if (hole < heap.size()) {
      sift(last, hole);
    }
  }

  private void sift(Timer timer, int start) {
    int hole = start;
    while (hole > 0 && heap.get((hole - 1) / 2).due > timer.due) {
      int parent = (hole - 1) / 2;
      place(heap.get(parent), hole);
      hole = parent;
    }
    for (int child = 2 * hole + 1; child < heap.size(); child = 2 * hole + 1) {
      if (child + 1 < heap.size() && heap.get(child + 1).due < heap.get(child).due) {
        child++;
      }
      if (heap.get(child).due >= timer.due) {
        break;
      }
      place(heap.get(child), hole);
      hole = child;
    }
    place(timer, hole);
  }

  private void place(Timer timer, int index) {
    heap.set(index, timer);
    timer.heapIndex = index;
  }
}
