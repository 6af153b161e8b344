package io.d3j.export.internal.animation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The fewest keyframes found whose straight interpolation stays within a tolerance at every frame,
 * by the swinging-door method (Bristol, 1990).
 */
final class Keyframes {
  private record Key(double time, Value value) {}

  private final Timeline timeline;
  private final IntToDoubleFunction tolerance;

  /** Values interpolate within a run, and jump from each run to the next. */
  private final List<List<Key>> runs = new ArrayList<>();

  Keyframes(Track<Value> track, Timeline timeline, IntToDoubleFunction tolerance) {
    this.timeline = timeline;
    this.tolerance = tolerance;
    var changes = track.changes;
    List<Key> run = new ArrayList<>(List.of(new Key(0, track.first())));
    for (int i = 1; i < changes.size(); i++) {
      int frame = changes.get(i).frame();
      Value before = changes.get(i - 1).value();
      Value value = changes.get(i).value();
      boolean afterRest = frame - changes.get(i - 1).frame() > 1;
      // A change with stillness on both sides was made at once, and must not slide.
      boolean sudden =
          afterRest && (i + 1 == changes.size() || changes.get(i + 1).frame() > frame + 1);
      if (before.interpolates(value) && (!sudden || isNear(before, value))) {
        extend(run, timeline.time(frame - 1), before);
      } else {
        extend(run, timeline.justBefore(frame), before);
        runs.add(simplify(run));
        run = new ArrayList<>(List.of(new Key(timeline.justBefore(frame), value)));
      }
      extend(run, timeline.time(frame), value);
    }
    extend(run, timeline.duration, track.last());
    runs.add(simplify(run));
  }

  private static void extend(List<Key> run, double time, Value value) {
    if (time > run.get(run.size() - 1).time) {
      run.add(new Key(time, value));
    }
  }

  private boolean isNear(Value a, Value b) {
    return IntStream.range(0, a.numbers.length)
        .allMatch(k -> Math.abs(a.numbers[k] - b.numbers[k]) <= tolerance.applyAsDouble(k));
  }

  private List<Key> simplify(List<Key> run) {
    List<Key> kept = new ArrayList<>(List.of(run.get(0)));
    for (int anchor = 0; anchor < run.size() - 1; ) {
      anchor = reach(run, anchor);
      kept.add(run.get(anchor));
    }
    return kept;
  }

  /** Returns how far a straight line from an anchor can go while passing near each key between. */
  private int reach(List<Key> run, int anchor) {
    Key from = run.get(anchor);
    int count = from.value.numbers.length;
    double[] lowest = new double[count];
    double[] highest = new double[count];
    Arrays.fill(lowest, Double.NEGATIVE_INFINITY);
    Arrays.fill(highest, Double.POSITIVE_INFINITY);
    for (int i = anchor + 1; i < run.size(); i++) {
      double span = run.get(i).time - from.time;
      for (int k = 0; k < count; k++) {
        double slope = (run.get(i).value.numbers[k] - from.value.numbers[k]) / span;
        if (slope < lowest[k] || slope > highest[k]) {
          return i - 1;
        }
        lowest[k] = Math.max(lowest[k], slope - tolerance.applyAsDouble(k) / span);
        highest[k] = Math.min(highest[k], slope + tolerance.applyAsDouble(k) / span);
      }
    }
    return run.size() - 1;
  }

  /** Returns the attributes that make an animation element play these keyframes. */
  Map<String, String> attributes() {
    boolean stepped =
        runs.stream()
            .allMatch(run -> run.stream().allMatch(key -> key.value.equals(run.get(0).value)));
    List<Key> keys =
        runs.stream().flatMap(run -> run.stream().limit(stepped ? 1 : run.size())).toList();
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put(
        "values",
        keys.stream().map(key -> key.value.print(tolerance)).collect(Collectors.joining(";")));
    attributes.put(
        "keyTimes",
        keys.stream().map(key -> timeline.keyTime(key.time)).collect(Collectors.joining(";")));
    if (stepped) {
      attributes.put("calcMode", "discrete");
    }
    attributes.put("dur", Value.print(timeline.duration / 1000, 1e-5) + "s");
    attributes.put(timeline.loop ? "repeatCount" : "fill", timeline.loop ? "indefinite" : "freeze");
    return attributes;
  }
}
