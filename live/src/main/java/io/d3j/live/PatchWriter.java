package io.d3j.live;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.d3j.dom.FontFace;
import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.Listeners;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.QualifiedName;
import io.d3j.format.internal.ValueText;
import io.d3j.selection.internal.NodeProperties;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Comment;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Writes one patch as JSON. Each op is an array: a key of {@code ops} in page.js, and arguments.
 */
final class PatchWriter {
  private static final JsonFactory JSON = new JsonFactory();

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(8192);
  private final JsonGenerator json;

  PatchWriter(long batchesHandled) throws IOException {
    json = JSON.createGenerator(bytes);
    json.writeStartArray();
    json.writeNumber(batchesHandled);
  }

  void begin(String token) throws IOException {
    op("begin", token);
  }

  void remove(int id) throws IOException {
    op("remove", id);
  }

  void move(int id, int parent, int previous) throws IOException {
    op("move", id, parent, previous);
  }

  void create(int id, int parent, int previous, Node node) throws IOException {
    if (!(node instanceof Element element)) {
      // What HTML has no use for, such as a processing instruction, keeps its place as a comment.
      String data = node instanceof Text || node instanceof Comment ? node.getNodeValue() : "";
      op(node instanceof Text ? "text" : "comment", id, parent, previous, data);
      return;
    }
    String uri = Objects.requireNonNullElse(element.getNamespaceURI(), "");
    open("element", id, parent, previous, node.getNodeName(), uri.equals(Namespaces.SVG) ? 0 : uri);
    for (int i = 0, n = Attributes.count(element); i < n; i++) {
      attribute(Attributes.name(element, i), Attributes.value(element, i));
    }
    json.writeEndArray();
  }

  void attributes(int id, Element element, List<QualifiedName> names) throws IOException {
    open("attr", id);
    for (QualifiedName name : names) {
      attribute(name, Attributes.get(element, name));
    }
    json.writeEndArray();
  }

  void text(int id, Node node) throws IOException {
    if (node instanceof Text || node instanceof Comment) {
      op("data", id, node.getNodeValue());
    }
  }

  /** Names the events whose default a node's listeners could prevent. */
  void listeners(int id, Node node) throws IOException {
    open("listeners", id);
    for (Listeners.Registration listener : Listeners.of(node)) {
      if (!listener.isPassive()) {
        json.writeString(listener.type());
      }
    }
    json.writeEndArray();
  }

  void property(int id, Element element, String name) throws IOException {
    Object value = NodeProperties.get(element, name);
    Object text = value == null ? "" : ValueText.of(value);
    op("property", id, name, name.equals("value") ? text : NodeProperties.isTruthy(value));
  }

  void font(FontFace font) throws IOException {
    String file = Base64.getEncoder().encodeToString(font.bytes());
    op("font", font.family(), font.weight(), font.italic(), file);
  }

  /** Returns UTF-8, in which Jackson escapes surrogates, so that even a lone one arrives. */
  byte[] finish() throws IOException {
    json.writeEndArray();
    json.close();
    return bytes.toByteArray();
  }

  private void attribute(QualifiedName name, @Nullable String value) throws IOException {
    String namespace = name.namespaceUri();
    if (namespace == null) {
      json.writeString(name.name());
    } else {
      json.writeArray(new String[] {namespace, name.name()}, 0, 2);
    }
    json.writeString(value);
  }

  private void op(Object... parts) throws IOException {
    open(parts);
    json.writeEndArray();
  }

  private void open(Object... parts) throws IOException {
    json.writeStartArray();
    for (Object part : parts) {
      json.writeObject(part);
    }
  }
}
