package io.d3j.transition;

import io.d3j.dom.internal.Nodes;
import io.d3j.selection.internal.DocumentClock;
import io.d3j.timer.Scheduler;
import io.d3j.timer.Timer;
import io.d3j.timer.Timers;
import io.d3j.transition.LifeListeners.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * One element's share of a transition, from creation to end. Each has a timer of its own, so that
 * within a frame elements, transitions and the user's timers take their turns as they do in D3.
 */
final class Schedule implements DoubleConsumer {
  private static final Tween[] NO_TWEENS = {};
  private static final DoubleConsumer[] NO_ACTIONS = {};

  enum Stage {
    /** No frame has seen it, so anything may change. */
    NEW,
    /** Its delay is running. */
    WAITING,
    /** Its start listeners are being called. */
    ANNOUNCING,
    /** It has read its starting values, and moves once everything else in the frame has. */
    PRIMED,
    MOVING,
    /** It is in its last frame. */
    ARRIVING,
    /** It has been stopped, though its listeners may still be hearing of that. */
    STOPPED;

    boolean isAfter(Stage other) {
      return compareTo(other) > 0;
    }
  }

  final TransitionId id;
  final Element element;
  final int index;
  final Scheduler scheduler;

  /** Whose agenda this is on: the element's, or for a run of a template the document's. */
  private final Node owner;

  Timing timing;
  LifeListeners listeners = LifeListeners.NONE;
  private Tween[] tweens = NO_TWEENS;
  private DoubleConsumer[] actions = NO_ACTIONS;
  private Stage stage = Stage.NEW;
  private @Nullable Timer frames;
  private @Nullable Timer endAlarm;
  private List<Completion> completions = List.of();
  private boolean gone;
  private boolean completed;

  Schedule(TransitionId id, Node owner, Element element, int index, Timing timing) {
    this.id = id;
    this.owner = owner;
    this.element = element;
    this.index = index;
    this.timing = timing;
    this.scheduler = DocumentClock.of(owner);
  }

  /** Puts this on its owner's agenda and on the clock. */
  Schedule launch() {
    frames = Timers.timer(scheduler, this, 0, timing.origin());
    Agenda.add(owner, this);
    return this;
  }

  /** Returns an element's share of a transition, launching it with a timing if it has none. */
  static Schedule on(Element element, int index, TransitionId id, Timing timing) {
    Schedule existing = Agenda.find(element, id);
    return existing != null ? existing : new Schedule(id, element, element, index, timing).launch();
  }

  /** Returns another element's share of this transition. */
  Schedule extendTo(Element other, int otherIndex) {
    Scheduler clock = DocumentClock.of(other);
    Timing shared = requireAlive().timing;
    if (!clock.equals(scheduler)) {
      shared = shared.withOrigin(shared.origin() - scheduler.now() + clock.now());
    }
    return on(other, otherIndex, id, shared);
  }

  @SuppressWarnings("NullAway") // As in D3, the callbacks of an element with no datum get null.
  Object datum() {
    return Nodes.datum(element);
  }

  boolean isGone() {
    return gone;
  }

  // Configuration

  Schedule requireAlive() {
    if (gone) {
      throw tooLate("transition not found, as it has ended or was interrupted. Make a new one");
    }
    return this;
  }

  Schedule requireNew() {
    if (requireAlive().stage != Stage.NEW) {
      throw tooLate("already scheduled. Set its delay and start listeners before the clock moves");
    }
    return this;
  }

  Schedule requireUnmoved() {
    if (requireAlive().stage.isAfter(Stage.PRIMED)) {
      throw tooLate("already running. Change it before it starts, or make a new one");
    }
    return this;
  }

  private IllegalStateException tooLate(String causeAndFix) {
    return new IllegalStateException(
        "For the transition of <" + element.getNodeName() + "> it is too late; " + causeAndFix);
  }

  @Nullable Tween tween(String key) {
    int place = placeOf(key);
    return place < tweens.length ? tweens[place] : null;
  }

  /** Replaces the tween with the same key where it stands, or adds one last. */
  void put(Tween tween) {
    int place = requireUnmoved().placeOf(tween.key());
    tweens = Arrays.copyOf(tweens, Math.max(tweens.length, place + 1));
    tweens[place] = tween;
  }

  void dropTween(String key) {
    tweens =
        Arrays.stream(requireUnmoved().tweens)
            .filter(tween -> !tween.key().equals(key))
            .toArray(Tween[]::new);
  }

  private int placeOf(String key) {
    int place = 0;
    while (place < tweens.length && !tweens[place].key().equals(key)) {
      place++;
    }
    return place;
  }

  void copyCallbacks(Schedule model) {
    tweens = model.tweens;
    listeners = model.listeners;
  }

  /** Moves the origin to the end of the last older transition of this name, if that is later. */
  void enqueue() {
    double origin = requireNew().timing.origin();
    for (Schedule other : Agenda.named(owner, id.name())) {
      if (other.id.serial() < id.serial()) {
        origin = Math.max(origin, other.timing.end());
      }
    }
    timing = timing.withOrigin(origin);
    if (frames != null) {
      frames.restart(this, 0, origin);
    }
  }

  void reportTo(Completion completion) {
    if (completed) {
      completion.countDown(gone ? null : scheduler);
    } else if (!gone) {
      completions = new ArrayList<>(completions);
      completions.add(completion);
      completion.future.dependsOn(scheduler);
      listeners = listeners.plus(Type.END, () -> completion.countDown(scheduler));
    } else if (completion.isOpen()) {
      completion.fail(cancellation());
    }
  }

  // Life cycle

  /** Takes this element's turn in a frame. */
  @Override
  public void accept(double elapsed) {
    try {
      if (stage == Stage.MOVING) {
        move(elapsed);
      } else if (stage == Stage.NEW) {
        beginWaiting();
      } else {
        start(elapsed);
      }
    } catch (RuntimeException | Error failure) {
      leave(failure);
      throw failure;
    }
  }

  private void beginWaiting() {
    stage = Stage.WAITING;
    Objects.requireNonNull(frames).restart(this, timing.delay(), timing.origin());
    double elapsed = scheduler.now() - timing.start();
    if (elapsed >= 0) {
      start(elapsed);
    }
  }

  private void start(double elapsed) {
    if (stage != Stage.WAITING || !displaceRivals()) {
      return;
    }
    // The first move waits for the rest of the frame, so that transitions that start together all
    // read their starting values before any of them writes.
    Timers.timeout(scheduler, () -> beginMoving(elapsed));
    stage = Stage.ANNOUNCING;
    Agenda.markStarted(owner, this);
    listeners.call(Type.START, this);
    if (stage == Stage.ANNOUNCING) {
      stage = Stage.PRIMED;
      prime();
    }
  }

  /**
   * Interrupts the moving transition of this name and cancels older waiting ones. Returns whether
   * this may now start.
   */
  private boolean displaceRivals() {

    for (Schedule rival : Agenda.rivalsOf(owner, this)) {
      if (rival.stage == Stage.PRIMED) {
        // It gets its first move, which may be its last too, before this tries again.
        Timers.timeout(scheduler, this);
        return false;
      }
      rival.stop();
    }
    return stage == Stage.WAITING;
  }

  private void prime() {
    Tween[] recipes = tweens;
    var made = new DoubleConsumer[recipes.length];
    int count = 0;
    for (Tween tween : recipes) {
      DoubleConsumer action = tween.apply(datum(), index, element);
      if (action != null) {
        made[count++] = action;
      }
    }
    actions = count == made.length ? made : Arrays.copyOf(made, count);
  }

  private void beginMoving(double elapsed) {
    if (stage != Stage.PRIMED) {
      return;
    }
    stage = Stage.MOVING;
    if (!timing.isOverAfter(elapsed) && timing.end() > scheduler.now()) {
      // A timer that comes due makes the scheduler cut a frame, so the end falls on its exact time.
      endAlarm = Timers.timeout(scheduler, unused -> {}, 0, timing.end());
    }
    accept(elapsed);
  }

  private void move(double elapsed) {
    double t = 1;
    if (timing.isOverAfter(elapsed)) {
      stage = Stage.ARRIVING;
    } else {
      t = timing.ease().apply(elapsed / timing.duration());
    }
    for (DoubleConsumer action : actions) {
      action.accept(t);
    }
    if (stage == Stage.ARRIVING) {
      completed = true;
      listeners.call(Type.END, this);
      leave(null);
    }
  }

  /** Interrupts this if it is under way, and else cancels it. */
  void stop() {
    if (stage == Stage.STOPPED) {
      return;
    }
    Type event = stage == Stage.PRIMED || stage == Stage.MOVING ? Type.INTERRUPT : Type.CANCEL;
    stage = Stage.STOPPED;
    completed = false;
    try {
      listeners.call(event, this);
    } finally {
      leave(null);
    }
  }

  private void leave(@Nullable Throwable failure) {
    if (gone) {
      return;
    }
    gone = true;
    completed &= failure == null;
    stage = Stage.STOPPED;
    Objects.requireNonNull(frames).stop();
    if (endAlarm != null) {
      endAlarm.stop();
    }
    Agenda.remove(owner, this);
    List<Completion> waiting = completions;
    completions = List.of();
    listeners = LifeListeners.NONE;
    tweens = NO_TWEENS;
    actions = NO_ACTIONS;
    for (Completion completion : waiting) {
      if (!completed && completion.isOpen()) {
        completion.fail(failure == null ? cancellation() : failure);
      }
    }
  }

  private CancellationException cancellation() {
    return new CancellationException(
        "The transition of <" + element.getNodeName() + "> was interrupted or cancelled");
  }
}
