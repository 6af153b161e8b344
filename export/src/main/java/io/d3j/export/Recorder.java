package io.d3j.export;

import io.d3j.array.Limit;
import io.d3j.array.LimitExceededException;
import io.d3j.data.internal.AtomicFile;
import io.d3j.dom.Markup;
import io.d3j.dom.internal.Nodes;
import io.d3j.export.internal.animation.SmilWriter;
import io.d3j.export.internal.animation.Stage;
import io.d3j.export.internal.animation.Timeline;
import io.d3j.export.internal.raster.GifWriter;
import io.d3j.export.internal.scene.Surroundings;
import io.d3j.format.internal.NumberText;
import io.d3j.selection.Selection;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.w3c.dom.Element;

/**
 * Records what transitions, timers and simulations do to an {@code svg}, by stepping its document's
 * virtual clock. Recording uses that time up: afterwards the document is as in the last frame.
 *
 * <p>Setters change this recorder and return it. Once configured, it may be shared between threads.
 * All times are in milliseconds.
 */
public final class Recorder {
  /**
   * How far a recording has come.
   *
   * @param frames the frames taken so far
   * @param elapsed the time on the document's clock since the first
   * @param duration the time to be recorded, or NaN if the recording runs until idle
   */
  public record Progress(int frames, double elapsed, double duration) {}

  private static final double MAX_FRAME_RATE = 1000;

  private Exporter exporter = new Exporter();
  private double frameRate = 25;
  private double duration = Double.NaN;
  private double endPause;
  private boolean loop = true;
  private Consumer<? super Progress> progress = unused -> {};

  Recorder() {}

  /** Returns a recorder with the same settings. */
  public Recorder copy() {
    var copy =
        new Recorder()
            .exporter(exporter)
            .frameRate(frameRate)
            .endPause(endPause)
            .loop(loop)
            .onProgress(progress);
    copy.duration = duration;
    return copy;
  }

  /** Returns a copy of the settings for scale, background, limits, resources and warnings. */
  public Exporter exporter() {
    return exporter.copy();
  }

  /** Takes an exporter's present settings for scale, background, limits, resources and warnings. */
  public Recorder exporter(Exporter exporter) {
    this.exporter = exporter.copy();
    return this;
  }

  /** Returns the frames taken each second: 25 by default. */
  public double frameRate() {
    return frameRate;
  }

  /**
   * Sets the frames taken each second. Animated SVG moves smoothly between them.
   *
   * @throws IllegalArgumentException unless it is above 0 and at most 1,000
   */
  public Recorder frameRate(double framesPerSecond) {
    if (!(framesPerSecond > 0 && framesPerSecond <= MAX_FRAME_RATE)) {
      throw new IllegalArgumentException(
          "Invalid frame rate "
              + NumberText.of(framesPerSecond)
              + ": it must be above 0 and at most 1000");
    }
    frameRate = framesPerSecond;
    return this;
  }

  /** Returns the time to record, or NaN for until the clock is idle, which is the default. */
  public double duration() {
    return duration;
  }

  /**
   * Sets the time to record. An animation that never ends needs one, and so does one that changes
   * in over 2,000 frames, under the default limits.
   *
   * @throws IllegalArgumentException if it is negative or not finite
   */
  public Recorder duration(double milliseconds) {
    duration = checkTime(milliseconds, "duration");
    return this;
  }

  /** Records until no timer or transition is left, forgetting any duration. */
  public Recorder untilIdle() {
    duration = Double.NaN;
    return this;
  }

  /** Returns how much longer than the others the last frame is shown: 0 by default. */
  public double endPause() {
    return endPause;
  }

  /**
   * Sets how much longer than the others the last frame is shown, in animated SVG and GIF.
   *
   * @throws IllegalArgumentException if it is negative or not finite
   */
  public Recorder endPause(double milliseconds) {
    endPause = checkTime(milliseconds, "end pause");
    return this;
  }

  private static double checkTime(double milliseconds, String name) {
    if (!(milliseconds >= 0 && Double.isFinite(milliseconds))) {
      throw new IllegalArgumentException(
          "Invalid "
              + name
              + " "
              + NumberText.of(milliseconds)
              + ": it must be finite and not negative");
    }
    return milliseconds;
  }

  /** Returns whether the animation repeats for ever, as it does by default. */
  public boolean loop() {
    return loop;
  }

  /** Sets whether the animation repeats for ever, or plays once and stays on its last frame. */
  public Recorder loop(boolean loop) {
    this.loop = loop;
    return this;
  }

  /** Sets who is told after each frame. To cancel, throw from the listener: no file is written. */
  public Recorder onProgress(Consumer<? super Progress> listener) {
    progress = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /**
   * Records into one self-contained SVG that plays with no script, and returns its markup.
   *
   * @throws LimitExceededException past {@link Limit#FRAMES}, as does every way to record
   * @throws IllegalStateException if the document is on a real-time clock, or if a recording with
   *     no duration fills a third of the heap
   */
  public String toAnimatedSvg(Selection<?> svg) {
    return Markup.SVG.toString(animate(svg));
  }

  /** Records into an animated SVG file, whole or not at all. */
  public void writeAnimatedSvg(Selection<?> svg, Path file) {
    AtomicFile.write(file, out -> Markup.SVG.write(animate(svg), out));
  }

  /** Records an animated SVG into a stream, which is left open. */
  public void writeAnimatedSvg(Selection<?> svg, OutputStream stream) {
    Streams.write(stream, out -> Markup.SVG.write(animate(svg), out));
  }

  /** Records into a GIF file's bytes. GIF is opaque, and shows at most 50 frames a second. */
  public byte[] toGif(Selection<?> svg) {
    return Streams.toBytes(gif(svg));
  }

  /** Records into a GIF file, whole or not at all. */
  public void writeGif(Selection<?> svg, Path file) {
    AtomicFile.write(file, gif(svg));
  }

  /** Records a GIF into a stream, which is left open. */
  public void writeGif(Selection<?> svg, OutputStream stream) {
    Streams.write(stream, gif(svg));
  }

  /**
   * Records into {@code frame-00000.png}, {@code frame-00001.png} and so on: all of them or none.
   *
   * @param folder one that is empty or does not exist yet
   * @return the files in order
   */
  public List<Path> writeFrames(Selection<?> svg, Path folder) {
    Element root = Roots.svg(svg);
    Surroundings surroundings = exporter.surroundings();
    return FrameFolder.write(
        folder,
        frames ->
            film(root, () -> 0)
                .run((time, changed) -> frames.add(exporter.toImage(root, surroundings))));
  }

  private Element animate(Selection<?> svg) {
    Element root = Roots.svg(svg);
    var stage = new Stage(root, exporter.surroundings());
    double[] times =
        film(root, stage::bytesHeld)
            .run(
                (time, changed) -> {
                  if (changed) {
                    stage.capture();
                  } else {
                    stage.repeat();
                  }
                });
    return new SmilWriter(stage, new Timeline(times, lastFrameTime(), loop)).write();
  }

  private AtomicFile.Content gif(Selection<?> svg) {
    Element root = Roots.svg(svg);
    Surroundings surroundings = exporter.surroundings();
    return out -> {
      var gif = new GifWriter(out, loop, surroundings);
      double[] times =
          // A growing array is copied into one of twice its size.
          film(root, () -> out instanceof ByteArrayOutputStream bytes ? 2L * bytes.size() : 0)
              .run(
                  (time, changed) -> {
                    if (changed) {
                      gif.add(exporter.toImage(root, surroundings), time);
                    }
                  });
      gif.finish(times[times.length - 1] + lastFrameTime());
    };
  }

  private double lastFrameTime() {
    return 1000 / frameRate + endPause;
  }

  private Film film(Element root, LongSupplier bytesHeld) {
    return new Film(
        Nodes.document(root), frameRate, duration, exporter.limits(), bytesHeld, progress);
  }
}
