package io.d3j.dom.internal.css;

import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.QualifiedName;
import org.w3c.dom.Element;

/** A class selector: the commonest kind, so spared the generality of an attribute selector. */
final class ClassCondition implements Condition {
  private static final QualifiedName CLASS = QualifiedName.of(null, "class");

  private final String name;

  ClassCondition(String name) {
    this.name = name;
  }

  @Override
  public boolean test(Element element, Search search) {
    String classes = Attributes.get(element, CLASS);
    return classes != null && Ascii.containsWord(classes, name);
  }
}
