package io.d3j.transition;

import io.d3j.dom.internal.Nodes;
import io.d3j.dom.internal.css.InlineStyle;
import io.d3j.ease.Ease;
import io.d3j.selection.NoValue;
import io.d3j.selection.NodeConsumer;
import io.d3j.selection.NodeFunction;
import io.d3j.selection.Transition;
import io.d3j.transition.LifeListeners.Key;
import io.d3j.transition.LifeListeners.Listener;
import io.d3j.transition.LifeListeners.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The settings of a transition, each applied to the schedule of every element. */
@SuppressWarnings("overloads") // A null picks the NoValue overload.
abstract sealed class AbstractTransition<D> implements Transition<D>
    permits ElementTransition, Template {
  /**
   * An element's schedule, and its index here, which a filter or merge makes differ from the index
   * that it was scheduled with.
   */
  record Member(Schedule schedule, int index) {}

  abstract List<Member> members();

  /** Returns the schedule whose timing an element takes when it joins this transition. */
  abstract Schedule modelFor(Element element);

  // Timing

  @Override
  public final double delay() {
    return first("delay()").timing.delay();
  }

  @Override
  public final Transition<D> delay(NodeFunction<? super D, ? extends Number> milliseconds) {
    for (Member member : members()) {
      Schedule schedule = member.schedule.requireNew();
      schedule.timing = schedule.timing.withDelay(orZero(evaluate(milliseconds, member)));
    }
    return this;
  }

  @Override
  public final double duration() {
    return first("duration()").timing.duration();
  }

  @Override
  public final Transition<D> duration(NodeFunction<? super D, ? extends Number> milliseconds) {
    for (Member member : members()) {
      Schedule schedule = member.schedule.requireUnmoved();
      schedule.timing = schedule.timing.withDuration(orZero(evaluate(milliseconds, member)));
    }
    return this;
  }

  private static double orZero(@Nullable Number number) {
    return number == null ? 0 : number.doubleValue();
  }

  @Override
  public final Ease ease() {
    return first("ease()").timing.ease();
  }

  @Override
  public final Transition<D> easeVarying(NodeFunction<? super D, ? extends Ease> factory) {
    for (Member member : members()) {
      Ease ease = evaluate(factory, member);
      if (ease == null) {
        throw new IllegalArgumentException("The ease is null: use easeLinear for none");
      }
      member.schedule.timing = member.schedule.requireUnmoved().timing.withEase(ease);
    }
    return this;
  }

  @Override
  public final Transition<D> stagger(double share, Comparator<? super D> order) {
    Timing.checkShare(share);
    List<Member> ranked = new ArrayList<>(members());
    ranked.sort(Comparator.comparing(this::datum, order));
    for (int rank = 0; rank < ranked.size(); rank++) {
      Schedule schedule = ranked.get(rank).schedule.requireNew();
      schedule.timing = schedule.timing.staggered(share, rank, ranked.size());
    }
    return this;
  }

  @Override
  public Transition<D> enqueue() {
    members().forEach(member -> member.schedule.enqueue());
    return this;
  }

  // Targets

  @Override
  public final Transition<D> attr(String name, NodeFunction<? super D, ?> value, NoValue... none) {
    return aim(new Aspect.Attribute(name), value);
  }

  @Override
  public final Transition<D> text(NodeFunction<? super D, ?> value, NoValue... none) {
    return aim(new Aspect.Text(), value);
  }

  private Transition<D> aim(Aspect aspect, NodeFunction<? super D, ?> value) {
    for (Member member : members()) {
      member.schedule.put(towards(aspect, evaluate(value, member)));
    }
    return this;
  }

  private static Tween towards(Aspect aspect, @Nullable Object value) {
    Object target = Aspect.target(value);
    return new Tween.Writing(aspect, (d, i, node) -> aspect.towards(node, target));
  }

  @Override
  public final Transition<D> style(
      String name, NodeFunction<? super D, ?> value, @Nullable String priority) {
    var aspect = new Aspect.Style(name, priority);
    List<Key> atEnd = List.of(new Key(Type.END, aspect.key()));
    Listener removal = listener((d, i, node) -> InlineStyle.remove(node, name));
    for (Member member : members()) {
      Object target = evaluate(value, member);
      Schedule schedule = member.schedule;
      schedule.put(towards(aspect, target));
      schedule.listeners = schedule.listeners.with(atEnd, target == null ? removal : null);
    }
    return this;
  }

  @Override
  public final Transition<D> remove() {
    return on(
        "end.remove",
        (d, i, node) -> {
          if (Agenda.of(node).size() <= 1) {
            Nodes.remove(node);
          }
        });
  }

  // Tweens

  @Override
  public final @Nullable NodeFunction<? super D, ? extends @Nullable DoubleFunction<?>> attrTween(
      String name) {
    return factoryOf(new Aspect.Attribute(name));
  }

  @Override
  public final Transition<D> attrTween(
      String name, NodeFunction<? super D, ? extends @Nullable DoubleFunction<?>> factory) {
    return put(new Tween.Writing(new Aspect.Attribute(name), untyped(factory)));
  }

  @Override
  public final Transition<D> attrTween(String name, @Nullable NoValue none) {
    return tween(new Aspect.Attribute(name).key(), none);
  }

  @Override
  public final @Nullable NodeFunction<? super D, ? extends @Nullable DoubleFunction<?>> styleTween(
      String name) {
    return factoryOf(new Aspect.Style(name, null));
  }

  @Override
  public final Transition<D> styleTween(
      String name,
      NodeFunction<? super D, ? extends @Nullable DoubleFunction<?>> factory,
      @Nullable String priority) {
    return put(new Tween.Writing(new Aspect.Style(name, priority), untyped(factory)));
  }

  @Override
  public final Transition<D> styleTween(String name, @Nullable NoValue none) {
    return tween(new Aspect.Style(name, null).key(), none);
  }

  @Override
  public final @Nullable NodeFunction<? super D, ? extends @Nullable DoubleFunction<?>>
      textTween() {
    return factoryOf(new Aspect.Text());
  }

  @Override
  public final Transition<D> textTween(
      NodeFunction<? super D, ? extends @Nullable DoubleFunction<?>> factory) {
    return put(new Tween.Writing(new Aspect.Text(), untyped(factory)));
  }

  @Override
  public final Transition<D> textTween(@Nullable NoValue none) {
    return tween(new Aspect.Text().key(), none);
  }

  @Override
  public final @Nullable NodeFunction<? super D, ? extends @Nullable DoubleConsumer> tween(
      String name) {
    Tween tween = first("tween(name)").tween(name);
    return tween instanceof Tween.Custom custom ? custom.factory() : tween;
  }

  @Override
  public final Transition<D> tween(
      String name, NodeFunction<? super D, ? extends @Nullable DoubleConsumer> factory) {
    return put(new Tween.Custom(name, untyped(factory)));
  }

  @Override
  public final Transition<D> tween(String name, @Nullable NoValue none) {
    members().forEach(member -> member.schedule.dropTween(name));
    return this;
  }

  private @Nullable NodeFunction<? super D, ? extends @Nullable DoubleFunction<?>> factoryOf(
      Aspect aspect) {
    return first("a tween's getter").tween(aspect.key()) instanceof Tween.Writing writing
        ? writing.factory()
        : null;
  }

  private Transition<D> put(Tween tween) {
    members().forEach(member -> member.schedule.put(tween));
    return this;
  }

  // Events

  @Override
  public final @Nullable Object on(String typeNames) {
    return first("on(typeNames)").listeners.given(Key.parse(typeNames));
  }

  @Override
  public final Transition<D> on(String typeNames, NodeConsumer<? super D> listener) {
    return listen(typeNames, listener, listener);
  }

  @Override
  public final Transition<D> on(String typeNames, Runnable listener) {
    return listen(typeNames, listener, (d, i, node) -> listener.run());
  }

  @Override
  public final Transition<D> on(String typeNames, Consumer<? super D> listener) {
    return listen(typeNames, listener, (d, i, node) -> listener.accept(d));
  }

  @Override
  public final Transition<D> on(String typeNames, ObjIntConsumer<? super D> listener) {
    return listen(typeNames, listener, (d, i, node) -> listener.accept(d, i));
  }

  @Override
  public final Transition<D> on(String typeNames, @Nullable NoValue none) {
    return listen(typeNames, null, (d, i, node) -> {});
  }

  @SuppressWarnings("ReferenceEquality") // Elements that shared their listeners go on sharing.
  private Transition<D> listen(
      String typeNames, @Nullable Object given, NodeConsumer<? super D> callback) {
    List<Key> keys = Key.parse(typeNames);
    Listener listener = given == null ? null : new Listener(given, listener(callback).callback());
    boolean startOnly = keys.stream().allMatch(k -> k.type() == null || k.type() == Type.START);
    LifeListeners before = null;
    LifeListeners after = LifeListeners.NONE;
    for (Member member : members()) {
      Schedule schedule =
          startOnly ? member.schedule.requireNew() : member.schedule.requireUnmoved();
      if (schedule.listeners != before) {
        before = schedule.listeners;
        after = before.with(keys, listener);
      }
      schedule.listeners = after;
    }
    return this;
  }

  @Override
  public final Transition<D> each(NodeConsumer<? super D> action) {
    members().forEach(m -> action.accept(datum(m), m.index, m.schedule.element));
    return this;
  }

  private Schedule first(String operation) {
    if (members().isEmpty()) {
      throw new IllegalStateException(
          "Cannot call " + operation + " on an empty transition: test empty() first");
    }
    return members().get(0).schedule.requireAlive();
  }

  private <R> @Nullable R evaluate(NodeFunction<? super D, ? extends R> function, Member member) {
    return function.apply(datum(member), member.index, member.schedule.element);
  }

  // The datum's type is the caller's claim, so schedules need not carry it.

  @SuppressWarnings("unchecked")
  private D datum(Member member) {
    return (D) member.schedule.datum();
  }

  @SuppressWarnings("unchecked")
  private <R extends @Nullable Object> NodeFunction<Object, R> untyped(
      NodeFunction<? super D, R> factory) {
    return (NodeFunction<Object, R>) Objects.requireNonNull(factory, "factory");
  }

  @SuppressWarnings("unchecked")
  private Listener listener(NodeConsumer<? super D> callback) {
    return new Listener(callback, (NodeConsumer<Object>) callback);
  }
}
