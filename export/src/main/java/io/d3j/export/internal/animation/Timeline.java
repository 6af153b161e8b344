package io.d3j.export.internal.animation;

/** When each frame begins, in milliseconds, and how the whole plays. */
public final class Timeline {
  private final double[] times;
  final double duration;
  final boolean loop;

  /** Takes the time of each frame, and how long the last is shown. */
  public Timeline(double[] times, double lastFrameTime, boolean loop) {
    this.times = times.clone();
    this.duration = times[times.length - 1] + lastFrameTime;
    this.loop = loop;
  }

  double time(int frame) {
    return times[frame];
  }

  /** Returns when to jump so as to be in time for a frame, however the time is rounded. */
  double justBefore(int frame) {
    return Math.max(times[frame] - 0.5, (times[frame - 1] + times[frame]) / 2);
  }

  /** Returns a time as a share of the whole, to a tenth of a millisecond. */
  String keyTime(double time) {
    return Value.print(time / duration, 0.1 / duration);
  }
}
