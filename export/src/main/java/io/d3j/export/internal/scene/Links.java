package io.d3j.export.internal.scene;

import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.measure.References;
import io.d3j.dom.internal.style.ComputedStyle;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Finds the elements that {@code href} and {@code url()} name, and reports those missing. */
public final class Links {
  private final References references;
  private final Surroundings surroundings;

  /** Serves the whole tree that an element is in, attached to its document or not. */
  public Links(Element member, Surroundings surroundings) {
    this.surroundings = surroundings;
    references = new References(member);
  }

  /** Returns the address in a computed {@code url("…")}, or "". */
  public static String address(String value) {
    int end = value.indexOf("\")");
    return value.startsWith("url(\"") && end >= 5 ? value.substring(5, end) : "";
  }

  /** Returns the element at an address, or null; one that cannot be found is reported. */
  public @Nullable Element find(String address) {
    if (address.isEmpty()) {
      return null;
    }
    Element found = references.find(address);
    if (found == null) {
      surroundings.warn(
          "The reference \"" + address + "\" is ignored: it names no element of this document");
    }
    return found;
  }

  /** Returns the element of one kind that a property refers to, or null. */
  @Nullable Element find(ComputedStyle style, String property, String tag) {
    Element found = find(address(style.get(property)));
    return found != null && Elements.localName(found).equals(tag) ? found : null;
  }
}
