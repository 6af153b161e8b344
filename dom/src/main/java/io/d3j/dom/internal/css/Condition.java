package io.d3j.dom.internal.css;

import java.util.List;
import org.w3c.dom.Element;

/** Something that a selector asks of an element. Immutable: all state is in the search. */
interface Condition {
  boolean test(Element element, Search search);

  /** Holds if every part does. */
  final class All implements Condition {
    private final Condition[] parts;

    private All(List<Condition> parts) {
      this.parts = parts.toArray(new Condition[0]);
    }

    static Condition of(List<Condition> parts) {
      return parts.size() == 1 ? parts.get(0) : new All(parts);
    }

    @Override
    public boolean test(Element element, Search search) {
      for (Condition part : parts) {
        if (!part.test(element, search)) {
          return false;
        }
      }
      return true;
    }
  }

  /** Holds if some alternative does or, negated, if none does. */
  final class Any implements Condition {
    private final Condition[] alternatives;
    private final boolean negated;

    Any(List<Condition> alternatives, boolean negated) {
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
}
