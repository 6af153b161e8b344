package io.d3j.dom.internal.markup;

import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.QualifiedName;
import io.d3j.dom.internal.xerces.util.XMLChar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * Works out one start tag that is well-formed whatever the element holds: every prefix declared, no
 * declaration at odds with a name, no attribute twice.
 */
final class NamespaceScope {
  /** The prefixes bound outside any element. The empty one is the default namespace. */
  static final Map<String, String> OUTERMOST = Map.of("", "", "xml", Namespaces.XML);

  private final Map<String, String> outer;
  private final Map<String, String> declared = new LinkedHashMap<>();
  private final Map<String, String> written = new LinkedHashMap<>();
  private final String tagName;

  /**
   * Resolves an element's names.
   *
   * @param inherits whether an element without a namespace takes the default one, as it does below
   *     another without
   */
  NamespaceScope(Element element, Map<String, String> outer, boolean inherits) {
    this.outer = outer;
    int count = Attributes.count(element);
    for (int i = 0; i < count; i++) {
      String prefix = declaredPrefix(Attributes.name(element, i).name());
      if (prefix != null && Attributes.isSpecified(element, i)) {
        declare(prefix, Attributes.value(element, i));
      }
    }
    Map<String, String> explicit = Map.copyOf(declared);
    tagName = resolveElement(element, inherits);
    Map<String, String> attributes = resolveAttributes(element);
    declared.forEach(
        (prefix, uri) -> {
          if (!explicit.containsKey(prefix)) {
            written.put(declaration(prefix), uri);
          }
        });
    written.putAll(attributes);
  }

  String tagName() {
    return tagName;
  }

  /** Returns the attributes to write, with the declarations that they and the element need. */
  Map<String, String> attributes() {
    return written;
  }

  /** Returns the prefixes bound within the element. */
  Map<String, String> bindings() {
    if (outer.entrySet().containsAll(declared.entrySet())) {
      return outer;
    }
    Map<String, String> inner = new HashMap<>(outer);
    inner.putAll(declared);
    return inner;
  }

  private static @Nullable String declaredPrefix(String attribute) {
    if (attribute.equals("xmlns")) {
      return "";
    }
    return attribute.startsWith("xmlns:") && XMLChar.isValidNCName(attribute.substring(6))
        ? attribute.substring(6)
        : null;
  }

  private static String declaration(String prefix) {
    return prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
  }

  private void declare(String prefix, String uri) {
    if (!isReserved(prefix) && !isReservedNamespace(uri) && (prefix.isEmpty() || !uri.isEmpty())) {
      declared.put(prefix, uri);
    }
  }

  private static boolean isReserved(String prefix) {
    return prefix.equals("xml") || prefix.equals("xmlns");
  }

  private static boolean isReservedNamespace(String uri) {
    return uri.equals(Namespaces.XML) || uri.equals(Namespaces.XMLNS);
  }

  private @Nullable String lookUp(String prefix) {
    return declared.getOrDefault(prefix, outer.get(prefix));
  }

  private String resolveElement(Element element, boolean inherits) {
    String uri = element.getNamespaceURI();
    String local = element.getLocalName();
    if (uri == null || local == null) {
      if (!inherits && !declared.containsKey("") && !"".equals(lookUp(""))) {
        declared.put("", "");
      }
      return unqualified(element.getNodeName());
    }
    if (uri.equals(Namespaces.XML)) {
      return "xml:" + legal(local);
    }
    String own = element.getPrefix();
    String prefix = own == null || isReserved(own) ? "" : legal(own);
    if (!uri.equals(lookUp(prefix))) {
      declare(prefix, uri);
    }
    return prefix.isEmpty() ? legal(local) : prefix + ":" + legal(local);
  }

  private Map<String, String> resolveAttributes(Element element) {
    Map<String, String> attributes = new LinkedHashMap<>();
    Set<String> expandedNames = new HashSet<>();
    for (int i = 0, n = Attributes.count(element); i < n; i++) {
      if (!Attributes.isSpecified(element, i)) {
        continue;
      }
      QualifiedName name = Attributes.name(element, i);
      String prefix = declaredPrefix(name.name());
      if (prefix == null) {
        String text = qualified(name);
        int colon = text.indexOf(':');
        String expanded =
            colon < 0 ? text : lookUp(text.substring(0, colon)) + text.substring(colon);
        if (expandedNames.add(expanded)) {
          attributes.put(text, Attributes.value(element, i));
        }
      } else if (declared.containsKey(prefix)) {
        attributes.put(declaration(prefix), declared.get(prefix));
      }
    }
    return attributes;
  }

  private String qualified(QualifiedName name) {
    String uri = name.namespaceUri();
    if (uri == null || uri.equals(Namespaces.XMLNS)) {
      return unqualified(name.name());
    }
    String own = name.prefix();
    String prefix;
    if (uri.equals(Namespaces.XML)) {
      prefix = "xml";
    } else if (own != null && !isReserved(own)) {
      prefix = legal(own);
    } else {
      prefix = uri.equals(Namespaces.XLINK) ? "xlink" : "ns1";
    }
    for (int n = 1; lookUp(prefix) != null && !uri.equals(lookUp(prefix)); n++) {
      prefix = "ns" + n;
    }
    if (lookUp(prefix) == null) {
      declared.put(prefix, uri);
    }
    return prefix + ":" + legal(name.localName());
  }

  /** A name without a namespace may still be spelled with a prefix, and keeps one that is bound. */
  private String unqualified(String name) {
    int colon = name.indexOf(':');
    if (colon > 0 && XMLChar.isValidNCName(name.substring(colon + 1))) {
      String prefix = name.substring(0, colon);
      if (prefix.equals("xlink") && lookUp(prefix) == null) {
        declared.put(prefix, Namespaces.XLINK);
      }
      if (lookUp(prefix) != null) {
        return name;
      }
    }
    return legal(name);
  }

  /** HTML allows names such as {@code @click}. They are spelled as in SQL/XML: _x0040_click. */
  private static String legal(String name) {
    if (XMLChar.isValidNCName(name)) {
      return name;
    }
    var legal = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (i == 0 ? XMLChar.isNCNameStart(c) : XMLChar.isNCName(c)) {
        legal.append(c);
      } else {
        legal.append(String.format(Locale.ROOT, "_x%04X_", (int) c));
      }
    }
    return legal.toString();
  }
}
