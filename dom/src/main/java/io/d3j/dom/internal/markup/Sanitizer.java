package io.d3j.dom.internal.markup;

import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.Nodes;
import io.d3j.dom.internal.QualifiedName;
import io.d3j.dom.internal.Subtrees;
import io.d3j.dom.internal.css.Declaration;
import io.d3j.dom.internal.css.Declarations;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Keeps listed elements and attributes where they cannot break out, and removes all else. jsoup's
 * cleaner would do for HTML, but it knows neither namespaces nor the style attribute, and labels
 * are mostly SVG.
 */
final class Sanitizer {
  private static final Set<String> HTML_ELEMENTS =
      HtmlNames.words(
          "a abbr b bdi bdo blockquote br caption cite code col colgroup dd del details dfn div dl"
              + " dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre q rp"
              + " rt ruby s samp section small span strong sub summary sup table tbody td tfoot th"
              + " thead time tr u ul var wbr");
  private static final Set<String> SVG_ELEMENTS =
      HtmlNames.words(
          "a circle desc ellipse g line path polygon polyline rect svg text title tspan");
  // Their text is code, or a fallback, and not for reading.
  private static final Set<String> DROPPED_WHOLE =
      HtmlNames.words("script style template iframe object noembed noframes noscript xmp title");
  private static final Set<String> PRESENTATION =
      HtmlNames.words(
          "background-color baseline-shift color dominant-baseline fill fill-opacity fill-rule"
              + " font font-family font-size font-style font-variant font-weight letter-spacing"
              + " opacity stroke stroke-dasharray stroke-linecap stroke-linejoin stroke-opacity"
              + " stroke-width text-align text-anchor text-decoration vertical-align white-space");
  private static final Set<String> INERT_ATTRIBUTES =
      HtmlNames.words(
          "alt aria-hidden aria-label class colspan cx cy d datetime dir dx dy height lang open"
              + " points preserveAspectRatio r role rotate rowspan rx ry scope span start title"
              + " transform viewBox width x x1 x2 y y1 y2");
  private static final Set<String> SCHEMES = Set.of("http", "https", "mailto", "tel");

  private Sanitizer() {}

  /** Cleans the nodes that are to become the content of a context element. */
  static void clean(Node root, Element context) {
    String contextName = Ascii.lower(Elements.localName(context));
    if (contextName.equals("script") || contextName.equals("style")) {
      throw new IllegalArgumentException(
          "Cannot sanitise the content of <" + contextName + ">: all of it would be code");
    }
    Node node = root.getFirstChild();
    while (node != null) {
      Element parent = node.getParentNode() instanceof Element inner ? inner : context;
      if (node instanceof Text && Placement.keepsText(parent)) {
        node = Subtrees.after(node, root);
      } else if (node instanceof Element element
          && isListed(element)
          && Placement.keeps(parent, element, context)) {
        cleanAttributes(element);
        node = Subtrees.following(node, root);
      } else {
        node = remove(node, root);
      }
    }
  }

  /** Removes a node, but mostly not its content. Returns the node to look at next. */
  private static @Nullable Node remove(Node node, Node root) {
    Node next = Subtrees.after(node, root);
    if (node instanceof Element element
        && element.hasChildNodes()
        && !DROPPED_WHOLE.contains(Ascii.lower(Elements.localName(element)))) {
      next = element.getFirstChild();
      while (element.hasChildNodes()) {
        element.getParentNode().insertBefore(element.getFirstChild(), element);
      }
    }
    Nodes.remove(node);
    return next;
  }

  private static boolean isListed(Element element) {
    String uri = element.getNamespaceURI();
    String name = Elements.localName(element);
    return Namespaces.SVG.equals(uri)
        ? SVG_ELEMENTS.contains(name)
        : (uri == null || uri.equals(Namespaces.XHTML)) && HTML_ELEMENTS.contains(name);
  }

  private static void cleanAttributes(Element element) {
    for (int i = Attributes.count(element) - 1; i >= 0; i--) {
      QualifiedName name = Attributes.name(element, i);
      String value = Attributes.value(element, i);
      if (name.name().equals("style")) {
        String style = cleanStyle(value);
        Attributes.set(element, name, style.isEmpty() ? null : style);
      } else if (!isHarmless(name, value)) {
        Attributes.remove(element, name);
      }
    }
  }

  private static boolean isHarmless(QualifiedName name, String value) {
    return switch (name.name()) {
      case "href", "xlink:href", "src" -> isHarmlessUrl(value);
      default -> INERT_ATTRIBUTES.contains(name.name()) || isPresentation(name.name(), value);
    };
  }

  private static String cleanStyle(String style) {
    Declarations kept = Declarations.NONE;
    for (Declaration declaration : Declarations.parse(style).list()) {
      if (isPresentation(declaration.property(), declaration.value())) {
        kept = kept.with(declaration);
      }
    }
    return kept.toString();
  }

  // A backslash could spell url( another way.
  private static boolean isPresentation(String property, String value) {
    return PRESENTATION.contains(property)
        && value.indexOf('\\') < 0
        && !Ascii.lower(value).contains("url(");
  }

  // Whatever precedes a colon counts as a scheme, so spaces and controls cannot disguise one.
  private static boolean isHarmlessUrl(String url) {
    for (int i = 0; i < url.length(); i++) {
      char c = url.charAt(i);
      if (c == ':') {
        return SCHEMES.contains(Ascii.lower(url.substring(0, i).strip()));
      }
      if (c == '/' || c == '?' || c == '#') {
        break;
      }
    }
    return true;
  }
}
