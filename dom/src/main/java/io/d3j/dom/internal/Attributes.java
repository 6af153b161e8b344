package io.d3j.dom.internal;

import io.d3j.format.internal.NumberText;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Reads and writes the attributes of an element of any DOM, with a browser's case rules. */
public final class Attributes {
  private Attributes() {}

  /** Returns an attribute's value, or null if it is absent. */
  public static @Nullable String get(Element element, QualifiedName name) {
    if (element instanceof BoundElement own && own.isCompact()) {
      int index = own.indexOf(name.on(own));
      return index < 0 ? null : own.slotText(index);
    }
    Attr node = find(element, name);
    return node == null ? null : node.getValue();
  }

  /** Returns the object given to {@link #setLazily} if it is still kept, else as {@link #get}. */
  public static @Nullable Object getLazily(Element element, QualifiedName name) {
    if (element instanceof BoundElement own && own.isCompact()) {
      int index = own.indexOf(name.on(own));
      if (index < 0 || own.slotValue(index) != null) {
        return index < 0 ? null : own.slotValue(index);
      }
    }
    return get(element, name);
  }

  /** Returns an attribute that was set as a number and is still kept as one, else NaN. */
  public static double getUnprinted(Element element, QualifiedName name) {
    if (element instanceof BoundElement own) {
      int index = own.indexOf(name.on(own));
      if (index >= 0 && own.slotValue(index) == null) {
        return own.slotNumber(index);
      }
    }
    return Double.NaN;
  }

  /**
   * Sets an attribute, or removes it for null.
   *
   * @throws IllegalArgumentException if the name is invalid
   */
  public static void set(Element element, QualifiedName name, @Nullable String value) {
    if (value == null) {
      remove(element, name);
    } else {
      setLazily(element, name, value);
    }
  }

  /** Sets an attribute to a number, which our documents print only when it is read. */
  public static void set(Element element, QualifiedName name, double value) {
    if (element instanceof BoundElement own && own.isCompact()) {
      name.requireValid("attribute");
      own.setSlot(name.on(own), value);
    } else {
      setLazily(element, name, NumberText.of(value));
    }
  }

  /** Sets an attribute to the {@code toString} of an immutable object, which may be called late. */
  public static void setLazily(Element element, QualifiedName name, Object value) {
    name.requireValid("attribute");
    if (element instanceof BoundElement own && own.isCompact()) {
      own.setSlot(name.on(own), value);
    } else if (element.getLocalName() == null || (name.namespaceUri() == null && !name.isPlain())) {
      element.setAttribute(name.name(), value.toString());
    } else {
      element.setAttributeNS(name.namespaceUri(), name.on(element).name(), value.toString());
    }
  }

  /** Removes an attribute, if it is there. */
  public static void remove(Element element, QualifiedName name) {
    if (element instanceof BoundElement own && own.isCompact()) {
      own.removeSlot(own.indexOf(name.on(own)));
      return;
    }
    Attr node = find(element, name);
    if (node != null) {
      element.removeAttributeNode(node);
    }
  }

  /** Returns the number of attributes. */
  public static int count(Element element) {
    if (element instanceof BoundElement own && own.isCompact()) {
      return own.slotCount();
    }
    return element.hasAttributes() ? element.getAttributes().getLength() : 0;
  }

  /** Returns the name of the attribute at an index. */
  public static QualifiedName name(Element element, int index) {
    if (element instanceof BoundElement own && own.isCompact()) {
      return own.slotName(index);
    }
    Node node = element.getAttributes().item(index);
    return QualifiedName.of(node.getNamespaceURI(), node.getNodeName());
  }

  /** Returns the value of the attribute at an index. */
  public static String value(Element element, int index) {
    return element instanceof BoundElement own && own.isCompact()
        ? own.slotText(index)
        : element.getAttributes().item(index).getNodeValue();
  }

  /** Returns false for an attribute that is there only as a default of the DOM or of a DTD. */
  public static boolean isSpecified(Element element, int index) {
    return element instanceof BoundElement
        || ((Attr) element.getAttributes().item(index)).getSpecified();
  }

  private static @Nullable Attr find(Element element, QualifiedName name) {
    return ignoresNamespace(element, name)
        ? element.getAttributeNode(name.name())
        : element.getAttributeNodeNS(name.namespaceUri(), name.localName());
  }

  // The JDK parses without namespaces unless asked; xlink:href is then just a name.
  private static boolean ignoresNamespace(Element element, QualifiedName name) {
    return name.namespaceUri() == null || element.getLocalName() == null;
  }
}
