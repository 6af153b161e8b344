package io.d3j.dom.internal;

import io.d3j.dom.internal.xerces.dom.CoreDocumentImpl;
import io.d3j.dom.internal.xerces.dom.NodeImpl;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/**
 * d3j's own element. It carries its datum, and replaces those of Xerces's methods that recurse on
 * the depth of the tree or walk it at every insertion.
 */
public final class BoundElement extends CompactElement {
  transient @Nullable Object datum;
  transient @Nullable Expandos expandos;

  BoundElement(BoundDocument owner, @Nullable String uri, String name) {
    super(owner, uri, name);
  }

  /** Creates an element without checking its name. */
  public BoundElement(BoundDocument owner, @Nullable String uri, String name, String localName) {
    super(owner, uri, name, localName);
  }

  boolean isHtml() {
    return Namespaces.XHTML.equals(namespaceURI)
        && ownerDocument instanceof BoundDocument document
        && document.html;
  }

  @Override
  public @Nullable String getPrefix() {
    return name.length() == localName.length() ? null : super.getPrefix();
  }

  @Override
  public Node insertBefore(Node child, @Nullable Node reference) {
    if (!ownerDocument.getErrorChecking() || !isSurelyInsertable(child, reference)) {
      return super.insertBefore(child, reference);
    }
    // Xerces's check for a cycle would climb to the root.
    ownerDocument.setErrorChecking(false);
    try {
      return super.insertBefore(child, reference);
    } finally {
      ownerDocument.setErrorChecking(true);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Nodes are compared by identity.
  private boolean isSurelyInsertable(Node child, @Nullable Node reference) {
    if (reference != null && reference.getParentNode() != this) {
      return false;
    }
    if (child instanceof BoundElement element) {
      return element.ownerDocument == ownerDocument
          && element != this
          && (element.firstChild == null || element.ownerNode == this);
    }
    return child.getNodeType() == TEXT_NODE && child.getOwnerDocument() == ownerDocument;
  }

  @Override
  public Node cloneNode(boolean deep) {
    if (deep) {
      return Nodes.copy(this, true);
    }
    var copy = (BoundElement) super.cloneNode(false);
    copy.unshareSlots();
    copy.datum = null;
    copy.expandos = null;
    return copy;
  }

  @Override
  protected void setOwnerDocument(CoreDocumentImpl document) {
    if (!(document instanceof BoundDocument owner)) {
      super.setOwnerDocument(document);
      return;
    }
    if ((flags & OWNED) == 0) {
      ownerNode = owner;
    }
    for (Node node = this; node != null; node = Subtrees.following(node, this)) {
      if (node instanceof BoundElement element) {
        element.ownerDocument = owner;
      } else {
        owner.own((NodeImpl) node);
      }
    }
  }

  @Override
  public String getTextContent() {
    return Subtrees.text(this);
  }

  @Override
  public void normalize() {
    Subtrees.normalize(this);
  }

  @Override
  public boolean isEqualNode(@Nullable Node other) {
    return other != null && Subtrees.areEqual(this, other);
  }

  @Override
  public @Nullable String getBaseURI() {
    return InheritedNames.baseUri(this);
  }

  @Override
  public @Nullable String lookupNamespaceURI(@Nullable String prefix) {
    return InheritedNames.namespaceOf(this, prefix);
  }

  @Override
  public @Nullable String lookupPrefix(@Nullable String uri) {
    return uri == null ? null : InheritedNames.prefixOf(this, uri);
  }

  @Override
  public boolean isDefaultNamespace(@Nullable String uri) {
    return InheritedNames.isDefault(this, uri);
  }
}
