package io.d3j.selection;

import io.d3j.array.IndexedFunction;
import io.d3j.dom.Event;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.w3c.dom.Node;

/**
 * Settles which overload is meant. It has no instances, and programs never name it.
 *
 * <p>It is the type that a literal {@code null} takes in {@code attr("x", null)} and its kin, being
 * every kind of callback at once. A last parameter {@code NoValue...} is always left out: it makes
 * Java try that overload after the others, so that {@code attr("d", line::apply)} is not ambiguous.
 */
@SuppressWarnings({"FunctionalInterfaceClash", "overloads"})
public abstract class NoValue
    implements CharSequence,
        Iterable<Node>,
        Supplier<NoValue>,
        Function<Object, NoValue>,
        IndexedFunction<Object, NoValue>,
        NodeFunction<Object, NoValue>,
        DoubleFunction<Object>,
        Runnable,
        DoubleConsumer,
        Consumer<Object>,
        BiConsumer<Object, Object>,
        ObjIntConsumer<Object>,
        TriConsumer<Object, Object, Object>,
        NodeConsumer<Object>,
        NodeListener<Event, Object> {
  /** Given for {@code NoValue...}, it picks that overload over one that takes any object. */
  static final NoValue[] NONE = {};

  private NoValue() {}
}
