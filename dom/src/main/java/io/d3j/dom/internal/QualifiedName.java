package io.d3j.dom.internal;

import io.d3j.dom.internal.xerces.util.XMLChar;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/**
 * The name of an element or attribute, worked out once and then used on many nodes. Immutable. An
 * invalid name can be looked up, as in a browser; it is refused when something is made with it.
 */
public final class QualifiedName {
  private final @Nullable String namespaceUri;
  private final String name;
  private final String localName;
  private final String tagName;
  private final int hash;
  private final boolean valid;
  private final boolean plain;
  private final @Nullable QualifiedName lowered;
  private @Nullable Encoded encoded;

  // Its final field makes it safe to cache without a lock.
  private static final class Encoded {
    final byte[] bytes;

    Encoded(String text) {
      bytes = text.getBytes(StandardCharsets.UTF_8);
    }
  }

  private QualifiedName(@Nullable String namespaceUri, String name, String tagName) {
    this.namespaceUri = namespaceUri;
    this.name = name;
    this.tagName = tagName;
    this.hash = name.hashCode();
    if (namespaceUri == null) {
      boolean simple = XMLChar.isValidNCName(name);
      localName = name;
      valid = simple || XMLChar.isValidName(name);
      plain = simple && !name.equals("xmlns");
      String lower = Ascii.lower(name);
      lowered = lower.equals(name) ? null : new QualifiedName(null, lower, lower);
    } else {
      int colon = name.indexOf(':');
      localName = name.substring(colon + 1);
      valid =
          XMLChar.isValidNCName(localName)
              && (colon < 0 || XMLChar.isValidNCName(name.substring(0, colon)));
      plain = false;
      lowered = null;
    }
  }

  /**
   * Reads a name by D3's rules: one of the five known prefixes, or such a prefix alone, gives the
   * namespace; any other prefix is dropped.
   */
  public static QualifiedName parse(String text) {
    int colon = Objects.requireNonNull(text, "name").indexOf(':');
    String prefix = colon < 0 ? text : text.substring(0, colon);
    String namespaceUri = Namespaces.PREFIXES.get(prefix);
    String rest = colon < 0 || prefix.equals("xmlns") ? text : text.substring(colon + 1);
    // An attribute keeps its prefix, so that any serialiser writes xlink:href.
    boolean keepPrefix = namespaceUri != null && rest.indexOf(':') < 0;
    return new QualifiedName(namespaceUri, keepPrefix ? text : rest, rest);
  }

  /** Returns a name exactly as given, in a namespace or, for null or "", in none. */
  public static QualifiedName of(@Nullable String namespaceUri, String name) {
    return new QualifiedName(
        namespaceUri == null || namespaceUri.isEmpty() ? null : namespaceUri, name, name);
  }

  /** Returns the namespace, or null for none. */
  public @Nullable String namespaceUri() {
    return namespaceUri;
  }

  /** Returns the name of an attribute, with its prefix: {@code xlink:href}. */
  public String name() {
    return name;
  }

  /** Returns the name without its prefix. */
  public String localName() {
    return localName;
  }

  /** Returns the name of an element, which is also the {@code local} of D3's {@code namespace}. */
  public String tagName() {
    return tagName;
  }

  /** Returns the prefix that stands for the namespace, or null. */
  public @Nullable String prefix() {
    int length = name.length() - localName.length() - 1;
    return length < 0 ? null : name.substring(0, length);
  }

  /** Returns whether XML can write this attribute name as it is, with no thought of namespaces. */
  public boolean isPlain() {
    return plain;
  }

  /** Returns the UTF-8 from the space before an attribute to its opening quote. Not a copy. */
  public byte[] opening() {
    Encoded known = encoded;
    if (known == null) {
      // The first + in a program costs milliseconds of start-up.
      known = new Encoded(" ".concat(name).concat("=\""));
      encoded = known;
    }
    return known.bytes;
  }

  /** Returns the name that an element would store: HTML elements lower its case. */
  QualifiedName on(Node element) {
    return lowered != null && Elements.isHtml(element) ? lowered : this;
  }

  /** Without a namespace, a name finds an attribute as it is spelled, as in getAttribute. */
  @SuppressWarnings("ReferenceEquality") // The same instance is the common case, and the quickest.
  boolean finds(QualifiedName stored) {
    if (namespaceUri == null) {
      return stored == this || (stored.hash == hash && stored.name.equals(name));
    }
    return stored.is(namespaceUri, localName);
  }

  boolean is(@Nullable String otherNamespace, String otherLocalName) {
    return localName.equals(otherLocalName) && Objects.equals(namespaceUri, otherNamespace);
  }

  void requireValid(String kind) {
    if (!valid) {
      throw new IllegalArgumentException(
          "Invalid "
              + kind
              + " name \""
              + name
              + "\": start with a letter or _, and go on with letters, digits, -, _ or .");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof QualifiedName that && that.is(namespaceUri, localName);
  }

  @Override
  public int hashCode() {
    return localName.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
