package io.d3j.dom.internal.css;

import io.d3j.dom.internal.Elements;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Holds if an element is number {@code step * n + offset}, for some n ≥ 0, among its siblings. */
final class Nth implements Condition {
  private record Type(@Nullable String namespaceUri, String localName) {}

  private static final Type ANY_TYPE = new Type(null, "*");

  private final long step;
  private final long offset;
  private final boolean fromEnd;
  private final boolean ofType;
  private final @Nullable Condition filter;

  Nth(long step, long offset, boolean fromEnd, boolean ofType, @Nullable Condition filter) {
    this.step = step;
    this.offset = offset;
    this.fromEnd = fromEnd;
    this.ofType = ofType;
    this.filter = filter;
  }

  @Override
  public boolean test(Element element, Search search) {
    // A bounded position, as in :first-child, is found without counting all the way.
    long bound = step <= 0 ? offset : Long.MAX_VALUE;
    Map<Element, Integer> memo = search.memo(this);
    if (memo != null && !memo.containsKey(element)) {
      numberSiblings(element, search, memo);
    }
    long position = memo != null ? memo.getOrDefault(element, 0) : count(element, search, bound);
    long distance = position - offset;
    return position > 0
        && (step == 0 ? distance == 0 : distance % step == 0 && distance / step >= 0);
  }

  /** Returns 0 for an element that the filter leaves out. */
  private int count(Element element, Search search, long bound) {
    if (!counts(element, search)) {
      return 0;
    }
    Type type = typeOf(element);
    int position = 1;
    for (Element e = towardStart(element); e != null && position <= bound; e = towardStart(e)) {
      search.step();
      position += typeOf(e).equals(type) && counts(e, search) ? 1 : 0;
    }
    return position;
  }

  private void numberSiblings(Element element, Search search, Map<Element, Integer> positions) {
    Element first = element;
    for (Element e = element; e != null; e = towardStart(e)) {
      first = e;
    }
    Map<Type, Integer> totals = new HashMap<>();
    for (Element e = first;
        e != null;
        e = fromEnd ? Elements.previousSibling(e) : Elements.nextSibling(e)) {
      positions.put(
          e, counts(e, search) ? totals.merge(typeOf(e), 1, Integer::sum) : Integer.valueOf(0));
    }
  }

  private boolean counts(Element element, Search search) {
    return filter == null || filter.test(element, search);
  }

  private Type typeOf(Element element) {
    return ofType ? new Type(element.getNamespaceURI(), Elements.localName(element)) : ANY_TYPE;
  }

  private @Nullable Element towardStart(Element element) {
    return fromEnd ? Elements.nextSibling(element) : Elements.previousSibling(element);
  }
}
