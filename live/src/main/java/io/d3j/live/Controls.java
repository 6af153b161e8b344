package io.d3j.live;

import io.d3j.data.Json;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Namespaces;
import io.d3j.selection.internal.NodeProperties;
import java.util.List;
import java.util.Objects;
import org.w3c.dom.Element;

/** The properties of form controls that travel both ways. No others cross, in either direction. */
final class Controls {
  private Controls() {}

  static List<String> properties(Element element) {
    if (!Namespaces.XHTML.equals(element.getNamespaceURI())) {
      return List.of();
    }
    return switch (Elements.localName(element)) {
      case "input" -> List.of("value", "checked", "indeterminate");
      case "textarea", "select", "output", "progress", "meter" -> List.of("value");
      case "option" -> List.of("selected");
      default -> List.of();
    };
  }

  /** Sets a property to what the user made it in the page. */
  static void accept(Element control, String name, Json value) {
    if (!properties(control).contains(name)) {
      throw new IllegalArgumentException("Not a property of a form control");
    }
    Object typed = name.equals("value") ? Objects.requireNonNull(value.string()) : value.bool();
    NodeProperties.set(control, name, typed);
  }
}
