package io.d3j.transition;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * What the elements of one transition share.
 *
 * @param serial greater for a newer transition, which cancels older ones
 * @param template the template that this is a run of, if any
 */
record TransitionId(long serial, @Nullable String name, @Nullable Template template) {
  // Only the order of serials matters, so documents cannot affect each other through this.
  private static final AtomicLong SERIALS = new AtomicLong();

  static long nextSerial() {
    return SERIALS.incrementAndGet();
  }

  static TransitionId next(@Nullable String name) {
    return new TransitionId(nextSerial(), name, null);
  }
}
