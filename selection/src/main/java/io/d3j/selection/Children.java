package io.d3j.selection;

import io.d3j.array.IndexedPredicate;
import io.d3j.dom.internal.Elements;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Finds the child elements that pass a test of element and index. */
final class Children {
  private Children() {}

  static @Nullable Element first(Node parent, IndexedPredicate<? super Element> test) {
    int index = 0;
    for (Element child = Elements.firstChild(parent);
        child != null;
        child = Elements.nextSibling(child)) {
      if (test.test(child, index++)) {
        return child;
      }
    }
    return null;
  }

  static void collect(
      Node parent, IndexedPredicate<? super Element> test, List<@Nullable Node> found) {
    int index = 0;
    for (Element child = Elements.firstChild(parent);
        child != null;
        child = Elements.nextSibling(child)) {
      if (test.test(child, index++)) {
        found.add(child);
      }
    }
  }
}
