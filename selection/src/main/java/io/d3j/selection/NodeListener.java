package io.d3j.selection;

import io.d3j.dom.Event;
import org.w3c.dom.Element;

/** A listener written {@code (event, d, node) -> { ... }}. */
@FunctionalInterface
public interface NodeListener<E extends Event, D> {
  /** Handles an event, given the element listened on and its datum at this moment. */
  void accept(E event, D datum, Element node);
}
