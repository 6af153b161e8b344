package io.d3j.interaction;

import io.d3j.selection.TriConsumer;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The type that a literal null takes in {@code on(typeNames, null)}. It has no instances. */
@SuppressWarnings({"FunctionalInterfaceClash", "overloads"})
public abstract class NoListener
    implements Runnable,
        Consumer<Object>,
        BiConsumer<Object, Object>,
        TriConsumer<Object, Object, Object> {
  private NoListener() {}
}
