package io.d3j.export.internal.animation;

import io.d3j.array.Limit;
import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.Nodes;
import io.d3j.dom.internal.QualifiedName;
import io.d3j.dom.internal.css.InlineStyle;
import io.d3j.dom.internal.measure.References;
import io.d3j.dom.internal.measure.Transforms;
import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.dom.internal.style.StyleResolver;
import io.d3j.export.internal.scene.Geometry;
import io.d3j.export.internal.scene.Surroundings;
import io.d3j.export.internal.scene.Viewports;
import io.d3j.format.internal.NumberText;
import io.d3j.path.Size;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Reads the poses of one frame from the document. */
final class PoseReader {
  private static final Pattern FONT_FACE = Pattern.compile("@font-face\\s*\\{[^}]*}");

  /** Gradients and patterns by address, taken out of the tree. */
  final Map<String, Pose> paintServers = new LinkedHashMap<>();

  private final Surroundings surroundings;
  private final StyleResolver styles;
  private final Element root;
  private Size viewport = new Size(0, 0);

  PoseReader(Element root, Surroundings surroundings) {
    this.root = root;
    this.surroundings = surroundings;
    styles = new StyleResolver(root);
  }

  Pose read() {
    ComputedStyle style = styles.resolve(root);
    Size size = Viewports.size(root, style);
    Rectangle2D box = Viewports.viewBox(root.getAttribute("viewBox"));
    viewport = box == null ? size : new Size(box.getWidth(), box.getHeight());
    Pose pose = element(root, style, size.width() / viewport.width(), 0, true);
    pose.attributes.put("width", NumberText.of(size.width()));
    pose.attributes.put("height", NumberText.of(size.height()));
    pose.assignRole(root);
    return pose;
  }

  private Pose element(
      Element element, ComputedStyle style, double magnification, int depth, boolean resized) {
    surroundings.limits().check(Limit.NESTING, depth, "The depth of the elements to record");
    var pose =
        new Pose(
            Objects.requireNonNullElse(element.getNamespaceURI(), Namespaces.SVG),
            Elements.localName(element));
    pose.magnification = magnification;
    pose.transform = Transforms.of(element, style, viewport, surroundings::warn);
    readAttributes(element, style, pose);
    readStyle(element, style, pose, depth == 0 || pose.tag.equals("pattern"));
    if (resized) {
      (pose.namespace.equals(Namespaces.SVG) ? pose.attributes : pose.styles)
          .put("font-size", style.get("font-size"));
    }
    boolean hasText =
        Vocabulary.TEXTS.contains(pose.tag)
            || Vocabulary.NOTES.contains(pose.tag)
            || pose.tag.equals("foreignObject")
            || !pose.namespace.equals(Namespaces.SVG);
    double inner = magnification * Geometry.magnification(pose.transform);
    for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        String tag = Elements.localName(child);
        if (tag.equals("style")) {
          readSheet(child, pose);
        } else if (Vocabulary.ACTIVE.contains(tag)) {
          surroundings.warn("<" + tag + "> is left out, since an image runs and loads nothing");
        } else {
          ComputedStyle childStyle = styles.resolve(child, style);
          Pose childPose =
              element(
                  child, childStyle, inner, depth + 1, childStyle.fontSize() != style.fontSize());
          if (Vocabulary.PAINT_SERVERS.contains(tag)) {
            paintServers.putIfAbsent("#" + child.getAttribute("id"), childPose);
          } else {
            pose.children.add(childPose);
          }
        }
      } else if (hasText && node instanceof Text text) {
        pose.children.add(text(text.getData()));
      }
    }
    pose.assignRole(element);
    return pose;
  }

  private static Pose text(String data) {
    var pose = new Pose(Namespaces.SVG, "");
    pose.text = data;
    pose.role = List.of(data);
    return pose;
  }

  /** The rules are in the computed styles already; only fonts remain to be kept. */
  private void readSheet(Element sheet, Pose parent) {
    String css = Nodes.text(sheet);
    if (css.contains("@keyframes")) {
      surroundings.warn("CSS animations are not recorded: use transitions on the document's clock");
    }
    String fonts =
        FONT_FACE.matcher(css).results().map(MatchResult::group).collect(Collectors.joining());
    if (!fonts.isEmpty()) {
      var pose = new Pose(Namespaces.SVG, "style");
      pose.children.add(text(fonts));
      pose.role = List.of(sheet, fonts);
      parent.children.add(pose);
    }
  }

  private void readAttributes(Element element, ComputedStyle style, Pose pose) {
    for (int i = 0; i < Attributes.count(element); i++) {
      QualifiedName qualified = Attributes.name(element, i);
      String name = qualified.name();
      boolean replaced =
          name.equals("style")
              || name.equals("transform")
              || name.equals("href")
              || Vocabulary.PRESENTATION.contains(name);
      if (Vocabulary.isLabel(name) && qualified.isPlain()) {
        pose.labels.put(name, Attributes.value(element, i));
      } else if (!replaced
          && qualified.isPlain()
          && !name.regionMatches(true, 0, "on", 0, 2)
          && Attributes.isSpecified(element, i)) {
        pose.attributes.put(name, Attributes.value(element, i));
      }
    }
    String href = References.href(element);
    if (href.startsWith("#") || (pose.tag.equals("a") && href.matches("(?is)(https?|mailto):.*"))) {
      pose.attributes.put("href", href);
    } else if (!href.isEmpty() && (pose.tag.equals("image") || pose.tag.equals("feImage"))) {
      pose.attributes.compute("href", (name, none) -> surroundings.embed(href));
    } else if (!href.isEmpty()) {
      surroundings.warn(
          "The href of a <" + pose.tag + "> is left out, since it leads outside the picture");
    }
    // A missing opacity is 1, so fading in or out needs no second actor.
    if (pose.namespace.equals(Namespaces.SVG) && !style.declares("opacity")) {
      pose.attributes.put("opacity", "1");
    }
  }

  private static void readStyle(
      Element element, ComputedStyle style, Pose pose, boolean withInherited) {
    boolean svg = pose.namespace.equals(Namespaces.SVG);
    style
        .values()
        .forEach(
            (name, value) -> {
              boolean implied =
                  svg
                      && (name.equals("transform")
                          || (name.equals("display") && !value.equals("none")));
              if (implied || value.isEmpty() || !(withInherited || style.declares(name))) {
                return;
              }
              if (svg && Vocabulary.PRESENTATION.contains(name)) {
                pose.attributes.put(
                    name, followsColor(element, style, name) ? "currentColor" : value);
              } else if (svg
                  && Vocabulary.GEOMETRY.contains(name)
                  && Vocabulary.SHAPES.contains(pose.tag)) {
                pose.attributes.put(name, value);
              } else {
                pose.styles.put(name, value);
              }
            });
  }

  /** The word is kept, because descendants and users of the element may have other colours. */
  private static boolean followsColor(Element element, ComputedStyle style, String name) {
    return Vocabulary.COLORS.contains(name)
        && !name.equals("color")
        && style.get(name).equals(style.get("color"))
        && "currentColor"
            .equalsIgnoreCase(
                Objects.requireNonNullElse(
                    InlineStyle.get(element, name), element.getAttribute(name)));
  }
}
