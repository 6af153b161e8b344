package io.d3j.export;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.dom.internal.BoundDocument;
import io.d3j.dom.internal.MutationObserver;
import io.d3j.dom.internal.QualifiedName;
import io.d3j.selection.internal.DocumentClock;
import io.d3j.timer.Scheduler;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Steps a document's clock from frame to frame, for a duration or, if that is NaN, until it is
 * idle.
 */
record Film(
    Document document,
    double frameRate,
    double duration,
    Limits limits,
    Consumer<? super Recorder.Progress> progress) {
  /** Takes a frame, which need not be drawn again if the document has not changed. */
  interface Camera {
    void shoot(double time, boolean changed);
  }

  private static final class Changes implements MutationObserver {
    boolean any = true;

    @Override
    public void attributeChanged(Element element, QualifiedName name) {
      any = true;
    }

    @Override
    public void textChanged(Node node) {
      any = true;
    }

    @Override
    public void childInserted(Node parent, Node child) {
      any = true;
    }

    @Override
    public void childRemoving(Node parent, Node child) {
      any = true;
    }
  }

  /** Returns the time of each frame. */
  double[] run(Camera camera) {
    if (!(document instanceof BoundDocument observable)) {
      return step(time -> camera.shoot(time, true));
    }
    var changes = new Changes();
    observable.addObserver(changes);
    try {
      return step(
          time -> {
            camera.shoot(time, changes.any);
            changes.any = false;
          });
    } finally {
      observable.removeObserver(changes);
    }
  }

  private double[] step(DoubleConsumer camera) {
    Scheduler clock = DocumentClock.of(document);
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
