package io.d3j.dom.internal.markup;

import io.d3j.dom.internal.BoundElement;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DocumentType;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Walks a tree in document order for a syntax to write. One instance writes one tree. */
public abstract sealed class TreeWriter permits XmlWriter, HtmlWriter {
  final Utf8Sink out;
  private final @Nullable Indenter indenter;

  TreeWriter(Utf8Sink out, int indent) {
    this.out = out;
    this.indenter = indent == 0 ? null : new Indenter(out, indent);
  }

  /** Writes a start tag. Returns false if that also dealt with the content and the end. */
  abstract boolean start(Element element, boolean empty);

  abstract void end(Element element);

  abstract void text(String text);

  abstract void comment(String text);

  abstract void instruction(String target, String data);

  abstract void doctype(DocumentType doctype);

  /** Writes a node and all that it holds. */
  public final void write(Node root) {
    Node node = root;
    while (true) {
      Node child = enter(node);
      if (child != null) {
        node = child;
        continue;
      }
      while (node != root && node.getNextSibling() == null) {
        node = node.getParentNode();
        leave(node);
      }
      if (node == root) {
        return;
      }
      node = node.getNextSibling();
    }
  }

  /** Writes what a node holds. */
  public void writeChildren(Node parent) {
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      write(child);
    }
  }

  /** Returns the child to go on with, if any. */
  private @Nullable Node enter(Node node) {
    if (indenter != null) {
      indenter.before(node);
    }
    if (node instanceof BoundElement element) {
      return enterElement(element, element.getFirstChild());
    }
    switch (node.getNodeType()) {
      case Node.ELEMENT_NODE -> {
        return enterElement((Element) node, node.getFirstChild());
      }
      case Node.TEXT_NODE, Node.CDATA_SECTION_NODE, Node.ATTRIBUTE_NODE -> text(valueOf(node));
      case Node.COMMENT_NODE -> comment(valueOf(node));
      case Node.PROCESSING_INSTRUCTION_NODE -> instruction(node.getNodeName(), valueOf(node));
      case Node.DOCUMENT_TYPE_NODE -> doctype((DocumentType) node);
      default -> {
        return node.getFirstChild();
      }
    }
    return null;
  }

  private @Nullable Node enterElement(Element element, @Nullable Node child) {
    if (!start(element, child == null)) {
      return null;
    }
    if (child == null) {
      end(element);
    } else if (indenter != null) {
      indenter.open(element);
    }
    return child;
  }

  private void leave(Node node) {
    if (node.getNodeType() == Node.ELEMENT_NODE) {
      if (indenter != null) {
        indenter.close();
      }
      end((Element) node);
    }
  }

  private static String valueOf(Node node) {
    String value = node.getNodeValue();
    return value == null ? "" : value;
  }

  final void attribute(String name, String value, Escaping escaping) {
    out.ascii(' ');
    out.verbatim(name);
    out.ascii('=', '"');
    out.text(value, escaping);
    out.ascii('"');
  }

  /** Writes the attributes of an element for which {@link #hasPlainSlots} holds. */
  final void slots(BoundElement element, Escaping escaping) {
    for (int i = 0, n = element.slotCount(); i < n; i++) {
      out.bytes(element.slotName(i).opening());
      Object value = element.slotValue(i);
      if (value == null) {
        out.number(element.slotNumber(i));
      } else {
        out.text(value.toString(), escaping);
      }
      out.ascii('"');
    }
  }

  final void endTag(String name) {
    out.ascii('<', '/');
    out.tagName(name);
    out.ascii('>');
  }

  static boolean hasPlainSlots(BoundElement element) {
    for (int i = 0, n = element.slotCount(); i < n; i++) {
      if (!element.slotName(i).isPlain()) {
        return false;
      }
    }
    return element.isCompact();
  }
}
