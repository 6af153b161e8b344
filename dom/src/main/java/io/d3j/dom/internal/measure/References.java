package io.d3j.dom.internal.measure;

import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.QualifiedName;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Follows {@code href} within a document, reading it no further than needed, and only once. */
final class References {
  private static final QualifiedName XLINK_HREF = QualifiedName.parse("xlink:href");

  private final Map<String, Element> byId = new HashMap<>();
  private final Document document;
  private @Nullable Element unread;

  References(Document document) {
    this.document = document;
    this.unread = document.getDocumentElement();
  }

  @Nullable Element target(Element link) {
    String href =
        link.hasAttribute("href") ? link.getAttribute("href") : Attributes.get(link, XLINK_HREF);
    if (href == null || !href.strip().startsWith("#") || href.strip().length() == 1) {
      return null;
    }
    String id = href.strip().substring(1);
    while (unread != null && !byId.containsKey(id)) {
      byId.putIfAbsent(unread.getAttribute("id"), unread);
      unread = Elements.following(unread, document);
    }
    return byId.get(id);
  }
}
