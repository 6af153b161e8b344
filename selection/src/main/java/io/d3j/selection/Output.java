package io.d3j.selection;

import io.d3j.dom.Markup;
import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.Namespaces;
import java.nio.file.Path;
import java.util.Set;
import org.w3c.dom.Node;

/** Chooses between SVG and HTML where the caller has not said which to write. */
final class Output {
  private static final Set<String> PICTURE_TYPES = Set.of("png", "pdf", "gif", "jpg", "jpeg");

  private Output() {}

  static Markup markupFor(Node node) {
    return Namespaces.XHTML.equals(Groups.element(node).getNamespaceURI())
        ? Markup.HTML
        : Markup.SVG;
  }

  static Markup markupFor(Node node, Path file) {
    String name = Ascii.lower(String.valueOf(file.getFileName()));
    String type = name.substring(name.lastIndexOf('.') + 1);
    if (PICTURE_TYPES.contains(type)) {
      throw new IllegalArgumentException(
          "Cannot write "
              + file
              + ": writeTo writes SVG and HTML; use io.d3j:d3j-export for pictures");
    }
    return switch (type) {
      case "html", "htm" -> Markup.HTML;
      case "svg", "xml", "xhtml" -> Markup.SVG;
      default -> markupFor(node);
    };
  }
}
