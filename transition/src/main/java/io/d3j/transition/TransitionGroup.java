package io.d3j.transition;

import io.d3j.array.IndexedFunction;
import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.array.internal.Keys;
import io.d3j.ease.Ease;
import io.d3j.interpolate.InterpolatorFactory;
import io.d3j.interpolate.Interpolators;
import io.d3j.timer.Scheduler;
import io.d3j.timer.Timer;
import io.d3j.timer.Timers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A keyed join that animates plain values instead of elements, for code that paints for itself. A
 * new key moves from its {@code start} value to its {@code enter} value, a kept one to its {@code
 * update} value, and a dropped one to its {@code leave} value, after which it is gone. Each sets
 * out from wherever it stands. Settings apply from the next call of {@link #data}.
 *
 * <p>A group belongs to its scheduler's thread, but {@link #items} may be read from any.
 *
 * @param <D> the type of the data
 * @param <V> the type of the values: whatever {@code interpolate} takes, such as a record
 */
public final class TransitionGroup<D, V> {
  /** What the latest data did to a key. */
  public enum Phase {
    /** It is new. */
    ENTER,
    /** It was there before, if only on its way out. */
    UPDATE,
    /** It is no longer in the data. */
    LEAVE
  }

  /**
   * A key as it stands in one frame.
   *
   * @param datum the latest datum with the key
   */
  public record Item<D, V>(Object key, D datum, V value, Phase phase) {}

  private final Scheduler scheduler;
  private final Function<? super D, ?> key;
  private final IndexedFunction<? super D, ? extends V> update;
  private @Nullable IndexedFunction<? super D, ? extends V> start;
  private @Nullable IndexedFunction<? super D, ? extends V> enter;
  private @Nullable IndexedFunction<? super D, ? extends V> leave;
  private IndexedToDoubleFunction<? super D> delay = (d, i) -> Timing.DEFAULT.delay();
  private IndexedToDoubleFunction<? super D> duration = (d, i) -> Timing.DEFAULT.duration();
  private IndexedFunction<? super D, ? extends Ease> ease = (d, i) -> Timing.DEFAULT.ease();
  private double stagger;
  private InterpolatorFactory<? super V, ? extends V> interpolator = Interpolators::interpolate;
  private Consumer<? super List<Item<D, V>>> painter = unused -> {};

  private List<Journey<D, V>> journeys = List.of();
  private volatile List<Item<D, V>> items = List.of();
  private final List<Timer> timers = new ArrayList<>();

  TransitionGroup(
      Scheduler scheduler,
      Function<? super D, ?> key,
      IndexedFunction<? super D, ? extends V> update) {
    this.scheduler = Objects.requireNonNull(scheduler, "scheduler");
    this.key = Objects.requireNonNull(key, "key");
    this.update = Objects.requireNonNull(update, "update");
  }

  /** Sets the value at which a new key appears. By default it appears at its enter value. */
  public TransitionGroup<D, V> start(IndexedFunction<? super D, ? extends V> value) {
    start = value;
    return this;
  }

  /** Sets the start value from the datum alone. */
  public TransitionGroup<D, V> start(Function<? super D, ? extends V> value) {
    return start((d, i) -> value.apply(d));
  }

  /** Sets the value that a new key moves to. The default is the update value. */
  public TransitionGroup<D, V> enter(IndexedFunction<? super D, ? extends V> value) {
    enter = value;
    return this;
  }

  /** Sets the enter value from the datum alone. */
  public TransitionGroup<D, V> enter(Function<? super D, ? extends V> value) {
    return enter((d, i) -> value.apply(d));
  }

  /**
   * Sets the value that a dropped key moves to, from its last datum and index. By default it goes
   * at once.
   */
  public TransitionGroup<D, V> leave(IndexedFunction<? super D, ? extends V> value) {
    leave = value;
    return this;
  }

  /** Sets the leave value from the datum alone. */
  public TransitionGroup<D, V> leave(Function<? super D, ? extends V> value) {
    return leave((d, i) -> value.apply(d));
  }

  /** Sets each key's delay, in milliseconds, from its datum and index. The default is 0. */
  public TransitionGroup<D, V> delay(IndexedToDoubleFunction<? super D> milliseconds) {
    delay = Objects.requireNonNull(milliseconds, "milliseconds");
    return this;
  }

  /** Sets each key's delay from its datum. */
  public TransitionGroup<D, V> delay(ToDoubleFunction<? super D> milliseconds) {
    return delay((d, i) -> milliseconds.applyAsDouble(d));
  }

  /** Sets one delay for all the keys. */
  public TransitionGroup<D, V> delay(double milliseconds) {
    return delay((d, i) -> milliseconds);
  }

  /** Sets each key's duration, in milliseconds, from its datum and index. The default is 250. */
  public TransitionGroup<D, V> duration(IndexedToDoubleFunction<? super D> milliseconds) {
    duration = Objects.requireNonNull(milliseconds, "milliseconds");
    return this;
  }

  /** Sets each key's duration from its datum. */
  public TransitionGroup<D, V> duration(ToDoubleFunction<? super D> milliseconds) {
    return duration((d, i) -> milliseconds.applyAsDouble(d));
  }

  /** Sets one duration for all the keys. */
  public TransitionGroup<D, V> duration(double milliseconds) {
    return duration((d, i) -> milliseconds);
  }

  /** Sets one ease for all the keys. The default is {@code easeCubic}. */
  public TransitionGroup<D, V> ease(Ease shared) {
    Objects.requireNonNull(shared, "ease");
    return easeVarying((d, i) -> shared);
  }

  /** Sets each key's ease from its datum and index. */
  public TransitionGroup<D, V> easeVarying(IndexedFunction<? super D, ? extends Ease> factory) {
    ease = Objects.requireNonNull(factory, "factory");
    return this;
  }

  /** Sets each key's ease from its datum. */
  public TransitionGroup<D, V> easeVarying(Function<? super D, ? extends Ease> factory) {
    return easeVarying((d, i) -> factory.apply(d));
  }

  /** Spreads the starts over a share of the duration, from 0 to 1, in the order of the items. */
  public TransitionGroup<D, V> stagger(double share) {
    stagger = Timing.checkShare(share);
    return this;
  }

  /** Sets how to get from one value to another. The default is {@code interpolate}. */
  public TransitionGroup<D, V> interpolate(InterpolatorFactory<? super V, ? extends V> factory) {
    interpolator = Objects.requireNonNull(factory, "factory");
    return this;
  }

  /** Sets what is given the items on each frame, from new data until all stand still. */
  public TransitionGroup<D, V> onFrame(Consumer<? super List<Item<D, V>>> listener) {
    painter = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /**
   * Returns the items of the latest frame, as an immutable list in the order of the data. One that
   * is leaving stays before the item that followed it.
   */
  public List<Item<D, V>> items() {
    return items;
  }

  /** Returns the values of {@link #items}. */
  public List<V> values() {
    return items.stream().map(Item::value).toList();
  }

  /**
   * Joins new data, and sets every key on its way. If that fails, the group is unchanged.
   *
   * @throws IllegalArgumentException if two data have one key
   */
  public TransitionGroup<D, V> data(Iterable<? extends D> data) {
    double now = scheduler.now();
    Map<Object, D> byKey = byKey(data);
    Map<Object, Journey<D, V>> kept = new HashMap<>();
    Map<Object, List<Journey<D, V>>> leavingBefore = new HashMap<>();
    List<Journey<D, V>> leaving = new ArrayList<>();
    for (Journey<D, V> old : journeys) {
      Object id = Keys.intern(old.key());
      if (byKey.containsKey(id)) {
        kept.put(id, old);
        leavingBefore.put(id, List.copyOf(leaving));
        leaving.clear();
      } else if (old.phase() == Phase.LEAVE) {
        leaving.add(old);
      } else if (leave != null) {
        leaving.add(plan(old.key(), old.datum(), old.index(), Phase.LEAVE, old, leave));
      }
    }
    List<Journey<D, V>> next = new ArrayList<>();
    int index = 0;
    for (Map.Entry<Object, D> entry : byKey.entrySet()) {
      Journey<D, V> old = kept.get(entry.getKey());
      D datum = entry.getValue();
      next.addAll(leavingBefore.getOrDefault(entry.getKey(), List.of()));
      next.add(
          old != null
              ? plan(old.key(), datum, index++, Phase.UPDATE, old, update)
              : plan(
                  key.apply(datum),
                  datum,
                  index++,
                  Phase.ENTER,
                  null,
                  enter == null ? update : enter));
    }
    next.addAll(leaving);
    journeys = staggered(next);
    show(now);
    restartTimers();
    return this;
  }

  private Map<Object, D> byKey(Iterable<? extends D> data) {
    Map<Object, D> byKey = new LinkedHashMap<>();
    for (D datum : data) {
      Object given = key.apply(datum);
      if (given == null || byKey.put(Keys.intern(given), datum) != null) {
        throw new IllegalArgumentException(
            "The key " + given + " is repeated or null: give each datum a key of its own");
      }
    }
    return byKey;
  }

  private Journey<D, V> plan(
      Object id,
      D datum,
      int index,
      Phase phase,
      @Nullable Journey<D, V> old,
      IndexedFunction<? super D, ? extends V> target) {
    double now = scheduler.now();
    V to = Objects.requireNonNull(target.apply(datum, index), "value");
    V from = old != null ? old.valueAt(now) : start != null ? start.apply(datum, index) : to;
    Timing timing =
        Timing.DEFAULT
            .withOrigin(now)
            .withDelay(delay.applyAsDouble(datum, index))
            .withDuration(duration.applyAsDouble(datum, index))
            .withEase(Objects.requireNonNull(ease.apply(datum, index), "ease"));
    Objects.requireNonNull(from, "start value");
    return new Journey<>(id, datum, index, phase, timing, from, to, interpolator.apply(from, to));
  }

  /** Staggers the new journeys; those that were leaving already keep their time. */
  private List<Journey<D, V>> staggered(List<Journey<D, V>> all) {
    if (stagger == 0) {
      return all;
    }
    var earlier = Collections.newSetFromMap(new IdentityHashMap<>());
    earlier.addAll(journeys);
    int count = (int) all.stream().filter(journey -> !earlier.contains(journey)).count();
    int rank = 0;
    for (int i = 0; i < all.size(); i++) {
      if (!earlier.contains(all.get(i))) {
        all.set(i, all.get(i).staggered(stagger, rank++, count));
      }
    }
    return all;
  }

  private void restartTimers() {
    stopTimers();
    double end = scheduler.now();
    for (Journey<D, V> journey : journeys) {
      end = Math.max(end, journey.timing().end());
    }
    timers.add(Timers.timer(scheduler, this::frame));
    // A timer that comes due makes the scheduler cut a frame at the exact end.
    timers.add(Timers.timeout(scheduler, unused -> {}, 0, end));
  }

  private void stopTimers() {
    timers.forEach(Timer::stop);
    timers.clear();
  }

  private void frame() {
    if (!show(scheduler.now())) {
      stopTimers();
    }
    painter.accept(items);
  }

  /** Publishes the items at a time, forgets those that have left, and returns if any still move. */
  private boolean show(double now) {
    journeys.removeIf(journey -> journey.phase() == Phase.LEAVE && journey.isOverAt(now));
    List<Item<D, V>> shown = new ArrayList<>(journeys.size());
    boolean moving = false;
    for (Journey<D, V> journey : journeys) {
      shown.add(new Item<>(journey.key(), journey.datum(), journey.valueAt(now), journey.phase()));
      moving |= !journey.isOverAt(now);
    }
    items = Collections.unmodifiableList(shown);
    return moving;
  }
}
