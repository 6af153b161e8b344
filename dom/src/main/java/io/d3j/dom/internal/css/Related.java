package io.d3j.dom.internal.css;

import io.d3j.dom.internal.Elements;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** A combinator: holds if some relative of an element meets a condition. */
final class Related implements Condition {
  enum Axis {
    PARENT,
    ANCESTOR,
    PREVIOUS,
    PRECEDING,
    CHILD,
    DESCENDANT,
    NEXT,
    FOLLOWING;

    /** Returns the axis as {@code :has} follows it, from left to right. */
    Axis reversed() {
      return values()[(ordinal() + 4) % 8];
    }
  }

  private static final Integer YES = 1;
  private static final Integer NO = 0;

  private final Axis axis;
  private final Condition condition;

  Related(Axis axis, Condition condition) {
    this.axis = axis;
    this.condition = condition;
  }

  @Override
  public boolean test(Element element, Search search) {
    if (axis == Axis.PARENT || axis == Axis.PREVIOUS || axis == Axis.NEXT) {
      Element neighbour = step(element);
      return neighbour != null && condition.test(neighbour, search);
    }
    Map<Element, Integer> memo = search.memo(this);
    Integer known = memo == null ? null : memo.get(element);
    if (known != null) {
      return known.equals(YES);
    }
    return switch (axis) {
      case CHILD -> anyChild(element, search, memo);
      case DESCENDANT -> anyDescendant(element, search, memo);
      default -> anyAlongChain(element, search, memo);
    };
  }

  private @Nullable Element step(Element from) {
    if (axis == Axis.PARENT || axis == Axis.ANCESTOR) {
      return Elements.parent(from);
    }
    return axis == Axis.PREVIOUS || axis == Axis.PRECEDING
        ? Elements.previousSibling(from)
        : Elements.nextSibling(from);
  }

  private boolean anyAlongChain(
      Element start, Search search, @Nullable Map<Element, Integer> memo) {
    boolean found = false;
    Element last = step(start);
    for (; last != null; last = step(last)) {
      search.step();
      found = condition.test(last, search);
      Integer known = found || memo == null ? null : memo.get(last);
      if (found || known != null) {
        found |= YES.equals(known);
        break;
      }
    }
    // Every element passed on the way has the same answer.
    for (Element e = start; memo != null && e != null && e != last; e = step(e)) {
      memo.put(e, found ? YES : NO);
    }
    return found;
  }

  private boolean anyChild(Element parent, Search search, @Nullable Map<Element, Integer> memo) {
    boolean found = false;
    for (Element e = Elements.firstChild(parent);
        e != null && !found;
        e = Elements.nextSibling(e)) {
      search.step();
      found = condition.test(e, search);
    }
    if (memo != null) {
      memo.put(parent, found ? YES : NO);
    }
    return found;
  }

  private boolean anyDescendant(Element root, Search search, @Nullable Map<Element, Integer> memo) {
    Element parent = root;
    Element child = Elements.firstChild(root);
    while (true) {
      if (child == null) {
        if (memo != null) {
          memo.put(parent, NO);
        }
        if (parent == root) {
          return false;
        }
        child = Elements.nextSibling(parent);
        parent = parentOf(parent);
        continue;
      }
      search.step();
      Integer known = memo == null ? null : memo.get(child);
      if (YES.equals(known) || condition.test(child, search)) {
        for (Element e = child; memo != null && e != root; e = parentOf(e)) {
          memo.put(parentOf(e), YES);
        }
        return true;
      }
      if (known == null) {
        parent = child;
        child = Elements.firstChild(child);
      } else {
        child = Elements.nextSibling(child);
      }
    }
  }

  private static Element parentOf(Element descendant) {
    return Objects.requireNonNull(Elements.parent(descendant));
  }
}
