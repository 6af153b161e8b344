package io.d3j.dom.internal.css;

import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.BoundElement;
import io.d3j.dom.internal.Elements;
import org.w3c.dom.Element;

/** A type selector. In an HTML document it ignores case, for SVG too, as Chromium's does. */
final class TypeCondition implements Condition {
  // Replaced by an equal string of the document's, which most later elements share.
  private String name;

  TypeCondition(String name) {
    this.name = name;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Only a shortcut.
  public boolean test(Element element, Search search) {
    String actual =
        element instanceof BoundElement own ? own.getLocalName() : Elements.localName(element);
    if (actual == name) {
      return true;
    }
    if (actual.equals(name)) {
      name = actual;
      return true;
    }
    return Ascii.equalIgnoringCase(actual, name)
        && Elements.isHtmlDocument(element.getOwnerDocument());
  }
}
