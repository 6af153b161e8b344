package io.d3j.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.conformance.Json;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Compares two SVG trees: the same elements, attributes and text, with numbers to 1e-9. */
final class SvgTrees {
  private static final double TOLERANCE = 1e-9;

  private SvgTrees() {}

  static void assertSame(Node want, Node got, String path) {
    assertThat(got.getNamespaceURI()).as(path).isEqualTo(want.getNamespaceURI());
    assertThat(got.getLocalName()).as(path).isEqualTo(want.getLocalName());
    assertThat(got.getNodeValue()).as(path).isEqualTo(want.getNodeValue());
    try {
      new Json(attributes(want)).assertCloseTo(attributes(got), TOLERANCE);
    } catch (AssertionError e) {
      throw new AssertionError(path + ": " + e.getMessage(), e);
    }
    NodeList children = want.getChildNodes();
    assertThat(got.getChildNodes().getLength())
        .as("children of %s", path)
        .isEqualTo(children.getLength());
    for (int i = 0; i < children.getLength(); i++) {
      assertSame(
          children.item(i),
          got.getChildNodes().item(i),
          path + "/" + children.item(i).getNodeName() + "[" + i + "]");
    }
  }

  private static Map<String, String> attributes(Node node) {
    Map<String, String> found = new TreeMap<>();
    NamedNodeMap all = node.getAttributes();
    for (int i = 0; all != null && i < all.getLength(); i++) {
      Node attribute = all.item(i);
      if (!attribute.getNodeName().startsWith("xmlns")) {
        found.put(
            Objects.toString(attribute.getNamespaceURI(), "") + attribute.getLocalName(),
            attribute.getNodeValue());
      }
    }
    return found;
  }
}
