package io.d3j.selection;

import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** An accessor written {@code (d, i, node) -> value}: D3's {@code function (d, i) { this }}. */
@FunctionalInterface
public interface NodeFunction<D, R extends @Nullable Object> {
  /** Returns the value for an element, given its datum and its index within its group. */
  @Nullable R apply(D datum, int index, Element node);
}
