package io.d3j.export;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.dom.internal.BoundDocument;
import io.d3j.dom.internal.MutationObserver;
import io.d3j.dom.internal.QualifiedName;
import io.d3j.selection.internal.DocumentClock;
import io.d3j.timer.Scheduler;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.DoubleStream;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Steps a document's clock from frame to frame, for a duration or, if that is NaN, until it is
 * idle.
 *
 * @param bytesHeld about how much memory the frames so far take
 */
record Film(
    Document document,
    double frameRate,
    double duration,
    Limits limits,
    LongSupplier bytesHeld,
    Consumer<? super Recorder.Progress> progress) {
  /** With no duration, a frame that must be drawn counts for this many, so that refusal is soon. */
  private static final int CHANGED_FRAME_WEIGHT = 50;

  /** With no duration, the frames may fill this share of the heap. */
  private static final double HEAP_SHARE = 1 / 3.0;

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
      return step(camera, () -> true);
    }
    var changes = new Changes();
    observable.addObserver(changes);
    try {
      return step(
          camera,
          () -> {
            boolean changed = changes.any;
            changes.any = false;
            return changed;
          });
    } finally {
      observable.removeObserver(changes);
    }
  }

  private double[] step(Camera camera, BooleanSupplier takeChanged) {
    Scheduler clock = DocumentClock.of(document);
    boolean open = Double.isNaN(duration);
    if (!open) {
      limits.check(
          Limit.FRAMES,
          Math.ceil(duration * frameRate / 1000) + 1,
          "The number of frames to record");
    }
    var times = DoubleStream.builder();
    double weight = 0;
    double start = clock.now();
    for (int frame = 0; ; frame++) {
      double time =
          open ? frame * 1000.0 / frameRate : Math.min(frame * 1000.0 / frameRate, duration);
      clock.advance(Math.max(0, start + time - clock.now()));
      boolean changed = takeChanged.getAsBoolean();
      camera.shoot(time, changed);
      weight += changed ? CHANGED_FRAME_WEIGHT : 1;
      times.add(time);
      progress.accept(new Recorder.Progress(frame + 1, time, duration));
      if (open ? clock.isIdle() : time >= duration) {
        return times.build().toArray();
      }
      if (open) {
        checkMayGoOn(time, weight);
      }
    }
  }

  private void checkMayGoOn(double time, double weight) {
    String running =
        "The animation is still running after "
            + Math.round(time)
            + " ms: set a duration on the recorder. Without one, ";
    limits.check(
        Limit.FRAMES,
        weight,
        running + "each frame that changes counts " + CHANGED_FRAME_WEIGHT + ", and the total");
    if ((double) bytesHeld.getAsLong() > HEAP_SHARE * (double) Runtime.getRuntime().maxMemory()) {
      throw new IllegalStateException(running + "a recording may fill only a third of the heap");
    }
  }
}
