package io.d3j.path;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A function from a datum to SVG path data that can also use the datum's index, for accessors
 * written {@code (d, i) -> value}.
 *
 * @param <D> the type of the datum
 */
public interface PathGenerator<D> extends Function<D, @Nullable String> {
  /** Returns the path data for the datum at a zero-based index, or null if there is none. */
  @Nullable String apply(D datum, int index);
}
