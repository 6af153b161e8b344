package io.d3j.dom.internal.css;

import java.util.List;
import org.w3c.dom.Element;

/** Holds if some alternative does or, negated, if none does. */
final class Alternatives implements Condition {
  private final Condition[] alternatives;
  private final boolean negated;

  Alternatives(List<Condition> alternatives, boolean negated) {
    this.alternatives = alternatives.toArray(new Condition[0]);
    this.negated = negated;
  }

  @Override
  public boolean test(Element element, Search search) {
    for (Condition alternative : alternatives) {
      if (alternative.test(element, search)) {
        return !negated;
      }
    }
    return negated;
  }
}
