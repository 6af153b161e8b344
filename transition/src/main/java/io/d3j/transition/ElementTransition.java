package io.d3j.transition;

import io.d3j.selection.NodeFunction;
import io.d3j.selection.NodePredicate;
import io.d3j.selection.Selection;
import io.d3j.selection.Transition;
import io.d3j.selection.internal.DocumentClock;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A transition on the elements of a selection, and the ways to derive others from it. */
final class ElementTransition<D> extends AbstractTransition<D> {
  private final Selection<D> selection;
  private final List<Member> members = new ArrayList<>();

  /** Null if there are no elements. */
  private final @Nullable TransitionId id;

  /** Where the search for an unfinished element last ended. */
  private int firstAlive;

  /** Gives each element of a selection its schedule. */
  interface Planner {
    Schedule plan(Element element, int index);
  }

  ElementTransition(Selection<D> selection, Planner planner) {
    this.selection = selection;
    selection.each((d, i, node) -> members.add(new Member(planner.plan(node, i), i)));
    id = members.isEmpty() ? null : members.get(0).schedule().id;
  }

  static <D> Transition<D> start(Selection<D> selection, @Nullable String name) {
    TransitionId id = TransitionId.next(name);
    return new ElementTransition<>(
        selection,
        (node, i) -> {
          Timing timing = Timing.DEFAULT.withOrigin(DocumentClock.of(node).now());
          return Schedule.on(node, i, id, timing);
        });
  }

  @Override
  List<Member> members() {
    return members;
  }

  @Override
  Schedule modelFor(Element element) {
    if (id == null) {
      throw new IllegalStateException(
          "Cannot take the timing of an empty transition: make it on an ancestor of the elements");
    }
    Schedule nearest = Agenda.findNearest(element, id);
    if (nearest != null) {
      return nearest;
    }
    while (firstAlive < members.size() - 1 && members.get(firstAlive).schedule().isGone()) {
      firstAlive++;
    }
    return members.get(firstAlive).schedule();
  }

  @Override
  public Selection<D> selection() {
    return selection;
  }

  @Override
  public Transition<D> transition() {
    TransitionId next = TransitionId.next(id == null ? null : id.name());
    Iterator<Member> previous = members.iterator();
    return new ElementTransition<>(
        selection,
        (node, i) -> {
          Timing timing = previous.next().schedule().requireAlive().timing.following();
          return Schedule.on(node, i, next, timing);
        });
  }

  @Override
  public Transition<D> select(NodeFunction<? super D, ? extends @Nullable Node> finder) {
    Iterator<Member> parents = members.iterator();
    List<Schedule> models = new ArrayList<>();
    Selection<D> found =
        selection.select(
            (d, i, node) -> {
              Schedule parent = parents.next().schedule();
              Node child = finder.apply(d, i, node);
              if (child != null) {
                models.add(parent);
              }
              return child;
            });
    return extend(found, models);
  }

  @Override
  public <E> Transition<E> select(String selector, Class<E> datumType) {
    return regrouped(selection.select(selector, datumType), select(selector));
  }

  @Override
  public Transition<Object> selectAll(
      NodeFunction<? super D, ? extends @Nullable Iterable<? extends @Nullable Node>> finder) {
    Iterator<Member> parents = members.iterator();
    List<Schedule> models = new ArrayList<>();
    Selection<Object> found =
        selection.selectAll(
            (d, i, node) -> {
              Schedule parent = parents.next().schedule().requireAlive();
              List<@Nullable Node> group = new ArrayList<>();
              var children = finder.apply(d, i, node);
              if (children != null) {
                children.forEach(group::add);
              }
              group.stream().filter(Objects::nonNull).forEach(child -> models.add(parent));
              return group;
            });
    return extend(found, models);
  }

  @Override
  public <E> Transition<E> selectAll(String selector, Class<E> datumType) {
    return regrouped(selection.selectAll(selector, datumType), selectAll(selector));
  }

  @Override
  public Transition<D> filter(NodePredicate<? super D> test) {
    return regrouped(selection.filter(test), this);
  }

  @Override
  public Transition<D> merge(Transition<? extends D> other) {
    if (!(other instanceof ElementTransition<? extends D> part)
        || (id != null && part.id != null && !id.equals(part.id))) {
      throw new IllegalArgumentException(
          "Cannot merge different transitions: make both with selection.transition(t), or merge the selections first");
    }
    return regrouped(selection.merge(other), this, other);
  }

  @Override
  public CompletableFuture<Void> end() {
    var completion = new Completion(members.size());
    members.forEach(member -> member.schedule().reportTo(completion));
    return completion.future;
  }

  private static <E> Transition<E> extend(Selection<E> found, List<Schedule> models) {
    Iterator<Schedule> model = models.iterator();
    return new ElementTransition<>(found, (node, i) -> model.next().extendTo(node, i));
  }

  /** Returns a transition on elements that some others have scheduled already. */
  private static <E> Transition<E> regrouped(Selection<E> elements, Transition<?>... sources) {
    var schedules = new IdentityHashMap<Element, Schedule>();
    for (Transition<?> source : sources) {
      for (Member member : ((AbstractTransition<?>) source).members()) {
        schedules.put(member.schedule().element, member.schedule());
      }
    }
    return new ElementTransition<>(
        elements, (node, i) -> Objects.requireNonNull(schedules.get(node)));
  }
}
