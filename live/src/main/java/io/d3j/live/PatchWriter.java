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
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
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

  private final List<Object> patch = new ArrayList<>();

  PatchWriter(long batchesHandled) {
    patch.add(batchesHandled);
  }

  void begin(String token) {
    patch.add(List.of("begin", token));
  }

  void remove(int id) {
    patch.add(List.of("remove", id));
  }

  void move(int id, int parent, int previous) {
    patch.add(List.of("move", id, parent, previous));
  }

  void create(int id, int parent, int previous, Node node) {
    if (!(node instanceof Element element)) {
      // What HTML has no use for, such as a processing instruction, keeps its place as a comment.
      String data = node instanceof Text || node instanceof Comment ? node.getNodeValue() : "";
      patch.add(List.of(node instanceof Text ? "text" : "comment", id, parent, previous, data));
      return;
    }
    String namespace = Objects.requireNonNullElse(element.getNamespaceURI(), "");
    List<@Nullable Object> op =
        new ArrayList<>(List.of("element", id, parent, previous, element.getNodeName()));
    op.add(namespace.equals(Namespaces.SVG) ? 0 : namespace);
    for (int i = 0, n = Attributes.count(element); i < n; i++) {
      addAttribute(op, Attributes.name(element, i), Attributes.value(element, i));
    }
    patch.add(op);
  }

  void attributes(int id, Element element, Collection<QualifiedName> names) {
    List<@Nullable Object> op = new ArrayList<>(List.of("attr", id));
    names.forEach(name -> addAttribute(op, name, Attributes.get(element, name)));
    patch.add(op);
  }

  void text(int id, Node node) {
    if (node instanceof Text || node instanceof Comment) {
      patch.add(List.of("data", id, node.getNodeValue()));
    }
  }

  /** Names the events whose default a node's listeners could prevent. */
  void listeners(int id, Node node) {
    List<String> types =
        Listeners.of(node).stream()
            .filter(listener -> !listener.isPassive())
            .map(Listeners.Registration::type)
            .distinct()
            .toList();
    patch.add(List.of("listeners", id, types));
  }

  void property(int id, Element element, String name) {
    Object value = NodeProperties.get(element, name);
    Object text = value == null ? "" : ValueText.of(value);
    patch.add(
        List.of(
            "property", id, name, name.equals("value") ? text : NodeProperties.isTruthy(value)));
  }

  void font(FontFace font) {
    String file = Base64.getEncoder().encodeToString(font.bytes());
    patch.add(List.of("font", font.family(), font.weight(), font.italic(), file));
  }

  /** Returns UTF-8, in which Jackson escapes surrogates, so that even a lone one arrives. */
  byte[] finish() {
    var bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(bytes)) {
      write(json, patch);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void addAttribute(
      List<@Nullable Object> op, QualifiedName name, @Nullable String value) {
    String namespace = name.namespaceUri();
    op.add(namespace == null ? name.name() : List.of(namespace, name.name()));
    op.add(value);
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}
