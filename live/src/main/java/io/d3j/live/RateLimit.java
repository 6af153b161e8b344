package io.d3j.live;

/** A token bucket that holds one second's worth. It belongs to one thread at a time. */
final class RateLimit {
  private final double perSecond;
  private double tokens;
  private long lastNanos = System.nanoTime();

  RateLimit(double perSecond) {
    this.perSecond = perSecond;
    tokens = perSecond;
  }

  /** Returns whether one more is allowed now. */
  boolean allows() {
    long now = System.nanoTime();
    tokens = Math.min(perSecond, tokens + (double) (now - lastNanos) / 1e9 * perSecond) - 1;
    lastNanos = now;
    return tokens >= 0;
  }
}
