package io.d3j.dom.internal.measure;

import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.dom.internal.style.StyleResolver;
import io.d3j.path.Size;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** An element where it is shown: with its style, and the viewport that its percentages are of. */
public final class Scope {
  final Element element;
  final String tag;
  final @Nullable Scope parent;
  final ComputedStyle style;

  /** Null outside any {@code svg}. */
  final @Nullable Size outerSize;

  /** Set if the element is an {@code svg} or a {@code symbol}. */
  final @Nullable Viewport viewport;

  private @Nullable StyleResolver styles;

  private Scope(Element element, @Nullable Scope parent, StyleResolver styles) {
    this.element = element;
    this.tag = Elements.localName(element);
    this.parent = parent;
    this.styles = styles;
    style = styles.resolve(element, parent == null ? ComputedStyle.INITIAL : parent.style);
    outerSize =
        parent == null
            ? null
            : parent.viewport == null ? parent.outerSize : parent.viewport.inner();
    viewport = tag.equals("svg") || tag.equals("symbol") ? Viewport.of(this) : null;
  }

  /** Stands for an element whose surroundings the caller has worked out. */
  public Scope(Element element, ComputedStyle style, Size outerSize) {
    this.element = element;
    this.tag = Elements.localName(element);
    this.parent = null;
    this.style = style;
    this.outerSize = outerSize;
    this.viewport = null;
  }

  static Scope of(Element element) {
    Deque<Element> line = new ArrayDeque<>();
    for (Element e = element; e != null; e = Elements.parent(e)) {
      line.push(e);
    }
    var scope = new Scope(line.pop(), null, new StyleResolver(element));
    for (Element e : line) {
      scope = scope.child(e);
    }
    return scope;
  }

  /** Returns the scope of a child, or of the element that this {@code use} shows. */
  Scope child(Element child) {
    if (styles == null) {
      styles = new StyleResolver(element);
    }
    return new Scope(child, this, styles);
  }

  Size surroundingSize() {
    return outerSize == null ? ViewBoxes.DEFAULT_SIZE : outerSize;
  }

  boolean isHidden() {
    return style.get("display").equals("none");
  }

  /** Returns a geometry property or attribute in user units, or NaN if it is absent or invalid. */
  double optionalLength(String name) {
    boolean styled = style.declares(name) && !tag.equals("text") && !tag.equals("line");
    boolean usable = styled && !style.get(name).startsWith("calc(");
    double length = pixels(usable ? style.get(name) : element.getAttribute(name), name);
    // Browsers and Java2D keep coordinates as floats.
    return Math.abs(length) <= Float.MAX_VALUE ? length : Double.NaN;
  }

  double length(String name) {
    double length = optionalLength(name);
    return Double.isNaN(length) ? 0 : length;
  }

  /** Returns a length in user units; the attribute's name tells what a percentage is of. */
  double pixels(String length, String name) {
    Size size = surroundingSize();
    double whole =
        name.equals("r")
            ? Math.sqrt((size.width() * size.width() + size.height() * size.height()) / 2)
            : name.equals("height") || name.indexOf('y') >= 0 ? size.height() : size.width();
    return style.pixels(length, whole);
  }
}
