package io.d3j.dom.internal;

import io.d3j.dom.internal.xerces.dom.ElementNSImpl;
import io.d3j.format.internal.NumberText;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.NamedNodeMap;

/**
 * An element whose attributes are slots in two arrays, with numbers left unprinted. The first call
 * that needs an {@link Attr} turns the slots into Xerces's nodes for good, and from then on
 * Xerces's methods do the work.
 */
public abstract class CompactElement extends ElementNSImpl {
  private static final int FIRST_CAPACITY = 4;
  private static final Object[] NO_SLOTS = {};
  private static final double[] NO_NUMBERS = {};

  // Name and value in turn. A value is its toString(), or null where it stands in numbers.
  private transient @Nullable Object[] slots = NO_SLOTS;
  private double[] numbers = NO_NUMBERS;
  private int slotCount;

  CompactElement(BoundDocument owner, @Nullable String uri, String name) {
    super(owner, uri, name);
    flags &= ~SYNCDATA;
  }

  CompactElement(BoundDocument owner, @Nullable String uri, String name, String localName) {
    super(owner, uri, name, localName);
    // There are no DTD defaults to look up.
    flags &= ~SYNCDATA;
  }

  /** Returns whether the attributes are still in slots. */
  public final boolean isCompact() {
    return attributes == null;
  }

  /** Returns the number of slots in use. */
  public final int slotCount() {
    return slotCount;
  }

  /** Returns the name in a slot. */
  public final QualifiedName slotName(int index) {
    return (QualifiedName) Objects.requireNonNull(slots[2 * index]);
  }

  /** Returns the value in a slot, or null if it is a number. */
  public final @Nullable Object slotValue(int index) {
    return slots[2 * index + 1];
  }

  /** Returns the number in a slot that has no other value. */
  public final double slotNumber(int index) {
    return numbers[index];
  }

  final String slotText(int index) {
    Object value = slotValue(index);
    return value == null ? NumberText.of(numbers[index]) : value.toString();
  }

  final int indexOf(QualifiedName attribute) {
    for (int i = 0; i < slotCount; i++) {
      if (attribute.finds(slotName(i))) {
        return i;
      }
    }
    return -1;
  }

  private int indexOf(String attribute) {
    for (int i = 0; i < slotCount; i++) {
      if (slotName(i).name().equals(attribute)) {
        return i;
      }
    }
    return -1;
  }

  private int indexOf(@Nullable String uri, String local) {
    for (int i = 0; i < slotCount; i++) {
      if (slotName(i).is(uri, local)) {
        return i;
      }
    }
    return -1;
  }

  /** Adds an attribute to a new element, checking neither its name nor that it is absent. */
  public final void addAttribute(QualifiedName attribute, String value) {
    int index = addSlot(attribute);
    slots[2 * index + 1] = value;
  }

  final void setSlot(QualifiedName attribute, Object value) {
    int index = slotFor(attribute);
    // Storing into an old array is work for the collector, and a redraw repeats most text.
    if (!(value instanceof String text && text.equals(slots[2 * index + 1]))) {
      slots[2 * index + 1] = value;
    }
    notifyChanged(slotName(index));
  }

  final void setSlot(QualifiedName attribute, double value) {
    int index = slotFor(attribute);
    if (index >= numbers.length) {
      numbers =
          numbers.length == 0
              ? new double[slots.length / 2]
              : Arrays.copyOf(numbers, slots.length / 2);
    }
    numbers[index] = value;
    slots[2 * index + 1] = null;
    notifyChanged(slotName(index));
  }

  final void removeSlot(int index) {
    if (index < 0) {
      return;
    }
    QualifiedName removed = slotName(index);
    slotCount--;
    System.arraycopy(slots, 2 * index + 2, slots, 2 * index, 2 * (slotCount - index));
    Arrays.fill(slots, 2 * slotCount, 2 * slotCount + 2, null);
    if (index < numbers.length) {
      System.arraycopy(numbers, index + 1, numbers, index, numbers.length - index - 1);
    }
    notifyChanged(removed);
  }

  private int slotFor(QualifiedName attribute) {
    int index = indexOf(attribute);
    return index >= 0 ? index : addSlot(attribute);
  }

  private int addSlot(QualifiedName attribute) {
    if (2 * slotCount == slots.length) {
      slots =
          slotCount == 0 ? new Object[2 * FIRST_CAPACITY] : Arrays.copyOf(slots, 2 * slots.length);
    }
    slots[2 * slotCount] = attribute;
    return slotCount++;
  }

  private void notifyChanged(QualifiedName attribute) {
    if (ownerDocument instanceof BoundDocument document) {
      document.attributeChanged(this, attribute);
    }
  }

  /** Gives a fresh clone arrays of its own. */
  final void unshareSlots() {
    slots = slots.length == 0 ? NO_SLOTS : slots.clone();
    numbers = numbers.length == 0 ? NO_NUMBERS : numbers.clone();
  }

  final void makeAttributeNodes() {
    if (attributes != null) {
      return;
    }
    var map = new OrderedAttributeMap(this);
    for (int i = 0; i < slotCount; i++) {
      QualifiedName slot = slotName(i);
      map.addQuietly(new NamedAttribute(ownerDocument, slot, slotText(i), this));
    }
    attributes = map;
    slots = NO_SLOTS;
    numbers = NO_NUMBERS;
    slotCount = 0;
  }

  private String cased(String attribute) {
    return Elements.isHtml(this) ? Ascii.lower(attribute) : attribute;
  }

  private static @Nullable String orNull(@Nullable String uri) {
    return uri == null || uri.isEmpty() ? null : uri;
  }

  @Override
  public final boolean hasAttributes() {
    return slotCount > 0 || super.hasAttributes();
  }

  @Override
  public final boolean hasAttribute(String attribute) {
    return isCompact() ? indexOf(cased(attribute)) >= 0 : super.hasAttribute(attribute);
  }

  @Override
  public final boolean hasAttributeNS(@Nullable String uri, String local) {
    return isCompact() ? indexOf(orNull(uri), local) >= 0 : super.hasAttributeNS(uri, local);
  }

  @Override
  public final String getAttribute(String attribute) {
    int index = indexOf(cased(attribute));
    return index >= 0 ? slotText(index) : super.getAttribute(cased(attribute));
  }

  @Override
  public final String getAttributeNS(@Nullable String uri, String local) {
    int index = indexOf(orNull(uri), local);
    return index >= 0 ? slotText(index) : super.getAttributeNS(orNull(uri), local);
  }

  @Override
  public final void setAttribute(String attribute, @Nullable String value) {
    String text = value == null ? "" : value;
    if (isCompact()) {
      setSlot(
          QualifiedName.of(null, ownerDocument.createAttribute(cased(attribute)).getName()), text);
    } else {
      super.setAttribute(cased(attribute), text);
    }
  }

  @Override
  public final void setAttributeNS(@Nullable String uri, String attribute, @Nullable String value) {
    String text = value == null ? "" : value;
    // The node is made only for Xerces's checks of the name against the namespace.
    Attr checked = ownerDocument.createAttributeNS(orNull(uri), attribute);
    if (!isCompact()) {
      super.setAttributeNS(orNull(uri), attribute, text);
      return;
    }
    QualifiedName qualified = QualifiedName.of(uri, attribute);
    int found = indexOf(checked.getNamespaceURI(), checked.getLocalName());
    int index = found >= 0 ? found : addSlot(qualified);
    slots[2 * index] = qualified;
    slots[2 * index + 1] = text;
    notifyChanged(qualified);
  }

  @Override
  public final void removeAttribute(String attribute) {
    removeSlot(indexOf(cased(attribute)));
    super.removeAttribute(cased(attribute));
  }

  @Override
  public final void removeAttributeNS(@Nullable String uri, String local) {
    removeSlot(indexOf(orNull(uri), local));
    super.removeAttributeNS(orNull(uri), local);
  }

  @Override
  public final NamedNodeMap getAttributes() {
    makeAttributeNodes();
    return attributes;
  }

  @Override
  public final @Nullable Attr getAttributeNode(String attribute) {
    return (Attr) getAttributes().getNamedItem(cased(attribute));
  }

  @Override
  public final @Nullable Attr getAttributeNodeNS(@Nullable String uri, String local) {
    return (Attr) getAttributes().getNamedItemNS(orNull(uri), local);
  }

  @Override
  public final @Nullable Attr setAttributeNode(Attr attribute) {
    makeAttributeNodes();
    return super.setAttributeNode(attribute);
  }

  @Override
  public final @Nullable Attr setAttributeNodeNS(Attr attribute) {
    makeAttributeNodes();
    return super.setAttributeNodeNS(attribute);
  }
}
