package io.d3j.transition;

import io.d3j.selection.Playback;
import io.d3j.timer.Scheduler;
import io.d3j.timer.Timers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Animations that run one after another, or all at once. */
final class Composition implements Animation {
  private final List<Animation> parts;
  private final boolean sequential;

  Composition(Iterable<? extends Animation> parts, boolean sequential) {
    this.parts = new ArrayList<>();
    parts.forEach(part -> this.parts.add(Objects.requireNonNull(part, "animation")));
    this.sequential = sequential;
  }

  @Override
  public Playback start() {
    var performance = new Performance();
    performance.begin(this, () -> performance.end().complete(null));
    performance.work();
    return performance;
  }

  /** One run of a whole tree. Its tasks are on a stack of its own, so any depth will do. */
  private static final class Performance implements Playback {
    private final EndFuture end = new EndFuture();
    private final Deque<Runnable> tasks = new ArrayDeque<>();
    private boolean working;

    @Override
    public CompletableFuture<Void> end() {
      return end;
    }

    void begin(Animation animation, Runnable then) {
      tasks.push(
          () -> {
            if (!(animation instanceof Composition composition)) {
              await(animation.start(), then);
            } else if (composition.sequential || composition.parts.isEmpty()) {
              continueFrom(composition.parts, 0, then);
            } else {
              beginAll(composition.parts, then);
            }
          });
    }

    private void continueFrom(List<Animation> parts, int index, Runnable then) {
      if (index == parts.size()) {
        tasks.push(then);
      } else {
        begin(parts.get(index), () -> continueFrom(parts, index + 1, then));
      }
    }

    private void beginAll(List<Animation> parts, Runnable then) {
      int[] remaining = {parts.size()};
      Runnable countDown =
          () -> {
            if (--remaining[0] == 0) {
              tasks.push(then);
            }
          };
      for (int i = parts.size() - 1; i >= 0; i--) {
        begin(parts.get(i), countDown);
      }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Every failure goes to end.
    private void await(Playback step, Runnable then) {
      Objects.requireNonNull(step, "A step returned null: return its transition");
      Scheduler scheduler =
          step instanceof ElementTransition<?> transition && !transition.empty()
              ? transition.scheduler()
              : null;
      if (scheduler != null) {
        end.dependsOn(scheduler);
      }
      step.end()
          .whenComplete(
              (unused, failure) -> {
                if (failure != null) {
                  end.completeExceptionally(failure);
                } else {
                  tasks.push(then);
                  workReportingTo(scheduler);
                }
              });
    }

    /** A future would swallow what a step throws, so the scheduler is made to throw it too. */
    private void workReportingTo(@Nullable Scheduler scheduler) {
      try {
        work();
      } catch (RuntimeException | Error failure) {
        if (scheduler != null) {
          Timers.timeout(
              scheduler,
              () -> {
                throw failure;
              });
        }
      }
    }

    void work() {
      if (working) {
        return;
      }
      working = true;
      try {
        while (!tasks.isEmpty() && !end.isDone()) {
          tasks.pop().run();
        }
      } catch (RuntimeException | Error failure) {
        end.completeExceptionally(failure);
        throw failure;
      } finally {
        working = false;
      }
    }
  }
}
