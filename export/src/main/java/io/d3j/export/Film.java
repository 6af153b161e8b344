package io.d3j.export;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.timer.Scheduler;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;

/** Steps a clock from frame to frame, for a duration or, if that is NaN, until it is idle. */
record Film(
    Scheduler clock,
    double frameRate,
    double duration,
    Limits limits,
    Consumer<? super Recorder.Progress> progress) {
  /** Calls back at each frame with its time, and returns all those times. */
  double[] run(DoubleConsumer camera) {
    boolean open = Double.isNaN(duration);
    if (!open) {
      limits.check(
          Limit.FRAMES,
          Math.ceil(duration * frameRate / 1000) + 1,
          "The number of frames to record");
    }
    var times = DoubleStream.builder();
    double start = clock.now();
    for (int frame = 0; ; frame++) {
      if (open) {
        limits.check(
            Limit.FRAMES,
            frame + 1,
            "The clock is not idle yet (set a duration), and the number of frames");
      }
      double time =
          open ? frame * 1000.0 / frameRate : Math.min(frame * 1000.0 / frameRate, duration);
      clock.advance(Math.max(0, start + time - clock.now()));
      camera.accept(time);
      times.add(time);
      progress.accept(new Recorder.Progress(frame + 1, time, duration));
      if (open ? clock.isIdle() : time >= duration) {
        return times.build().toArray();
      }
    }
  }
}
