package io.d3j.interaction.internal;

import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.NodeKey;
import io.d3j.dom.internal.css.InlineStyle;
import io.d3j.dom.internal.measure.Geometry;
import io.d3j.format.internal.NumberParser;
import io.d3j.path.Bounds;
import io.d3j.path.Size;
import io.d3j.path.internal.Affine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * Where elements lie on a page: as a browser last reported, or else with the outermost svg at the
 * origin.
 */
public final class PageLayout {
  private record Placement(Affine toClient, Size size) {}

  private static final NodeKey<Placement> PLACEMENT = new NodeKey<>();

  private PageLayout() {}

  /**
   * Records how a browser shows an outermost svg or an HTML element.
   *
   * @param toClient an svg's {@code getScreenCTM()}, or the translation to an HTML element's
   *     padding box
   * @param size its {@code clientWidth} and {@code clientHeight}
   */
  public static void place(Element element, Affine toClient, Size size) {
    PLACEMENT.set(element, new Placement(toClient, size));
  }

  /** Returns the matrix from an element's own units to client coordinates. */
  public static Affine toClient(Element element) {
    Affine inner = Affine.IDENTITY;
    for (Element at = element; at != null; at = Elements.parent(at)) {
      Placement placement = PLACEMENT.get(at);
      if (placement != null) {
        return placement.toClient.times(inner);
      }
      if (isSvg(at)) {
        inner = Geometry.toParent(at).times(inner);
      }
    }
    return inner;
  }

  /** Returns the area in view: that of the svg around an SVG element, or an HTML element's own. */
  public static Bounds viewport(Element element) {
    Element owner = isSvg(element) ? ownerSvg(element) : element;
    Bounds viewBox = viewBox(owner);
    if (viewBox != null) {
      return viewBox;
    }
    Placement placement = PLACEMENT.get(owner);
    Size size = placement != null ? placement.size : isSvg(owner) ? Geometry.size(owner) : null;
    return size != null
        ? new Bounds(0, 0, size.width(), size.height())
        : new Bounds(0, 0, declaredPixels(owner, "width"), declaredPixels(owner, "height"));
  }

  private static boolean isSvg(Element element) {
    return !Namespaces.XHTML.equals(element.getNamespaceURI());
  }

  private static Element ownerSvg(Element element) {
    for (Element at = Elements.parent(element); at != null && isSvg(at); at = Elements.parent(at)) {
      if (Elements.localName(at).equals("svg")) {
        return at;
      }
    }
    return element;
  }

  private static @Nullable Bounds viewBox(Element svg) {
    double[] box =
        Arrays.stream(svg.getAttribute("viewBox").strip().split("[\\s,]+", -1))
            .mapToDouble(NumberParser::parse)
            .toArray();
    return box.length == 4 && Arrays.stream(box).allMatch(Double::isFinite)
        ? new Bounds(box[0], box[1], box[0] + box[2], box[1] + box[3])
        : null;
  }

  private static double declaredPixels(Element element, String name) {
    String styled = InlineStyle.get(element, name);
    double pixels =
        NumberParser.parse(
            (styled != null ? styled : element.getAttribute(name)).replace("px", ""));
    return Double.isFinite(pixels) ? pixels : 0;
  }
}
