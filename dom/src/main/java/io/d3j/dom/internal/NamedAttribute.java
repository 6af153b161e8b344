package io.d3j.dom.internal;

import io.d3j.dom.internal.xerces.dom.AttrNSImpl;
import io.d3j.dom.internal.xerces.dom.CoreDocumentImpl;
import org.jspecify.annotations.Nullable;

/** The node that a slot of a {@link CompactElement} becomes. */
final class NamedAttribute extends AttrNSImpl {
  NamedAttribute(CoreDocumentImpl document, QualifiedName name, String text, CompactElement owner) {
    super(document, name.namespaceUri(), name.name(), name.localName());
    value = text;
    ownerNode = owner;
    flags |= OWNED;
  }

  @Override
  public @Nullable String getPrefix() {
    return namespaceURI == null ? null : super.getPrefix();
  }
}
