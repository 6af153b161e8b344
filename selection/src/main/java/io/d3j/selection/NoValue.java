package io.d3j.selection;

import io.d3j.array.IndexedFunction;
import io.d3j.dom.Event;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The type that a literal {@code null} takes in {@code attr("x", null)} and its kin. Being every
 * kind of callback at once, it settles which overload is meant. It has no instances, and programs
 * never name it.
 */
@SuppressWarnings("FunctionalInterfaceClash")
public abstract class NoValue
    implements CharSequence,
        Function<Object, Object>,
        IndexedFunction<Object, Object>,
        NodeFunction<Object, Object>,
        Consumer<Event>,
        BiConsumer<Event, Object>,
        NodeListener<Event, Object> {
  private NoValue() {}
}
