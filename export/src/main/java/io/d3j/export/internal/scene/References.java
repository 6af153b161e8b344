package io.d3j.export.internal.scene;

import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.style.ComputedStyle;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Finds the elements that {@code href} and {@code url()} name. */
public final class References {
  private final Map<String, Element> byId = new HashMap<>();
  private final Surroundings surroundings;

  /** Indexes the whole tree that an element is in, attached to its document or not. */
  public References(Element member, Surroundings surroundings) {
    this.surroundings = surroundings;
    Element top = member;
    for (Element up = member; up != null; up = Elements.parent(up)) {
      top = up;
    }
    for (Element e = top; e != null; e = Elements.following(e, top)) {
      String id = e.getAttribute("id");
      if (!id.isEmpty()) {
        byId.putIfAbsent(id, e);
      }
    }
  }

  /** Returns an element's {@code href} in either spelling, or "". */
  public static String href(Element element) {
    String href =
        element.hasAttribute("href")
            ? element.getAttribute("href")
            : element.getAttributeNS(Namespaces.XLINK, "href");
    return (href.isEmpty() ? element.getAttribute("xlink:href") : href).strip();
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
    Element found = address.startsWith("#") ? byId.get(address.substring(1)) : null;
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
