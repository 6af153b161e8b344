package io.d3j.transition;

import io.d3j.dom.internal.Nodes;
import io.d3j.selection.NodeFunction;
import io.d3j.selection.NodePredicate;
import io.d3j.selection.Selection;
import io.d3j.selection.Selections;
import io.d3j.selection.Transition;
import io.d3j.selection.internal.DocumentClock;
import io.d3j.timer.Scheduler;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * A transition with no document. Given to a selection, it runs on that selection's document, where
 * it plays the part that D3's plays on the page's root. Once that run is over it can run again.
 */
final class Template extends AbstractTransition<Object> {
  /** Holds the settings, and is never launched. */
  private final Schedule settings;

  private final @Nullable Template previous;
  private @Nullable WeakReference<Schedule> latestRun;
  private Completion latestEnd = new Completion(1);

  Template(@Nullable String name) {
    this(name, Timing.DEFAULT, null);
  }

  private Template(@Nullable String name, Timing timing, @Nullable Template previous) {
    Element placeholder = Objects.requireNonNull(Selections.create("html").node());
    this.settings = new Schedule(TransitionId.next(name), placeholder, placeholder, 0, timing);
    this.previous = previous;
  }

  private synchronized @Nullable Schedule liveRun() {
    Schedule run = latestRun == null ? null : latestRun.get();
    return run == null || run.isGone() ? null : run;
  }

  @Override
  List<Member> members() {
    return List.of(new Member(Objects.requireNonNullElse(liveRun(), settings), 0));
  }

  @Override
  Schedule modelFor(Element element) {
    Document document = Nodes.document(element);
    Deque<Template> unstarted = new ArrayDeque<>();
    Schedule run = null;
    for (Template link = this; link != null && run == null; link = link.previous) {
      run = link.runIn(document);
      if (run == null) {
        unstarted.push(link);
      }
    }
    for (Template link : unstarted) {
      double origin = run == null ? DocumentClock.of(document).now() : run.timing.end();
      Element root = Objects.requireNonNullElse(document.getDocumentElement(), element);
      run = link.launch(document, root, origin);
    }
    Schedule nearest = Agenda.findNearest(element, Objects.requireNonNull(run).id);
    return nearest == null ? run : nearest;
  }

  private @Nullable Schedule runIn(Document document) {
    for (Schedule schedule : Agenda.of(document)) {
      if (equals(schedule.id.template())) {
        return schedule;
      }
    }
    return null;
  }

  private synchronized Schedule launch(Document document, Element root, double origin) {
    long serial = settings.id.serial();
    if (latestRun != null) {
      serial = TransitionId.nextSerial();
      latestEnd = new Completion(1);
    }
    var id = new TransitionId(serial, settings.id.name(), this);
    var run = new Schedule(id, document, root, 0, settings.timing.withOrigin(origin));
    run.copyCallbacks(settings);
    run.reportTo(latestEnd);
    latestRun = new WeakReference<>(run);
    return run.launch();
  }

  @Override
  public synchronized CompletableFuture<Void> end() {
    return latestEnd.future;
  }

  @Override
  public Transition<Object> transition() {
    return new Template(settings.id.name(), members().get(0).schedule().timing.following(), this);
  }

  @Override
  public Scheduler scheduler() {
    Schedule run = liveRun();
    if (run == null) {
      throw noDocument();
    }
    return run.scheduler;
  }

  @Override
  public Selection<Object> selection() {
    throw noDocument();
  }

  @Override
  public Transition<Object> enqueue() {
    throw noDocument();
  }

  @Override
  public Transition<Object> select(NodeFunction<? super Object, ? extends @Nullable Node> finder) {
    throw noDocument();
  }

  @Override
  public <E> Transition<E> select(String selector, Class<E> datumType) {
    throw noDocument();
  }

  @Override
  public Transition<Object> selectAll(
      NodeFunction<? super Object, ? extends @Nullable Iterable<? extends @Nullable Node>> finder) {
    throw noDocument();
  }

  @Override
  public <E> Transition<E> selectAll(String selector, Class<E> datumType) {
    throw noDocument();
  }

  @Override
  public Transition<Object> filter(NodePredicate<? super Object> test) {
    throw noDocument();
  }

  @Override
  public Transition<Object> merge(Transition<?> other) {
    throw noDocument();
  }

  private static IllegalStateException noDocument() {
    return new IllegalStateException(
        "transition() has no document, and so no elements: pass it to selection.transition(t), or start from svg.transition()");
  }
}
