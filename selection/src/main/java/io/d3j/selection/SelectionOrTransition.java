package io.d3j.selection;

import io.d3j.array.IndexedFunction;
import io.d3j.format.internal.NumberText;
import io.d3j.format.internal.ValueText;
import io.d3j.timer.Scheduler;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * What selections and transitions share, so that a component such as an axis can draw on either: a
 * selection changes at once, a transition over time.
 *
 * <p>Values become text as in JavaScript: {@code 3.0} as {@code 3}, lists and arrays joined by
 * commas, anything else by {@code toString}. A null value removes. A function given as a constant,
 * such as {@code line.x()} or {@code randomNormal()}, is called for each element.
 *
 * @param <D> the type of the data
 * @param <S> the type that chained calls return
 */
@SuppressWarnings("overloads") // A null picks the NoValue overload.
public sealed interface SelectionOrTransition<D, S extends SelectionOrTransition<D, S>>
    permits Selection, Transition {
  /** Returns the selection itself, or the one that the transition animates. */
  Selection<D> selection();

  /** Removes the elements from the document; a transition does so when it ends. */
  S remove();

  /** Sets an attribute for each element. The name may have a prefix, as in {@code xlink:href}. */
  S attr(String name, NodeFunction<? super D, ?> value, NoValue... none);

  /** Sets an attribute from each datum. */
  default S attr(String name, Function<? super D, ?> value) {
    return attr(name, Accessors.<D>of(value), NoValue.NONE);
  }

  /** Sets an attribute from each datum and its index. */
  default S attr(String name, IndexedFunction<? super D, ?> value, NoValue... none) {
    return attr(name, Accessors.<D>indexed(value), NoValue.NONE);
  }

  /** Sets an attribute to a constant. */
  default S attr(String name, @Nullable Object value) {
    return attr(name, Accessors.<D>ofAny(value), NoValue.NONE);
  }

  /** Sets an attribute from a function that takes nothing, called for each element. */
  default S attr(String name, Supplier<?> value, NoValue... none) {
    return attr(name, (d, i, node) -> value.get());
  }

  /** Sets an attribute to a list of numbers: {@code attr("viewBox", 0, 0, width, height)}. */
  default S attr(String name, double first, double second, double... rest) {
    String start = NumberText.of(first) + "," + NumberText.of(second);
    return attr(name, rest.length == 0 ? start : start + "," + ValueText.of(rest));
  }

  /** Removes an attribute: {@code attr(name, null)}. */
  default S attr(String name, @Nullable NoValue none) {
    return attr(name, (Object) none);
  }

  /**
   * Sets several attributes, each to a constant or from a function. They are set in the map's own
   * order if it has one, and else in order of name, so that the output is the same on every run.
   */
  default S attrs(Map<String, ? extends @Nullable Object> values) {
    NamedValues.forEach(values, (name, value) -> attr(name, value));
    return self();
  }

  /** Sets an inline style for each element, with the priority {@code "important"} or none. */
  S style(String name, NodeFunction<? super D, ?> value, @Nullable String priority);

  /** Sets an inline style for each element. As in CSS, lengths need their unit. */
  default S style(String name, NodeFunction<? super D, ?> value) {
    return style(name, value, null);
  }

  /** Sets an inline style from each datum. */
  default S style(String name, Function<? super D, ?> value) {
    return style(name, value, null);
  }

  /** Sets an inline style from each datum, with a priority. */
  default S style(String name, Function<? super D, ?> value, @Nullable String priority) {
    return style(name, Accessors.<D>of(value), priority);
  }

  /** Sets an inline style from each datum and its index. */
  default S style(String name, IndexedFunction<? super D, ?> value) {
    return style(name, value, null);
  }

  /** Sets an inline style from each datum and its index, with a priority. */
  default S style(String name, IndexedFunction<? super D, ?> value, @Nullable String priority) {
    return style(name, Accessors.<D>indexed(value), priority);
  }

  /** Sets an inline style from a function that takes nothing, called for each element. */
  default S style(String name, Supplier<?> value) {
    return style(name, (d, i, node) -> value.get());
  }

  /** Sets an inline style to a constant. */
  default S style(String name, @Nullable Object value) {
    return style(name, value, null);
  }

  /** Sets an inline style to a constant, with a priority. */
  default S style(String name, @Nullable Object value, @Nullable String priority) {
    return style(name, Accessors.<D>ofAny(value), priority);
  }

  /** Removes an inline style: {@code style(name, null)}. */
  default S style(String name, @Nullable NoValue none) {
    return style(name, (Object) none);
  }

  /** Sets several inline styles, as {@link #attrs} sets attributes. */
  default S styles(Map<String, ? extends @Nullable Object> values) {
    NamedValues.forEach(values, (name, value) -> style(name, value));
    return self();
  }

  /** Replaces each element's children with text. It is never read as markup. */
  S text(NodeFunction<? super D, ?> value, NoValue... none);

  /** Sets the text from each datum. */
  default S text(Function<? super D, ?> value) {
    return text(Accessors.<D>of(value), NoValue.NONE);
  }

  /** Sets the text from each datum and its index. */
  default S text(IndexedFunction<? super D, ?> value, NoValue... none) {
    return text(Accessors.<D>indexed(value), NoValue.NONE);
  }

  /** Sets the text from a function that takes nothing, called for each element. */
  default S text(Supplier<?> value, NoValue... none) {
    return text((d, i, node) -> value.get());
  }

  /** Sets the text to a constant. */
  default S text(@Nullable Object value) {
    return text(Accessors.<D>ofAny(value), NoValue.NONE);
  }

  /** Clears the content: {@code text(null)}. */
  default S text(@Nullable NoValue none) {
    return text((Object) none);
  }

  /** Passes this to a component, such as an axis, and goes on with the chain. */
  default S call(Consumer<? super S> component) {
    component.accept(self());
    return self();
  }

  /** Passes this and an argument to a component, and goes on with the chain. */
  default <A extends @Nullable Object> S call(
      BiConsumer<? super S, ? super A> component, A argument) {
    component.accept(self(), argument);
    return self();
  }

  /** Passes this and two arguments to a component, and goes on with the chain. */
  default <A extends @Nullable Object, B extends @Nullable Object> S call(
      TriConsumer<? super S, ? super A, ? super B> component, A first, B second) {
    component.accept(self(), first, second);
    return self();
  }

  /** Runs an action for each element, in order. */
  S each(NodeConsumer<? super D> action);

  /** Runs an action for each datum. */
  default S each(Consumer<? super D> action) {
    return each((d, i, node) -> action.accept(d));
  }

  /** Runs an action for each datum and its index. */
  default S each(ObjIntConsumer<? super D> action) {
    return each((d, i, node) -> action.accept(d, i));
  }

  /** Returns the first element, or null if there is none. */
  default @Nullable Element node() {
    return selection().node();
  }

  /** Returns the elements, in order. */
  default List<Element> nodes() {
    return selection().nodes();
  }

  /** Returns the number of elements. */
  default int size() {
    return selection().size();
  }

  /** Returns whether there are no elements. */
  default boolean empty() {
    return selection().empty();
  }

  /**
   * Returns the clock of the document. Unless another was set, it is virtual: nothing moves until
   * {@code advance} or {@code settle} is called on it.
   */
  default Scheduler scheduler() {
    return selection().scheduler();
  }

  @SuppressWarnings("unchecked") // S is the implementing type.
  private S self() {
    return (S) this;
  }
}
