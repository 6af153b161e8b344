package io.d3j.selection;

import io.d3j.array.IndexedFunction;
import io.d3j.array.IndexedPredicate;
import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.dom.internal.css.Selector;
import io.d3j.ease.Ease;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * A selection that changes over time, on its document's {@linkplain #scheduler() scheduler}. The
 * {@code d3j-transition} module provides it; programs must not implement it, since it may gain
 * methods. It belongs to its document's thread.
 *
 * <p>{@code attr}, {@code style} and {@code text} compute their targets at once, and read the
 * starting values when the element's transition starts. Numbers, colours, transforms and the
 * numbers within text are interpolated; text content is set at the start.
 *
 * <p>The delay and the start listeners are fixed by the scheduler's next frame, and the rest once
 * the element has begun to move. A later change is an {@link IllegalStateException}.
 *
 * @param <D> the type of the data
 */
@SuppressWarnings("overloads") // A null picks the NoValue overload.
public non-sealed interface Transition<D>
    extends SelectionOrTransition<D, Transition<D>>, Playback, Iterable<Element> {
  // Selecting

  /** Extends this transition to each element's first descendant that matches. */
  default Transition<D> select(String selector) {
    return select(Selections.selector(selector));
  }

  /** As {@link #select(String)}, for elements whose data are of a known class. */
  <E> Transition<E> select(String selector, Class<E> datumType);

  /** Extends this transition to the element that a function gives, and passes the datum on. */
  Transition<D> select(NodeFunction<? super D, ? extends @Nullable Node> finder);

  /** Extends this transition to the element that a function gives for each datum. */
  default Transition<D> select(Function<? super D, ? extends @Nullable Node> finder) {
    return select((d, i, node) -> finder.apply(d));
  }

  /** Extends this transition to the element that a function gives for each datum and index. */
  default Transition<D> select(IndexedFunction<? super D, ? extends @Nullable Node> finder) {
    return select((d, i, node) -> finder.apply(d, i));
  }

  /** Extends this transition to each element's matching descendants, which take its timing. */
  default Transition<Object> selectAll(String selector) {
    return selectAll(Selections.selectorAll(selector));
  }

  /** As {@link #selectAll(String)}, for elements whose data are of a known class. */
  <E> Transition<E> selectAll(String selector, Class<E> datumType);

  /** Extends this transition to the elements that a function gives for each element. */
  Transition<Object> selectAll(
      NodeFunction<? super D, ? extends @Nullable Iterable<? extends @Nullable Node>> finder);

  /** Extends this transition to each element's first child. */
  default Transition<D> selectChild() {
    return selectChild((child, i) -> true);
  }

  /** Extends this transition to each element's first child that matches a selector. */
  default Transition<D> selectChild(String selector) {
    return selectChild(Selector.compile(selector).matcher());
  }

  /** Extends this transition to each element's first child that passes a test. */
  default Transition<D> selectChild(Predicate<? super Element> test) {
    return selectChild((child, i) -> test.test(child));
  }

  /** Extends this transition to each element's first child that passes a test with its index. */
  default Transition<D> selectChild(IndexedPredicate<? super Element> test) {
    return select((d, i, node) -> Children.first(node, test));
  }

  /** Extends this transition to each element's children. */
  default Transition<Object> selectChildren() {
    return selectChildren((child, i) -> true);
  }

  /** Extends this transition to each element's children that match a selector. */
  default Transition<Object> selectChildren(String selector) {
    return selectChildren(Selector.compile(selector).matcher());
  }

  /** As {@link #selectChildren(String)}, for children whose data are of a known class. */
  @SuppressWarnings("unchecked") // The data have just been checked.
  default <E> Transition<E> selectChildren(String selector, Class<E> datumType) {
    DatumCheck.require(selection().selectChildren(selector).groups, datumType);
    return (Transition<E>) selectChildren(selector);
  }

  /** Extends this transition to each element's children that pass a test. */
  default Transition<Object> selectChildren(Predicate<? super Element> test) {
    return selectChildren((child, i) -> test.test(child));
  }

  /** Extends this transition to each element's children that pass a test with their index. */
  default Transition<Object> selectChildren(IndexedPredicate<? super Element> test) {
    return selectAll((d, i, node) -> Selections.select(node).selectChildren(test));
  }

  /** Returns this transition on the elements that match a selector. */
  default Transition<D> filter(String selector) {
    Predicate<Element> matches = Selector.compile(selector).matcher();
    return filter((d, i, node) -> matches.test(node));
  }

  /** Returns this transition on the elements whose datum passes a test. */
  default Transition<D> filter(Predicate<? super D> test) {
    return filter((d, i, node) -> test.test(d));
  }

  /** Returns this transition on the elements whose datum and index pass a test. */
  default Transition<D> filter(IndexedPredicate<? super D> test) {
    return filter((d, i, node) -> test.test(d, i));
  }

  /** Returns this transition on the elements that pass a test. */
  Transition<D> filter(NodePredicate<? super D> test);

  /**
   * Fills this transition's holes from another part of the same transition.
   *
   * @throws IllegalArgumentException if the other is a different transition
   */
  Transition<D> merge(Transition<? extends D> other);

  // Timing

  /** Returns a transition that follows this on each element, with its name, duration and ease. */
  Transition<D> transition();

  /** Returns the delay of the first element, in milliseconds. */
  double delay();

  /** Sets the delay of each element, in milliseconds. The default is 0. */
  Transition<D> delay(NodeFunction<? super D, ? extends Number> milliseconds);

  /** Sets one delay for all the elements. */
  default Transition<D> delay(double milliseconds) {
    Double shared = milliseconds;
    return delay((d, i, node) -> shared);
  }

  /** Sets the delay from each datum. */
  default Transition<D> delay(ToDoubleFunction<? super D> milliseconds) {
    return delay((d, i, node) -> milliseconds.applyAsDouble(d));
  }

  /** Sets the delay from each datum and its index. */
  default Transition<D> delay(IndexedToDoubleFunction<? super D> milliseconds) {
    return delay((d, i, node) -> milliseconds.applyAsDouble(d, i));
  }

  /** Returns the duration of the first element, in milliseconds. */
  double duration();

  /** Sets the duration of each element, in milliseconds. The default is 250. */
  Transition<D> duration(NodeFunction<? super D, ? extends Number> milliseconds);

  /** Sets one duration for all the elements. */
  default Transition<D> duration(double milliseconds) {
    Double shared = milliseconds;
    return duration((d, i, node) -> shared);
  }

  /** Sets the duration from each datum. */
  default Transition<D> duration(ToDoubleFunction<? super D> milliseconds) {
    return duration((d, i, node) -> milliseconds.applyAsDouble(d));
  }

  /** Sets the duration from each datum and its index. */
  default Transition<D> duration(IndexedToDoubleFunction<? super D> milliseconds) {
    return duration((d, i, node) -> milliseconds.applyAsDouble(d, i));
  }

  /** Returns the ease of the first element. */
  Ease ease();

  /** Sets the ease. The default is {@code easeCubic}. The last frame always has {@code t} = 1. */
  default Transition<D> ease(Ease ease) {
    return easeVarying((d, i, node) -> ease);
  }

  /** Sets an ease for each element. */
  Transition<D> easeVarying(NodeFunction<? super D, ? extends Ease> factory);

  /** Sets an ease from each datum. */
  default Transition<D> easeVarying(Function<? super D, ? extends Ease> factory) {
    return easeVarying((d, i, node) -> factory.apply(d));
  }

  /** Sets an ease from each datum and its index. */
  default Transition<D> easeVarying(IndexedFunction<? super D, ? extends Ease> factory) {
    return easeVarying((d, i, node) -> factory.apply(d, i));
  }

  /**
   * Spreads the starts of the elements evenly over a share of the duration set so far, and shortens
   * each to the rest, so that the whole takes as long as before.
   *
   * @param share from 0, all together, to 1, one jump after another
   */
  default Transition<D> stagger(double share) {
    return stagger(share, Comparator.comparingInt(unused -> 0));
  }

  /** As {@link #stagger(double)}, starting the elements in an order of their data. */
  Transition<D> stagger(double share, Comparator<? super D> order);

  /**
   * Makes each element wait for its earlier transitions of the same name, instead of interrupting
   * them. The delay counts from the end of the last. Call it before passing this transition on.
   */
  Transition<D> enqueue();

  // Tweens

  /** Returns the first element's factory for an attribute, as a function of all three, or null. */
  @Nullable NodeFunction<? super D, ? extends @Nullable DoubleFunction<?>> attrTween(String name);

  /**
   * Sets an attribute's tween. When an element starts, the factory gives a function from eased time
   * to value, or null to leave the attribute alone.
   */
  Transition<D> attrTween(
      String name, NodeFunction<? super D, ? extends @Nullable DoubleFunction<?>> factory);

  /** Sets an attribute's tween from a factory that takes nothing. */
  default Transition<D> attrTween(
      String name, Supplier<? extends @Nullable DoubleFunction<?>> factory) {
    return attrTween(name, (d, i, node) -> factory.get());
  }

  /** Sets an attribute's tween from each datum. */
  default Transition<D> attrTween(
      String name, Function<? super D, ? extends @Nullable DoubleFunction<?>> factory) {
    return attrTween(name, (d, i, node) -> factory.apply(d));
  }

  /** Sets an attribute's tween from each datum and its index. */
  default Transition<D> attrTween(
      String name, IndexedFunction<? super D, ? extends @Nullable DoubleFunction<?>> factory) {
    return attrTween(name, (d, i, node) -> factory.apply(d, i));
  }

  /** Drops an attribute's tween: {@code attrTween(name, null)}. */
  Transition<D> attrTween(String name, @Nullable NoValue none);

  /** Returns the first element's factory for a style, as a function of all three, or null. */
  @Nullable NodeFunction<? super D, ? extends @Nullable DoubleFunction<?>> styleTween(String name);

  /** Sets a style's tween, with the priority {@code "important"} or none. */
  Transition<D> styleTween(
      String name,
      NodeFunction<? super D, ? extends @Nullable DoubleFunction<?>> factory,
      @Nullable String priority);

  /** Sets a style's tween from a factory that takes nothing, with a priority. */
  default Transition<D> styleTween(
      String name,
      Supplier<? extends @Nullable DoubleFunction<?>> factory,
      @Nullable String priority) {
    return styleTween(name, (d, i, node) -> factory.get(), priority);
  }

  /** Sets a style's tween from each datum, with a priority. */
  default Transition<D> styleTween(
      String name,
      Function<? super D, ? extends @Nullable DoubleFunction<?>> factory,
      @Nullable String priority) {
    return styleTween(name, (d, i, node) -> factory.apply(d), priority);
  }

  /** Sets a style's tween from each datum and its index, with a priority. */
  default Transition<D> styleTween(
      String name,
      IndexedFunction<? super D, ? extends @Nullable DoubleFunction<?>> factory,
      @Nullable String priority) {
    return styleTween(name, (d, i, node) -> factory.apply(d, i), priority);
  }

  /** Sets a style's tween, as {@code attrTween} sets an attribute's. */
  default Transition<D> styleTween(
      String name, NodeFunction<? super D, ? extends @Nullable DoubleFunction<?>> factory) {
    return styleTween(name, factory, null);
  }

  /** Sets a style's tween from a factory that takes nothing. */
  default Transition<D> styleTween(
      String name, Supplier<? extends @Nullable DoubleFunction<?>> factory) {
    return styleTween(name, (d, i, node) -> factory.get());
  }

  /** Sets a style's tween from each datum. */
  default Transition<D> styleTween(
      String name, Function<? super D, ? extends @Nullable DoubleFunction<?>> factory) {
    return styleTween(name, (d, i, node) -> factory.apply(d));
  }

  /** Sets a style's tween from each datum and its index. */
  default Transition<D> styleTween(
      String name, IndexedFunction<? super D, ? extends @Nullable DoubleFunction<?>> factory) {
    return styleTween(name, (d, i, node) -> factory.apply(d, i));
  }

  /** Drops a style's tween: {@code styleTween(name, null)}. */
  Transition<D> styleTween(String name, @Nullable NoValue none);

  /** Returns the first element's factory for its text, as a function of all three, or null. */
  @Nullable NodeFunction<? super D, ? extends @Nullable DoubleFunction<?>> textTween();

  /** Sets the text's tween, as {@code attrTween} sets an attribute's. */
  Transition<D> textTween(NodeFunction<? super D, ? extends @Nullable DoubleFunction<?>> factory);

  /** Sets the text's tween from a factory that takes nothing. */
  default Transition<D> textTween(Supplier<? extends @Nullable DoubleFunction<?>> factory) {
    return textTween((d, i, node) -> factory.get());
  }

  /** Sets the text's tween from each datum. */
  default Transition<D> textTween(
      Function<? super D, ? extends @Nullable DoubleFunction<?>> factory) {
    return textTween((d, i, node) -> factory.apply(d));
  }

  /** Sets the text's tween from each datum and its index. */
  default Transition<D> textTween(
      IndexedFunction<? super D, ? extends @Nullable DoubleFunction<?>> factory) {
    return textTween((d, i, node) -> factory.apply(d, i));
  }

  /** Drops the text's tween: {@code textTween(null)}. */
  Transition<D> textTween(@Nullable NoValue none);

  /** Returns the first element's factory of a name, as a function of all three, or null. */
  @Nullable NodeFunction<? super D, ? extends @Nullable DoubleConsumer> tween(String name);

  /**
   * Sets a named tween. When an element starts, the factory gives an action to be run on each frame
   * with the eased time, or null.
   */
  Transition<D> tween(
      String name, NodeFunction<? super D, ? extends @Nullable DoubleConsumer> factory);

  /** Sets a named tween from a factory that takes nothing. */
  default Transition<D> tween(String name, Supplier<? extends @Nullable DoubleConsumer> factory) {
    return tween(name, (d, i, node) -> factory.get());
  }

  /** Sets a named tween from each datum. */
  default Transition<D> tween(
      String name, Function<? super D, ? extends @Nullable DoubleConsumer> factory) {
    return tween(name, (d, i, node) -> factory.apply(d));
  }

  /** Sets a named tween from each datum and its index. */
  default Transition<D> tween(
      String name, IndexedFunction<? super D, ? extends @Nullable DoubleConsumer> factory) {
    return tween(name, (d, i, node) -> factory.apply(d, i));
  }

  /** Drops a named tween: {@code tween(name, null)}. */
  Transition<D> tween(String name, @Nullable NoValue none);

  // Events

  /** Returns the first element's listener for {@code type.name}, as it was given, or null. */
  @Nullable Object on(String typeNames);

  /**
   * Listens on each element for {@code start}, {@code end}, {@code interrupt} (stopped after its
   * start) or {@code cancel} (stopped before), separated by spaces. A listener replaces the one
   * with the same type and name, as in {@code "end.label"}.
   */
  Transition<D> on(String typeNames, NodeConsumer<? super D> listener);

  /** Listens with {@code () ->}, which is still called once for each element. */
  Transition<D> on(String typeNames, Runnable listener);

  /** Listens with {@code d ->}. */
  Transition<D> on(String typeNames, Consumer<? super D> listener);

  /** Listens with {@code (d, i) ->}. */
  Transition<D> on(String typeNames, ObjIntConsumer<? super D> listener);

  /** Removes listeners: {@code on("end.label", null)}, or all of a name with {@code ".label"}. */
  Transition<D> on(String typeNames, @Nullable NoValue none);

  /**
   * Returns a future that completes after the frame in which the last element ends. It fails with a
   * {@link CancellationException} if any is interrupted or cancelled, or with what a callback
   * threw. Waiting for it does not move a virtual clock: call {@code settle()} first. Rather than
   * hang, {@code join()} and {@code get()} then throw an {@link IllegalStateException} on the
   * thread that made the future.
   */
  @Override
  CompletableFuture<Void> end();

  @Override
  default Iterator<Element> iterator() {
    return Collections.unmodifiableList(nodes()).iterator();
  }
}
