package io.d3j.dom.internal.xerces.dom;

import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Opens Xerces's mutation hooks to subclasses. They are package-private, so this one class of ours
 * lives in the package that Xerces's DOM is relocated to.
 */
public abstract class HookedDocument extends CoreDocumentImpl {
  /** Creates an empty document. */
  protected HookedDocument() {}

  /** Returns whether anyone needs to hear of changes. */
  protected abstract boolean isObserved();

  /** Called after an attribute was added, changed or removed. */
  protected abstract void onAttribute(Element element, Attr attribute);

  /** Called after the data of a text node or comment changed. */
  protected abstract void onText(Node node);

  /** Called after a child was inserted. */
  protected abstract void onInserted(Node parent, Node child);

  /** Called before a child is removed. */
  protected abstract void onRemoving(Node parent, Node child);

  /** Makes this the owner of a node and all that it holds. */
  public final void own(NodeImpl node) {
    node.setOwnerDocument(this);
  }

  @Override
  final boolean getMutationEvents() {
    return isObserved();
  }

  @Override
  final void insertedNode(NodeImpl parent, NodeImpl child, boolean replace) {
    if (!(parent instanceof AttrImpl)) {
      onInserted(parent, child);
    } else if (!replace) {
      valueChanged(parent);
    }
  }

  @Override
  final void removingNode(NodeImpl parent, NodeImpl child, boolean replace) {
    if (!(parent instanceof AttrImpl)) {
      onRemoving(parent, child);
    }
  }

  @Override
  final void removedNode(NodeImpl parent, boolean replace) {
    if (!replace) {
      valueChanged(parent);
    }
  }

  @Override
  final void replacedNode(NodeImpl parent) {
    valueChanged(parent);
  }

  @Override
  final void modifiedCharacterData(NodeImpl node, String before, String after, boolean replace) {
    if (node.getParentNode() instanceof AttrImpl attribute) {
      valueChanged(attribute);
    } else {
      onText(node);
    }
  }

  @Override
  final void modifiedAttrValue(AttrImpl attribute, String before) {
    valueChanged(attribute);
  }

  @Override
  final void setAttrNode(AttrImpl attribute, AttrImpl replaced) {
    valueChanged(attribute);
  }

  @Override
  final void removedAttrNode(AttrImpl attribute, NodeImpl owner, String name) {
    onAttribute((Element) owner, attribute);
  }

  @Override
  final void renamedElement(Element before, Element after) {
    // To an observer, a renamed element is a new one in the old one's place.
    Node parent = after.getParentNode();
    if (parent != null) {
      onRemoving(parent, after);
      onInserted(parent, after);
    }
  }

  private void valueChanged(Node node) {
    if (node instanceof AttrImpl attribute && attribute.getOwnerElement() != null) {
      onAttribute(attribute.getOwnerElement(), attribute);
    }
  }
}
