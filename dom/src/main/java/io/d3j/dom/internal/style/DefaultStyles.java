package io.d3j.dom.internal.style;

import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.css.Declaration;
import java.util.List;
import org.w3c.dom.Element;

/** The part of a browser's own style sheet that bears on charts. */
final class DefaultStyles {
  private static final List<Declaration> BLOCK = only("display", "block");

  private DefaultStyles() {}

  static List<Declaration> of(Element element) {
    String name = Elements.localName(element);
    if (!Namespaces.XHTML.equals(element.getNamespaceURI())) {
      return name.equals("text") || name.equals("foreignObject") ? BLOCK : List.of();
    }
    return switch (name) {
      case "html", "body", "div", "p", "figure", "figcaption", "section", "article", "main" ->
          BLOCK;
      case "header", "footer", "nav", "aside", "ul", "ol", "form", "pre" -> BLOCK;
      case "h1" -> heading("2em");
      case "h2" -> heading("1.5em");
      case "h3" -> heading("1.17em");
      case "h4" -> heading("1em");
      case "h5" -> heading("0.83em");
      case "h6" -> heading("0.67em");
      case "head", "script", "style", "template", "title" -> only("display", "none");
      case "li" -> only("display", "list-item");
      case "table" -> only("display", "table");
      case "tr" -> only("display", "table-row");
      case "td", "th" -> only("display", "table-cell");
      case "b", "strong" -> only("font-weight", "bolder");
      case "i", "em" -> only("font-style", "italic");
      default -> List.of();
    };
  }

  private static List<Declaration> heading(String size) {
    return List.of(
        BLOCK.get(0),
        new Declaration("font-size", size, false),
        new Declaration("font-weight", "bold", false));
  }

  private static List<Declaration> only(String property, String value) {
    return List.of(new Declaration(property, value, false));
  }
}
