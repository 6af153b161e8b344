package io.d3j.selection.internal;

import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.BoundDocument;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.NodeKey;
import io.d3j.dom.internal.Nodes;
import io.d3j.dom.internal.QualifiedName;
import io.d3j.dom.internal.markup.InnerHtml;
import io.d3j.format.internal.ValueText;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * The properties of elements. Those that a browser mirrors in an attribute or in the content are
 * mirrored here too; the rest are kept beside the element.
 */
public final class NodeProperties {
  private static final NodeKey<Map<String, Object>> OWN = new NodeKey<>();
  private static final Set<String> TEXT_ATTRIBUTES =
      Set.of(
          "alt",
          "dir",
          "href",
          "lang",
          "max",
          "min",
          "name",
          "placeholder",
          "src",
          "step",
          "target",
          "title",
          "type");
  private static final Set<String> FLAG_ATTRIBUTES =
      Set.of("disabled", "hidden", "multiple", "open", "readOnly", "required");

  private NodeProperties() {}

  /** Returns a property, or null if the element has none of that name. */
  public static @Nullable Object get(Element element, String name) {
    String attribute = mirror(element, name);
    if (attribute != null) {
      return FLAG_ATTRIBUTES.contains(name)
          ? element.hasAttribute(attribute)
          : element.getAttribute(attribute);
    }
    return switch (name) {
      case "__data__" -> Nodes.datum(element);
      case "textContent" -> Nodes.text(element);
      case "innerHTML" -> InnerHtml.get(element);
      case "localName" -> Elements.localName(element);
      case "tagName", "nodeName" ->
          Elements.isHtml(element)
              ? element.getTagName().toUpperCase(Locale.ROOT)
              : element.getTagName();
      default -> {
        Object value = own(element).get(name);
        yield value != null || !isHtml(element) ? value : initialState(element, name);
      }
    };
  }

  /** Sets a property; null removes it. */
  public static void set(Element element, String name, @Nullable Object value) {
    String attribute = mirror(element, name);
    if (attribute != null) {
      String text = value == null ? null : ValueText.of(value);
      if (FLAG_ATTRIBUTES.contains(name)) {
        text = isTruthy(value) ? "" : null;
      }
      Attributes.set(element, QualifiedName.parse(attribute), text);
      return;
    }
    switch (name) {
      case "__data__" -> Nodes.setDatum(element, value);
      case "textContent" -> Nodes.setText(element, value == null ? null : ValueText.of(value));
      case "innerHTML" -> InnerHtml.set(element, value == null ? "" : ValueText.of(value));
      default -> setOwn(element, name, value);
    }
  }

  /** Returns the properties that are kept beside an element. */
  public static Map<String, Object> own(Element element) {
    return Objects.requireNonNullElse(OWN.get(element), Map.of());
  }

  private static void setOwn(Element element, String name, @Nullable Object value) {
    Map<String, Object> own = new HashMap<>(own(element));
    if (value == null) {
      own.remove(name);
    } else {
      own.put(name, value);
    }
    OWN.set(element, own.isEmpty() ? null : own);
    if (element.getOwnerDocument() instanceof BoundDocument document) {
      document.propertyChanged(element, name);
    }
  }

  /** Returns the attribute that mirrors a property, or null. */
  private static @Nullable String mirror(Element element, String name) {
    if (name.equals("id")) {
      return name;
    }
    if (!isHtml(element)) {
      return null;
    }
    return switch (name) {
      case "className" -> "class";
      case "htmlFor" -> "for";
      case "value" ->
          Set.of("option", "button").contains(Elements.localName(element)) ? name : null;
      default ->
          TEXT_ATTRIBUTES.contains(name) || FLAG_ATTRIBUTES.contains(name)
              ? Ascii.lower(name)
              : null;
    };
  }

  /** A form control starts in the state that its markup gives, and then goes its own way. */
  private static @Nullable Object initialState(Element element, String name) {
    return switch (Elements.localName(element) + "." + name) {
      case "input.value" -> element.getAttribute("value");
      case "textarea.value" -> Nodes.text(element);
      case "input.checked", "option.selected" -> element.hasAttribute(name);
      case "select.value" -> selectedValue(element);
      default -> null;
    };
  }

  private static String selectedValue(Element select) {
    Element chosen = null;
    for (Element option = Elements.following(select, select);
        option != null;
        option = Elements.following(option, select)) {
      if (Elements.localName(option).equals("option")
          && (chosen == null || isTruthy(get(option, "selected")))) {
        chosen = option;
      }
    }
    if (chosen == null) {
      return "";
    }
    return chosen.hasAttribute("value") ? chosen.getAttribute("value") : Nodes.text(chosen).strip();
  }

  private static boolean isHtml(Element element) {
    return Namespaces.XHTML.equals(element.getNamespaceURI());
  }

  /** Returns whether JavaScript would count a value as true. */
  public static boolean isTruthy(@Nullable Object value) {
    if (value instanceof Number number) {
      return number.doubleValue() != 0 && !Double.isNaN(number.doubleValue());
    }
    return value != null && !value.equals(false) && !value.equals("");
  }
}
