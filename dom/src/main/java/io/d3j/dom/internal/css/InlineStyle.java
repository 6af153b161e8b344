package io.d3j.dom.internal.css;

import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.QualifiedName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * A browser's {@code element.style}, on any DOM. It knows CSS's syntax but not its properties, so
 * values stay as they are written and shorthands are not expanded.
 */
public final class InlineStyle {
  private static final QualifiedName STYLE = QualifiedName.of(null, "style");

  private InlineStyle() {}

  /** Returns an element's declarations. Our documents keep them parsed between changes. */
  public static Declarations of(Element element) {
    Object style = Attributes.getLazily(element, STYLE);
    if (style instanceof Declarations parsed) {
      return parsed;
    }
    return style == null ? Declarations.NONE : Declarations.parse(style.toString());
  }

  /** Returns a property's value, or null if it is not set. */
  public static @Nullable String get(Element element, String property) {
    Declaration declaration = of(element).get(property);
    return declaration == null ? null : declaration.value();
  }

  /** Sets a property without priority. */
  public static void set(Element element, String property, @Nullable String value) {
    set(element, property, value, false);
  }

  /**
   * Sets a property, or removes it for null or "". As in a browser, nothing changes if the name or
   * the value is malformed, as {@code red;color:blue} is.
   */
  public static void set(
      Element element, String property, @Nullable String value, boolean important) {
    if (value == null || value.isEmpty()) {
      remove(element, property);
      return;
    }
    Declaration declaration = Declaration.of(property, value, important);
    if (declaration != null) {
      Attributes.setLazily(element, STYLE, of(element).with(declaration));
    }
  }

  /** Removes a property, if it is set. */
  public static void remove(Element element, String property) {
    Declarations declarations = of(element);
    if (declarations.get(property) != null) {
      Attributes.setLazily(element, STYLE, declarations.without(property));
    }
  }
}
