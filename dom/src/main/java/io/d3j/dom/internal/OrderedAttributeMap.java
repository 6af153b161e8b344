package io.d3j.dom.internal;

import io.d3j.dom.internal.xerces.dom.AttributeMap;
import io.d3j.dom.internal.xerces.dom.ElementImpl;
import io.d3j.dom.internal.xerces.dom.NamedNodeMapImpl;
import io.d3j.dom.internal.xerces.dom.NodeImpl;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** Attribute nodes in the order that they were added, as in a browser. Xerces would sort them. */
final class OrderedAttributeMap extends AttributeMap {
  OrderedAttributeMap(ElementImpl owner) {
    super(owner, null);
  }

  /** Adds a node for an attribute that the element already had, so observers hear nothing. */
  @SuppressWarnings("unchecked") // Xerces predates generics.
  void addQuietly(NamedAttribute attribute) {
    if (nodes == null) {
      nodes = new ArrayList<Node>();
    }
    nodes.add(attribute);
  }

  @Override
  protected int findNamePoint(String name, int start) {
    int length = getLength();
    for (int i = start; i < length; i++) {
      if (super.item(i).getNodeName().equals(name)) {
        return i;
      }
    }
    return -1 - length;
  }

  @Override
  public @Nullable Node item(int index) {
    return index < 0 ? null : super.item(index);
  }

  @Override
  public NamedNodeMapImpl cloneMap(NodeImpl owner) {
    var copy = new OrderedAttributeMap((ElementImpl) owner);
    copy.cloneContent(this);
    return copy;
  }
}
