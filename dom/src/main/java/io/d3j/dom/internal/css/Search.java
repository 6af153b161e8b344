package io.d3j.dom.internal.css;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * The state of one search of an unchanging tree.
 *
 * <p>Plain backtracking is quickest on ordinary trees, but can be quadratic or exponential. So each
 * candidate earns an allowance of steps, and once that is overspent, conditions remember their
 * answer for each element. Either way, time is linear in the tree times the selector.
 */
final class Search {
  private static final int STEPS_PER_CANDIDATE = 32;

  final Node scope;
  private long allowance = 8 * STEPS_PER_CANDIDATE;
  private @Nullable Map<Condition, Map<Element, Integer>> memos;

  Search(Node scope) {
    this.scope = scope;
  }

  boolean accepts(Condition condition, Element candidate) {
    allowance += STEPS_PER_CANDIDATE;
    return condition.test(candidate, this);
  }

  void step() {
    allowance--;
  }

  /** Returns where a condition keeps its answers, or null while it need not. */
  @Nullable Map<Element, Integer> memo(Condition condition) {
    if (memos == null) {
      if (allowance >= 0) {
        return null;
      }
      memos = new HashMap<>();
    }
    return memos.computeIfAbsent(condition, key -> new HashMap<>());
  }
}
