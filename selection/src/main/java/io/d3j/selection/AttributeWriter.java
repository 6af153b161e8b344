package io.d3j.selection;

import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.QualifiedName;
import io.d3j.format.internal.ValueText;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Sets an attribute on each node of a selection: the hottest loop of most charts. */
final class AttributeWriter {
  private AttributeWriter() {}

  static <D> void write(Groups groups, String name, NodeFunction<? super D, ?> function) {
    QualifiedName parsed = QualifiedName.parse(name);
    for (@Nullable Node[] group : groups.nodes) {
      for (int i = 0; i < group.length; i++) {
        Node node = group[i];
        if (node != null) {
          Element element = Groups.element(node);
          set(element, parsed, function.apply(Groups.<D>datum(node), i, element));
        }
      }
    }
  }

  /** Prints the value once, so that all the elements share its text. */
  static void writeConstant(Groups groups, String name, @Nullable Object value) {
    QualifiedName parsed = QualifiedName.parse(name);
    String text = value == null ? null : ValueText.of(value);
    for (@Nullable Node[] group : groups.nodes) {
      for (Node node : group) {
        if (node != null) {
          Attributes.set(Groups.element(node), parsed, text);
        }
      }
    }
  }

  private static void set(Element element, QualifiedName name, @Nullable Object value) {
    if (value instanceof Double number) {
      Attributes.set(element, name, number.doubleValue());
    } else if (value instanceof Integer number) {
      Attributes.set(element, name, number.doubleValue());
    } else {
      Attributes.set(element, name, value == null ? null : ValueText.of(value));
    }
  }
}
