package io.d3j.selection;

import org.w3c.dom.Element;

/** A test written {@code (d, i, node) -> condition}. */
@FunctionalInterface
public interface NodePredicate<D> {
  /** Returns whether an element passes, given its datum and its index within its group. */
  boolean test(D datum, int index, Element node);
}
