package io.d3j.dom.internal.css;

import io.d3j.dom.internal.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * A property and its value, which is as it was written, less comments and the space around it.
 *
 * @param property in lower case, unless it is a custom property
 * @param value balanced, so that it cannot run on into another declaration
 * @param important whether it is marked {@code !important}
 */
public record Declaration(String property, String value, boolean important) {
  /** Returns a declaration, or null where a browser would ignore it for its syntax. */
  public static @Nullable Declaration of(String property, String value, boolean important) {
    if (!isProperty(property)) {
      return null;
    }
    if (ValueReader.isSimple(value)) {
      return new Declaration(canonical(property), value, important);
    }
    var scanner = new CssScanner(value);
    Declaration read = new ValueReader(scanner).read(canonical(property));
    return read == null || read.important() || scanner.peek() != CssScanner.END
        ? null
        : new Declaration(read.property(), read.value(), important);
  }

  static String canonical(String property) {
    return isCustom(property) ? property : Ascii.lower(property);
  }

  static boolean isCustom(String property) {
    return property.startsWith("--");
  }

  static boolean isProperty(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == 0 || !(CssScanner.isNameStart(c) || c == '-' || Ascii.isDigit(c))) {
        return false;
      }
    }
    return new CssScanner(name).atIdentifier() && !name.equals("--");
  }
}
