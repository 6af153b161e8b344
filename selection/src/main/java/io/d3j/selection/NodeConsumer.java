package io.d3j.selection;

import org.w3c.dom.Element;

/** An action written {@code (d, i, node) -> { ... }}. */
@FunctionalInterface
public interface NodeConsumer<D> {
  /** Acts on an element, given its datum and its index within its group. */
  void accept(D datum, int index, Element node);
}
