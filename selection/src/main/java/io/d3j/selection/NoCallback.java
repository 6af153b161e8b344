package io.d3j.selection;

import io.d3j.array.IndexedFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * The type that a literal {@code null} takes in place of a transition's tween or listener, as
 * {@link NoValue} is in place of a value. It has no instances, and programs never name it.
 */
@SuppressWarnings({"FunctionalInterfaceClash", "overloads"})
public abstract class NoCallback
    implements Supplier<NoCallback>,
        Function<Object, NoCallback>,
        IndexedFunction<Object, NoCallback>,
        NodeFunction<Object, NoCallback>,
        DoubleFunction<Object>,
        DoubleConsumer,
        Runnable,
        Consumer<Object>,
        ObjIntConsumer<Object>,
        NodeConsumer<Object> {
  private NoCallback() {}
}
