package io.d3j.interaction;

import static java.util.Objects.requireNonNull;

import io.d3j.dom.Event;
import io.d3j.dom.internal.Nodes;
import io.d3j.selection.NodeFunction;
import io.d3j.selection.Selection;
import io.d3j.selection.SelectionOrTransition;
import io.d3j.selection.Selections;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.w3c.dom.Element;

/** An element that a behaviour was applied to, and its index in that selection. */
record Site(Element node, int index) {
  static <D> void each(SelectionOrTransition<D, ?> context, Consumer<Site> action) {
    context.each((d, i, node) -> action.accept(new Site(node, i)));
  }

  /** Forgets the type of a callback's datum, which is the caller's claim about the elements. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T> T retyped(Object callback) {
    return (T) requireNonNull(callback);
  }

  @SuppressWarnings("NullAway") // As in selections, a callback gets null where nothing is bound.
  Object datum() {
    return Nodes.datum(node);
  }

  <R> R evaluate(NodeFunction<Object, ? extends R> accessor, String what) {
    R value = accessor.apply(datum(), index, node);
    if (value == null) {
      throw new IllegalArgumentException(
          "The " + what + " of <" + node.getNodeName() + "> is null: return one for every element");
    }
    return value;
  }

  double number(ToDoubleFunction<?> accessor) {
    return Site.<ToDoubleFunction<Object>>retyped(accessor).applyAsDouble(datum());
  }

  Selection<Object> selection() {
    return Selections.select(node);
  }

  Selection<Object> window() {
    return Selections.select(Nodes.document(node));
  }

  /** Listens to the element. An event of another class has nothing to make a gesture from. */
  <E extends Event> void listen(
      String typeNames, Class<E> type, BiConsumer<Site, ? super E> handler) {
    // Holding the node would keep it alive on DOMs whose listeners live in a weak table.
    int position = index;
    selection()
        .on(
            typeNames,
            (event, d, current) -> {
              if (type.isInstance(event)) {
                handler.accept(new Site(current, position), type.cast(event));
              }
            });
  }
}
