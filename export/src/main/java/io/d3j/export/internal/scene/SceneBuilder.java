package io.d3j.export.internal.scene;

import io.d3j.array.Limit;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Nodes;
import io.d3j.dom.internal.measure.References;
import io.d3j.dom.internal.measure.Transforms;
import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.dom.internal.style.StyleResolver;
import io.d3j.export.internal.font.FontChooser;
import io.d3j.export.internal.scene.Ink.Solid;
import io.d3j.export.internal.scene.Mark.Figure;
import io.d3j.export.internal.scene.Mark.Group;
import io.d3j.export.internal.scene.Mark.Layer;
import io.d3j.path.Size;
import io.d3j.path.internal.Affine;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.w3c.dom.Element;

/** Walks the elements, and hands each kind to the class that knows it. */
final class SceneBuilder {
  /** Elements that are not drawn where they stand. */
  private static final Set<String> UNSEEN =
      Set.of(
          "defs",
          "title",
          "desc",
          "metadata",
          "style",
          "script",
          "symbol",
          "view",
          "clipPath",
          "mask",
          "marker",
          "pattern",
          "filter",
          "linearGradient",
          "radialGradient");

  private static final Set<String> ANIMATIONS =
      Set.of("animate", "set", "animateTransform", "animateMotion");
  private static final Map<String, String> UNSUPPORTED =
      new TreeMap<>(
          Map.of(
              "text-shadow",
              "none",
              "writing-mode",
              "horizontal-tb",
              "animation",
              "none",
              "animation-name",
              "none",
              "rotate",
              "none",
              "scale",
              "none",
              "translate",
              "none",
              "offset-path",
              "none"));

  private static final List<String> LENGTHS =
      List.of("x", "y", "cx", "cy", "r", "width", "height", "stroke-width", "transform");

  /** About as many characters as the markup of a small element. */
  private static final int ELEMENT_WEIGHT = 40;

  final Surroundings surroundings;
  final Links links;
  final FontChooser fonts;
  final Inks inks = new Inks(this);
  private final StyleResolver styles;
  private final Map<Element, ComputedStyle> definitionStyles = new HashMap<>();
  private final Set<Element> following = new HashSet<>();

  /** Whether any element so far blends with what is beneath it. */
  boolean blends;

  private int depth;
  private long expansion;

  SceneBuilder(Element svg, Surroundings surroundings, int depth) {
    this.surroundings = surroundings;
    this.depth = depth;
    links = new Links(svg, surroundings);
    fonts = new FontChooser(svg, surroundings::warn);
    styles = new StyleResolver(svg);
  }

  Scene scene(Element svg) {
    ComputedStyle style = styles.resolve(svg);
    Size size = Viewports.size(svg, style);
    var place = new Place(svg, style, Affine.IDENTITY, size, null);
    var page = new Rectangle2D.Double(0, 0, size.width(), size.height());
    Mark content = viewport(place, page);
    Solid background = inks.color(style.get("background-color"));
    if (!background.isClear()) {
      content =
          Mark.of(Affine.IDENTITY, List.of(new Figure(page, background, null, false), content));
    }
    if (style.get("background").contains("gradient(") || style.declares("background-image")) {
      surroundings.warn("A CSS background image is left out: draw a <rect> or an <image> instead");
    }
    // What blends does so with the picture alone, not with the page behind it.
    content = blends ? new Layer(content, 1, null, Blend.NORMAL) : content;
    String title =
        children(svg).stream()
            .filter(e -> Elements.localName(e).equals("title"))
            .findFirst()
            .map(Nodes::text)
            .orElse("");
    return new Scene(size.width(), size.height(), new Effects(this, place).apply(content), title);
  }

  static List<Element> children(Element parent) {
    List<Element> children = new ArrayList<>();
    for (Element e = Elements.firstChild(parent); e != null; e = Elements.nextSibling(e)) {
      children.add(e);
    }
    return children;
  }

  /** Returns the place of an element that inherits its style from another place. */
  Place child(Place parent, Element element) {
    return parent.moveTo(element, styles.resolve(element, parent.style()));
  }

  /** Returns the place of an element that is referred to, but styled where it stands. */
  Place definition(Place user, Element element) {
    return user.moveTo(element, definitionStyles.computeIfAbsent(element, styles::resolve));
  }

  /** Builds what a reference leads to, unless it leads back into itself. */
  Mark follow(Element target, Supplier<Mark> build) {
    if (!following.add(target)) {
      surroundings.warn(
          "A <"
              + Elements.localName(target)
              + "> refers to itself, and the inner copy is left out");
      return Group.NOTHING;
    }
    Mark mark = build.get();
    following.remove(target);
    return mark;
  }

  /** Goes a level deeper, within the limit. */
  void descend() {
    surroundings.limits().check(Limit.NESTING, ++depth, "The depth of the elements to draw");
  }

  void ascend() {
    depth--;
  }

  int depth() {
    return depth;
  }

  /** Returns the marks of an element's children. */
  Mark content(Place parent) {
    List<Mark> marks = new ArrayList<>();
    for (Element e = Elements.firstChild(parent.element());
        e != null;
        e = Elements.nextSibling(e)) {
      Mark mark =
          UNSEEN.contains(Elements.localName(e)) ? Group.NOTHING : element(child(parent, e));
      if (!mark.isNothing()) {
        marks.add(mark);
      }
    }
    return Mark.of(Affine.IDENTITY, marks);
  }

  /** Returns the marks of an element's children, with its view box fitted into a viewport. */
  Mark viewport(Place place, Rectangle2D port) {
    Rectangle2D box = Viewports.viewBox(place.attribute("viewBox"));
    Affine fit = Viewports.fit(box, port, place.attribute("preserveAspectRatio"));
    return content(place.under(fit).within(Viewports.sizeOf(box == null ? port : box)))
        .transformed(fit);
  }

  Mark element(Place place) {
    if (place.style().get("display").equals("none") || place.number("opacity") == 0) {
      return Group.NOTHING;
    }
    if (following.size() > 1) {
      expansion += ELEMENT_WEIGHT + place.attribute("d").length();
      surroundings
          .limits()
          .check(
              Limit.ENTITY_EXPANSION,
              (double) expansion,
              "The length that nested references expand to");
    }
    descend();
    warnOfStyle(place);
    Affine transform =
        transform(
            place,
            new Rectangle2D.Double(0, 0, place.viewport().width(), place.viewport().height()));
    Place inside = place.under(transform);
    Mark bare = bare(inside);
    if (Transforms.needsBounds(place.style())) {
      transform = transform(place, Geometry.objectBounds(bare));
    }
    Mark mark = new Effects(this, inside).apply(bare).transformed(transform);
    ascend();
    return transform.inverse() == null ? Group.NOTHING : mark;
  }

  private Affine transform(Place place, Rectangle2D box) {
    Affine own = place.transform(box, surroundings);
    return place.tag().equals("use")
        ? own.times(Affine.translate(place.across("x", 0), place.down("y", 0)))
        : own;
  }

  private Mark bare(Place place) {
    return switch (place.tag()) {
      case "g", "a" -> content(place);
      case "svg" -> nested(place, place);
      case "use" -> use(place);
      case "switch" -> choice(place);
      case "text" -> TextMarks.of(this, place);
      case "image" -> isVisible(place) ? Images.of(this, place) : Group.NOTHING;
      case "rect", "circle", "ellipse", "line", "polyline", "polygon", "path" -> shape(place);
      default -> {
        warnOfElement(place.tag());
        yield Group.NOTHING;
      }
    };
  }

  static boolean isVisible(Place place) {
    return place.style().get("visibility").equals("visible");
  }

  private Mark shape(Place place) {
    children(place.element()).forEach(child -> warnOfElement(Elements.localName(child)));
    Shape outline = isVisible(place) ? Contours.of(place) : null;
    if (outline == null) {
      return Group.NOTHING;
    }
    Shape shape = Contours.withRule(outline, place.style().get("fill-rule"));
    var brush = new Brush(this, place, () -> Geometry.tightBounds(shape));
    return brush.inOrder(brush.fill(shape), brush.stroke(() -> shape), Markers.of(this, place));
  }

  private Mark nested(Place place, Place sizer) {
    double width = sizer.across("width", place.across("width", place.viewport().width()));
    double height = sizer.down("height", place.down("height", place.viewport().height()));
    var port = new Rectangle2D.Double(place.across("x", 0), place.down("y", 0), width, height);
    return port.isEmpty()
        ? Group.NOTHING
        : Viewports.clip(viewport(place, port), port, place.style());
  }

  private Mark use(Place place) {
    Element target = links.find(References.href(place.element()));
    if (target == null) {
      return Group.NOTHING;
    }
    Place shown = child(place, target).withContext(place.style());
    boolean hasViewport = shown.tag().equals("symbol") || shown.tag().equals("svg");
    return follow(
        target,
        () -> hasViewport ? new Effects(this, shown).apply(nested(shown, place)) : element(shown));
  }

  /** Takes the first child that asks for no extension or language and can be drawn. */
  private Mark choice(Place place) {
    for (Element e : children(place.element())) {
      String tag = Elements.localName(e);
      if (tag.equals("foreignObject")) {
        surroundings.warn("A <foreignObject> in a <switch> is passed over for the next choice");
      } else if (!UNSEEN.contains(tag)
          && !e.hasAttribute("requiredExtensions")
          && (!e.hasAttribute("systemLanguage")
              || e.getAttribute("systemLanguage").matches("(.*[, ])?en\\b.*"))) {
        return element(child(place, e));
      }
    }
    return Group.NOTHING;
  }

  void warnOfElement(String tag) {
    if (ANIMATIONS.contains(tag)) {
      surroundings.warn("<" + tag + "> is not played: its element is drawn unanimated");
    } else if (!UNSEEN.contains(tag)) {
      surroundings.warn(
          "<" + tag + "> cannot be drawn, and is left out: use SVG shapes and <text>");
    }
  }

  private void warnOfStyle(Place place) {
    for (String property : LENGTHS) {
      if (place.style().declares(property) && place.style().get(property).contains("calc(")) {
        surroundings.warn("calc() in " + property + " is not supported, and is ignored");
      }
    }
    UNSUPPORTED.forEach(
        (property, harmless) -> {
          if (place.style().declares(property) && !place.style().get(property).equals(harmless)) {
            surroundings.warn("The property " + property + " is not supported, and is ignored");
          }
        });
  }
}
