package io.d3j.dom.internal.measure;

import io.d3j.dom.internal.Namespaces;
import io.d3j.path.Bounds;
import io.d3j.path.PathMeasure;
import io.d3j.path.Size;
import io.d3j.path.internal.Affine;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The measuring methods of a browser's SVG elements. */
public final class Geometry {
  private static final Bounds NOTHING = new Bounds(0, 0, 0, 0);

  private Geometry() {}

  /**
   * Returns an element's box in its own units, without its stroke or its own transform.
   *
   * @throws IllegalStateException if it is an HTML element
   */
  public static Bounds bbox(Element element) {
    if (Namespaces.XHTML.equals(element.getNamespaceURI())) {
      throw unfit("getBBox()", element, "an SVG element, since HTML is not laid out");
    }
    Scope scope = Scope.of(element);
    TextLayout text = layoutAround(scope);
    // A hidden group keeps its box; what else is hidden has none.
    boolean boxless = scope.isHidden() && !scope.tag.equals("g");
    Bounds box = boxless ? null : text != null ? text.box(element) : BoxWalk.of(scope);
    return box == null ? NOTHING : box;
  }

  /**
   * Returns the sum of the advances of an element's characters.
   *
   * @throws IllegalStateException unless it is text or a span of it
   */
  public static double textLength(Element element) {
    Scope scope = Scope.of(element);
    TextLayout text = layoutAround(scope);
    if (text == null) {
      throw unfit(
          "getComputedTextLength()", element, "a text element, or a tspan or textPath in one");
    }
    return scope.isHidden() ? 0 : text.length(element);
  }

  /**
   * Returns the measure of a shape's outline.
   *
   * @throws IllegalStateException unless it is a shape
   */
  public static PathMeasure outline(Element element) {
    PathMeasure measure = Outlines.measure(Scope.of(element));
    if (measure == null) {
      throw unfit(
          "A length along an outline",
          element,
          "a path, line, polyline, polygon, rect, circle or ellipse");
    }
    return measure;
  }

  /**
   * Returns the matrix from an element's own units to pixels from the top left corner of the
   * outermost {@code svg}, through every transform and view box: a browser's {@code getScreenCTM}
   * for an image at the page's origin. HTML elements add nothing.
   */
  public static Affine toRoot(Element element) {
    Affine matrix = Affine.IDENTITY;
    for (Scope scope = Scope.of(element); scope != null; scope = scope.parent) {
      if (!Namespaces.XHTML.equals(scope.element.getNamespaceURI())) {
        matrix = Transforms.toParent(scope).times(matrix);
      }
    }
    return matrix;
  }

  /** Returns the matrix from an element's own units to its parent's. */
  public static Affine toParent(Element element) {
    return Transforms.toParent(Scope.of(element));
  }

  /** Returns the size in pixels of an {@code svg}, or null for another element. */
  public static @Nullable Size size(Element svg) {
    Viewport viewport = Scope.of(svg).viewport;
    return viewport == null ? null : viewport.outer();
  }

  private static @Nullable TextLayout layoutAround(Scope inner) {
    Scope scope = inner;
    while (scope.parent != null && TextContent.SPAN_TAGS.contains(scope.tag)) {
      scope = scope.parent;
    }
    return scope.tag.equals("text") ? new TextLayout(scope, new References(scope.element)) : null;
  }

  private static IllegalStateException unfit(String operation, Element element, String needed) {
    return new IllegalStateException(
        operation + " does not apply to <" + element.getNodeName() + ">: select " + needed);
  }
}
