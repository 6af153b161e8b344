package io.d3j.dom.internal.css;

import org.w3c.dom.Element;

/**
 * Something that a selector asks of an element. Shareable: what a search learns is in the search.
 */
interface Condition {
  boolean test(Element element, Search search);
}
