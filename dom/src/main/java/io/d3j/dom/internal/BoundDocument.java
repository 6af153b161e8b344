package io.d3j.dom.internal;

import io.d3j.dom.internal.xerces.dom.DocumentFragmentImpl;
import io.d3j.dom.internal.xerces.dom.HookedDocument;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.DocumentFragment;
import org.w3c.dom.DocumentType;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.UserDataHandler;

/** d3j's own document: Xerces's, with {@link BoundElement}s and observers. */
public final class BoundDocument extends HookedDocument {
  private static final MutationObserver[] UNOBSERVED = {};
  private static final QualifiedName ID_ATTRIBUTE = QualifiedName.of(null, "id");

  final boolean html;
  final transient Expandos expandos = new Expandos();
  private transient MutationObserver[] observers = UNOBSERVED;

  /** Creates an empty document, in which XHTML elements follow HTML's case rules or XML's. */
  public BoundDocument(boolean html) {
    this.html = html;
  }

  /** Starts telling an observer of changes. */
  public void addObserver(MutationObserver observer) {
    observers = Arrays.copyOf(observers, observers.length + 1);
    observers[observers.length - 1] = observer;
  }

  /** Stops telling an observer of changes. */
  public void removeObserver(MutationObserver observer) {
    observers =
        Arrays.stream(observers).filter(o -> !o.equals(observer)).toArray(MutationObserver[]::new);
  }

  /** Creates an element without checking its name, which HTML's parser may have let through. */
  public BoundElement newElement(@Nullable String namespaceUri, String name) {
    String localName = namespaceUri == null ? name : name.substring(name.indexOf(':') + 1);
    return new BoundElement(this, namespaceUri, name, localName);
  }

  @Override
  public Element createElement(String tagName) {
    String name = html ? Ascii.lower(tagName) : tagName;
    // Xerces's own element is made only for the check of its name.
    return new BoundElement(
        this, html ? Namespaces.XHTML : null, super.createElement(name).getTagName(), name);
  }

  @Override
  public Element createElementNS(@Nullable String namespaceUri, String name) {
    return new BoundElement(this, namespaceUri, name);
  }

  @Override
  public Element createElementNS(@Nullable String namespaceUri, String name, String localName) {
    return new BoundElement(this, namespaceUri, name, localName);
  }

  @Override
  public Attr createAttribute(String name) {
    return createAttributeNS(null, super.createAttribute(name).getName(), name);
  }

  @Override
  public DocumentFragment createDocumentFragment() {
    return new DocumentFragmentImpl(this) {
      @Override
      public void normalize() {
        Subtrees.normalize(this);
      }
    };
  }

  /** As in a browser, an attribute named {@code id} needs no declaration to count. */
  @Override
  public @Nullable Element getElementById(String id) {
    Element declared = super.getElementById(id);
    if (declared != null) {
      return declared;
    }
    for (Element e = getDocumentElement(); e != null; e = Elements.following(e, this)) {
      if (id.equals(Attributes.get(e, ID_ATTRIBUTE))) {
        return e;
      }
    }
    return null;
  }

  @Override
  public Node importNode(Node source, boolean deep) {
    short type = source.getNodeType();
    return deep && (type == ELEMENT_NODE || type == DOCUMENT_FRAGMENT_NODE)
        ? Subtrees.copy(source, this::importAlone)
        : type == ELEMENT_NODE ? importAlone(source) : super.importNode(source, deep);
  }

  private Node importAlone(Node source) {
    if (!(source instanceof Element element)) {
      return super.importNode(source, false);
    }
    BoundElement copy =
        new BoundElement(
            this, element.getNamespaceURI(), element.getNodeName(), Elements.localName(element));
    for (int i = 0, n = Attributes.count(element); i < n; i++) {
      copy.addAttribute(Attributes.name(element, i), Attributes.value(element, i));
    }
    if (source.getOwnerDocument() instanceof BoundDocument owner) {
      owner.callUserDataHandlers(source, copy, UserDataHandler.NODE_IMPORTED);
    }
    return copy;
  }

  @Override
  public Node cloneNode(boolean deep) {
    var copy = new BoundDocument(html);
    callUserDataHandlers(this, copy, UserDataHandler.NODE_CLONED);
    for (Node n = deep ? getFirstChild() : null; n != null; n = n.getNextSibling()) {
      copy.appendChild(
          n instanceof DocumentType type
              ? copy.createDocumentType(type.getName(), type.getPublicId(), type.getSystemId())
              : copy.importNode(n, true));
    }
    return copy;
  }

  @Override
  public void normalize() {
    Subtrees.normalize(this);
  }

  /** Tells the observers that a property kept beside an element has changed. */
  public void propertyChanged(Element element, String name) {
    for (MutationObserver observer : observers) {
      observer.propertyChanged(element, name);
    }
  }

  void listenersChanged(Node node) {
    for (MutationObserver observer : observers) {
      observer.listenersChanged(node);
    }
  }

  void attributeChanged(Element element, QualifiedName name) {
    for (MutationObserver observer : observers) {
      observer.attributeChanged(element, name);
    }
  }

  @Override
  protected boolean isObserved() {
    return observers.length > 0;
  }

  @Override
  protected void onAttribute(Element element, Attr attribute) {
    if (isObserved()) {
      attributeChanged(element, QualifiedName.of(attribute.getNamespaceURI(), attribute.getName()));
    }
  }

  @Override
  protected void onText(Node node) {
    for (MutationObserver observer : observers) {
      observer.textChanged(node);
    }
  }

  @Override
  protected void onInserted(Node parent, Node child) {
    for (MutationObserver observer : observers) {
      observer.childInserted(parent, child);
    }
  }

  @Override
  protected void onRemoving(Node parent, Node child) {
    for (MutationObserver observer : observers) {
      observer.childRemoving(parent, child);
    }
  }
}
