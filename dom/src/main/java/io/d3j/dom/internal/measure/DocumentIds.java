package io.d3j.dom.internal.measure;

import io.d3j.dom.internal.BoundDocument;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.MutationObserver;
import io.d3j.dom.internal.NodeKey;
import io.d3j.dom.internal.QualifiedName;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * A document's elements by id, kept as it grows so that measuring each new {@code textPath} or
 * {@code use} stays linear. It is made afresh after an id is changed, removed or repeated.
 */
final class DocumentIds implements MutationObserver {
  private static final NodeKey<DocumentIds> KEY = new NodeKey<>();

  private final Set<Element> indexed = Collections.newSetFromMap(new IdentityHashMap<>());
  private @Nullable Map<String, Element> byId;

  static Map<String, Element> of(BoundDocument document) {
    DocumentIds ids = KEY.get(document);
    if (ids == null) {
      ids = new DocumentIds();
      document.addObserver(ids);
      KEY.set(document, ids);
    }
    if (ids.byId == null) {
      ids.byId = References.index(document);
      ids.indexed.addAll(ids.byId.values());
    }
    return ids.byId;
  }

  @Override
  public void attributeChanged(Element element, QualifiedName name) {
    if (name.name().equals("id")) {
      drop(element);
      add(element);
    }
  }

  @Override
  public void childInserted(Node parent, Node child) {
    if (child instanceof Element root) {
      for (Element e = root; byId != null && e != null; e = Elements.following(e, root)) {
        add(e);
      }
    }
  }

  @Override
  public void childRemoving(Node parent, Node child) {
    if (child instanceof Element root) {
      for (Element e = root; byId != null && e != null; e = Elements.following(e, root)) {
        drop(e);
      }
    }
  }

  private void add(Element element) {
    String id = element.getAttribute("id");
    if (byId != null && !id.isEmpty() && References.top(element) instanceof Document) {
      if (byId.putIfAbsent(id, element) == null) {
        indexed.add(element);
      } else {
        forget();
      }
    }
  }

  private void drop(Element element) {
    if (indexed.contains(element)) {
      forget();
    }
  }

  private void forget() {
    byId = null;
    indexed.clear();
  }
}
