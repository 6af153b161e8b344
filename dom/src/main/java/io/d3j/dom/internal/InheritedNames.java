package io.d3j.dom.internal;

import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** What an element inherits from its ancestors under DOM Level 3, found by a loop. */
final class InheritedNames {
  private InheritedNames() {}

  static @Nullable String namespaceOf(Element start, @Nullable String prefix) {
    for (Element e = start; e != null; e = Elements.parent(e)) {
      if (e.getNamespaceURI() != null && Objects.equals(prefix, e.getPrefix())) {
        return e.getNamespaceURI();
      }
      String declaration = prefix == null ? "xmlns" : prefix;
      if (e.hasAttributeNS(Namespaces.XMLNS, declaration)) {
        String declared = e.getAttributeNS(Namespaces.XMLNS, declaration);
        return declared.isEmpty() ? null : declared;
      }
    }
    return null;
  }

  static boolean isDefault(Element start, @Nullable String uri) {
    for (Element e = start; e != null; e = Elements.parent(e)) {
      if (e.getPrefix() == null) {
        return Objects.equals(uri, e.getNamespaceURI());
      }
      if (e.hasAttributeNS(Namespaces.XMLNS, "xmlns")) {
        return e.getAttributeNS(Namespaces.XMLNS, "xmlns").equals(uri);
      }
    }
    return false;
  }

  static @Nullable String prefixOf(Element start, String uri) {
    for (Element e = start; e != null; e = Elements.parent(e)) {
      String own = e.getPrefix();
      if (own != null && uri.equals(e.getNamespaceURI()) && uri.equals(namespaceOf(start, own))) {
        return own;
      }
      for (int i = 0, n = Attributes.count(e); i < n; i++) {
        QualifiedName name = Attributes.name(e, i);
        if ("xmlns".equals(name.prefix())
            && uri.equals(Attributes.value(e, i))
            && uri.equals(namespaceOf(start, name.localName()))) {
          return name.localName();
        }
      }
    }
    return null;
  }

  static @Nullable String baseUri(Element start) {
    Deque<String> references = new ArrayDeque<>();
    for (Element e = start; e != null; e = Elements.parent(e)) {
      String reference = e.getAttributeNS(Namespaces.XML, "base");
      if (!reference.isEmpty()) {
        references.push(reference);
      }
    }
    String base = start.getOwnerDocument().getBaseURI();
    for (String reference : references) {
      base = resolve(base, reference);
    }
    return base;
  }

  private static @Nullable String resolve(@Nullable String base, String reference) {
    try {
      URI uri = base == null ? URI.create(reference) : URI.create(base).resolve(reference);
      return uri.isAbsolute() ? uri.toString() : null;
    } catch (IllegalArgumentException e) {
      // The DOM's answer when no absolute URI can be had.
      return null;
    }
  }
}
