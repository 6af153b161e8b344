package io.d3j.dom.internal.css;

import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.QualifiedName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** A class selector: the commonest kind, so spared the generality of an attribute selector. */
final class ClassCondition implements Condition {
  private static final QualifiedName CLASS = QualifiedName.of(null, "class");

  private final String name;

  // Elements mostly share a few class strings. A thread may see a stale one here, never a wrong
  // one.
  private @Nullable String lastWithout;

  ClassCondition(String name) {
    this.name = name;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Only a shortcut.
  public boolean test(Element element, Search search) {
    String classes = Attributes.get(element, CLASS);
    if (classes == null || classes == lastWithout) {
      return false;
    }
    boolean found = Ascii.containsWord(classes, name);
    if (!found) {
      lastWithout = classes;
    }
    return found;
  }
}
