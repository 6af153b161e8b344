package io.d3j.export.internal.animation;

import io.d3j.dom.FontFace;
import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.BoundDocument;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.Nodes;
import io.d3j.dom.internal.QualifiedName;
import io.d3j.dom.internal.css.InlineStyle;
import io.d3j.dom.internal.font.DocumentFonts;
import io.d3j.export.internal.scene.Geometry;
import io.d3j.path.internal.Affine;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.w3c.dom.Element;

/** Builds the animated document. Values pass through the DOM, so text stays text. */
public final class SmilWriter {
  /** How far, in CSS pixels, interpolation may stray from a frame. */
  private static final double PIXEL_TOLERANCE = 0.05;

  private static final double DEGREE_TOLERANCE = 0.005;

  private final Stage stage;
  private final Timeline timeline;

  /** Takes the frames and their times. */
  public SmilWriter(Stage stage, Timeline timeline) {
    this.stage = stage;
    this.timeline = timeline;
  }

  /** Returns the root of a new document. */
  public Element write() {
    Element svg = Elements.createRoot(QualifiedName.of(Namespaces.SVG, "svg"));
    List<Actor> roots = stage.roots.actors();
    if (roots.size() == 1) {
      fill(svg, roots.get(0));
    } else {
      // The root has several actors, which need a parent.
      Actor first = roots.stream().filter(actor -> actor.present.first()).findFirst().orElseThrow();
      for (String side : List.of("width", "height")) {
        svg.setAttribute(side, Objects.requireNonNull(first.attributes.get(side)).first());
      }
      svg.setAttribute(
          "viewBox", "0 0 " + svg.getAttribute("width") + " " + svg.getAttribute("height"));
      for (Actor root : roots) {
        background(svg, root);
        append(svg, root);
      }
    }
    stage.paintServers.values().forEach(server -> append(svg, server));
    embedFonts(svg);
    return svg;
  }

  /** Only an outermost svg paints its own. */
  private void background(Element svg, Actor root) {
    String color = root.styles.get("background-color");
    if (color != null) {
      Element rect = child(svg, Namespaces.SVG, "rect");
      rect.setAttribute("width", "100%");
      rect.setAttribute("height", "100%");
      rect.setAttribute("fill", color);
      presence(rect, root.present);
    }
  }

  private void embedFonts(Element svg) {
    for (FontFace font : DocumentFonts.of(stage.svg)) {
      String family =
          font.family()
              .codePoints()
              .mapToObj(
                  c ->
                      Character.isLetterOrDigit(c)
                          ? Character.toString(c)
                          : "\\" + Integer.toHexString(c) + " ")
              .collect(Collectors.joining());
      Nodes.setText(
          child(svg, Namespaces.SVG, "style"),
          "@font-face{font-family:\""
              + family
              + "\";font-weight:"
              + font.weight()
              + ";font-style:"
              + (font.italic() ? "italic" : "normal")
              + ";src:url(data:font/ttf;base64,"
              + Base64.getEncoder().encodeToString(font.bytes())
              + ")}");
    }
  }

  private static Element child(Element parent, String namespace, String tag) {
    return (Element)
        parent.appendChild(((BoundDocument) parent.getOwnerDocument()).newElement(namespace, tag));
  }

  private void append(Element parent, Actor actor) {
    if (!actor.tag.isEmpty()) {
      fill(child(parent, actor.namespace, actor.tag), actor);
      return;
    }
    boolean always = actor.present.isConstant();
    Element holder = always ? parent : child(parent, Namespaces.SVG, "tspan");
    holder.appendChild(parent.getOwnerDocument().createTextNode(actor.text));
    if (!always) {
      presence(holder, actor.present);
    }
  }

  private void fill(Element element, Actor actor) {
    actor.labels.forEach((name, value) -> set(element, name, value));
    actor.styles.forEach((name, value) -> InlineStyle.set(element, name, value));
    actor.children.actors().forEach(child -> append(element, child));
    double tolerance = PIXEL_TOLERANCE / Math.max(actor.magnification, 1e-9);
    double ownScale =
        actor.transform.changes.stream()
            .mapToDouble(change -> Geometry.magnification(change.value()))
            .max()
            .orElse(1);
    actor.attributes.forEach(
        (name, track) -> attribute(element, name, track, tolerance / Math.max(ownScale, 1e-9)));
    transform(element, actor.transform, tolerance);
    if (!actor.attributes.containsKey("display") && !Vocabulary.NOTES.contains(actor.tag)) {
      presence(element, actor.present);
    }
  }

  private static void set(Element element, String name, String value) {
    Attributes.set(element, QualifiedName.of(null, name), value);
  }

  private void presence(Element element, Track<Boolean> present) {
    if (!present.first()) {
      element.setAttribute("display", "none");
    }
    if (!present.isConstant()) {
      animate(
          element, "display", present.map(shown -> Value.word(shown ? "inline" : "none")), k -> 1);
    }
  }

  private void attribute(Element element, String name, Track<String> track, double pixelTolerance) {
    if (!(name.equals("opacity") && track.first().equals("1"))) {
      set(element, name, track.first());
    }
    if (track.isConstant()) {
      return;
    }
    if (Vocabulary.COLORS.contains(name)) {
      animate(element, name, track.map(Value::color), k -> k < 3 ? 1 : 0.004);
      return;
    }
    Track<Value> values =
        track.map(
            name.equals("d")
                ? Value::path
                : Vocabulary.NUMERIC.contains(name) ? Value::numeric : Value::word);
    // Small ranges are opacities, ems and fractions of a box. An arc's centre swings far when its
    // ends move a little.
    boolean arcs =
        name.equals("d") && values.changes.stream().anyMatch(change -> change.value().hasArcs());
    double tolerance =
        Math.min(
            pixelTolerance / (arcs ? 50 : name.equals("viewBox") ? largestZoom(values) : 1),
            range(values) / 200);
    animate(element, name, values, k -> tolerance);
  }

  private static double largestZoom(Track<Value> boxes) {
    var widths =
        boxes.changes.stream()
            .map(change -> change.value().numbers)
            .filter(box -> box.length == 4)
            .mapToDouble(box -> box[2])
            .summaryStatistics();
    return widths.getMin() > 0 ? Math.max(1, widths.getMax() / widths.getMin()) : 1;
  }

  /** Returns how far any one number gets from its first value, or infinity if none moves. */
  private static double range(Track<Value> track) {
    double range = 0;
    double[] first = track.first().numbers;
    for (var change : track.changes) {
      double[] numbers = change.value().numbers;
      for (int k = 0; k < numbers.length; k++) {
        range = Math.max(range, Math.abs(numbers[k] - (k < first.length ? first[k] : 0)));
      }
    }
    return range > 0 ? range : Double.POSITIVE_INFINITY;
  }

  private void transform(Element element, Track<Affine> track, double pixelTolerance) {
    Affine m = track.first();
    if (!m.equals(Affine.IDENTITY)) {
      boolean shift = m.a() == 1 && m.b() == 0 && m.c() == 0 && m.d() == 1;
      element.setAttribute(
          "transform",
          shift
              ? "translate(" + Value.list(m.e(), m.f()).print(k -> pixelTolerance / 10) + ")"
              : "matrix("
                  + Value.list(m.a(), m.b(), m.c(), m.d(), m.e(), m.f()).print(k -> 1e-9)
                  + ")");
    }
    if (track.isConstant()) {
      return;
    }
    var parts = new TransformParts(track);
    var sizes =
        parts.scale.changes.stream()
            .flatMapToDouble(change -> Arrays.stream(change.value().numbers))
            .map(Math::abs)
            .summaryStatistics();
    // Always first, since it replaces the attribute that the others add to.
    part(element, "translate", parts.translate, pixelTolerance);
    partUnless(Value.list(0), element, "rotate", parts.rotate, DEGREE_TOLERANCE);
    partUnless(Value.list(0), element, "skewX", parts.skew, DEGREE_TOLERANCE);
    partUnless(
        Value.list(1, 1),
        element,
        "scale",
        parts.scale,
        1e-4 * Math.max(sizes.getMin(), sizes.getMax() / 10));
  }

  private void partUnless(
      Value neutral, Element element, String type, Track<Value> track, double tolerance) {
    if (!track.isConstant() || !track.first().equals(neutral)) {
      part(element, type, track, tolerance).setAttribute("additive", "sum");
    }
  }

  private Element part(Element element, String type, Track<Value> track, double tolerance) {
    Element animation =
        animation(
            element,
            "animateTransform",
            "transform",
            new Keyframes(track, timeline, k -> tolerance));
    animation.setAttribute("type", type);
    return animation;
  }

  private void animate(
      Element element, String name, Track<Value> track, IntToDoubleFunction tolerance) {
    animation(element, "animate", name, new Keyframes(track, timeline, tolerance));
  }

  private static Element animation(Element element, String tag, String name, Keyframes keyframes) {
    Element animation = child(element, Namespaces.SVG, tag);
    animation.setAttribute("attributeName", name);
    keyframes.attributes().forEach(animation::setAttribute);
    return animation;
  }
}
