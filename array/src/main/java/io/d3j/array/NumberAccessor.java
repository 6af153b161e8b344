package io.d3j.array;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An accessor that gives a number, or null or NaN for none. As a subtype of {@link Function} it
 * lets {@code max(rows, d -> d.count())} choose the numeric overload instead of being ambiguous.
 */
@FunctionalInterface
public interface NumberAccessor<T extends @Nullable Object> extends Function<T, @Nullable Number> {}
