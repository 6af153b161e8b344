package io.d3j.dom.internal.markup;

import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Namespaces;
import java.util.Set;
import org.w3c.dom.Element;

/**
 * Where an HTML parser leaves an element that it reads. Elsewhere, the start tag closes enclosing
 * elements: a {@code <b>} in an SVG label ends the whole chart, and an {@code <li>} in a {@code
 * <div>} leaves an end tag over to close one of the page's.
 */
final class Placement {
  private static final Set<String> ENDS_PARAGRAPH =
      HtmlNames.words(
          "blockquote dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr li ol p pre"
              + " section summary table ul");
  private static final Set<String> HEADINGS = HtmlNames.words("h1 h2 h3 h4 h5 h6");
  private static final Set<String> TABLE_FRAME =
      HtmlNames.words("table tbody thead tfoot tr colgroup");
  private static final Set<String> TEXT_ONLY =
      HtmlNames.words("title desc textarea select optgroup option");
  // A parser that looks for an element to close stops at these.
  private static final Set<String> BOUNDARIES = HtmlNames.words("caption td th foreignobject");

  private Placement() {}

  /**
   * Returns whether an element that the sanitiser lists reads back as a child of this parent.
   *
   * @param context the element that the child's fragment is to go into, which may be the parent
   */
  static boolean keeps(Element parent, Element child, Element context) {
    String outer = name(parent);
    String name = name(child);
    if (TEXT_ONLY.contains(outer) || HtmlNames.isVoid(outer)) {
      return false;
    }
    if (isSvg(parent) && !outer.equals("foreignobject")) {
      return isSvg(child);
    }
    if (isSvg(child) ? !name.equals("svg") : ForeignNames.MATHML.equals(parent.getNamespaceURI())) {
      return false;
    }
    if (ENDS_PARAGRAPH.contains(name) && isOpen("p", parent, context)) {
      return false;
    }
    return switch (name) {
      case "caption", "colgroup", "tbody", "thead", "tfoot" -> outer.equals("table");
      case "col" -> outer.equals("colgroup");
      case "tr" -> outer.equals("tbody") || outer.equals("thead") || outer.equals("tfoot");
      case "td", "th" -> outer.equals("tr");
      case "li" -> outer.equals("ul") || outer.equals("ol") || outer.equals("menu");
      case "dd", "dt" -> outer.equals("dl");
      case "rp", "rt" -> outer.equals("ruby");
      case "a" -> keepsText(parent) && !isOpen("a", parent, context);
      default -> keepsText(parent) && !(HEADINGS.contains(name) && HEADINGS.contains(outer));
    };
  }

  /** Returns false for the parts of a table outside its cells, whose text a parser moves out. */
  static boolean keepsText(Element parent) {
    return isSvg(parent) || !TABLE_FRAME.contains(name(parent));
  }

  private static boolean isOpen(String name, Element innermost, Element context) {
    boolean inFragment = !innermost.equals(context);
    for (Element e = innermost; e != null; ) {
      if (name(e).equals(name) && !isSvg(e)) {
        return true;
      }
      // A link is remembered across a foreignObject, though not across a cell.
      if (BOUNDARIES.contains(name(e)) && !(name.equals("a") && isSvg(e))) {
        break;
      }
      e = Elements.parent(e);
      if (e == null && inFragment) {
        e = context;
        inFragment = false;
      }
    }
    return false;
  }

  private static boolean isSvg(Element element) {
    return Namespaces.SVG.equals(element.getNamespaceURI());
  }

  private static String name(Element element) {
    return Ascii.lower(Elements.localName(element));
  }
}
