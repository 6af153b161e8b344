package io.d3j.export.internal.scene;

import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.measure.References;
import io.d3j.dom.internal.measure.Transforms;
import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.export.internal.scene.Mark.Clipped;
import io.d3j.export.internal.scene.Mark.Group;
import io.d3j.export.internal.scene.Mark.Layer;
import io.d3j.path.Size;
import io.d3j.path.internal.Affine;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.w3c.dom.Element;

/** Applies an element's filter, clip path, mask, opacity and blending, in that order. */
final class Effects {
  private final SceneBuilder builder;
  private final Place place;

  Effects(SceneBuilder builder, Place place) {
    this.builder = builder;
    this.place = place;
  }

  Mark apply(Mark bare) {
    if (bare.isNothing()) {
      return bare;
    }
    ComputedStyle style = place.style();
    Mark mark = style.declares("filter") ? Filters.apply(builder, place, bare) : bare;
    mark = style.declares("clip-path") ? clip(place, mark, bare) : mark;
    Element mask = builder.links.find(style, "mask", "mask");
    String mode = style.get("mix-blend-mode");
    Blend blend = mode.equals("normal") ? Blend.NORMAL : Blend.named(mode);
    if (blend == null) {
      builder.surroundings.warn("mix-blend-mode: " + mode + " is not supported, and is ignored");
      blend = Blend.NORMAL;
    }
    builder.blends |= blend != Blend.NORMAL;
    boolean isolated = builder.blends && style.get("isolation").equals("isolate");
    if (mask == null && blend == Blend.NORMAL && !isolated) {
      return mark.faded(place.number("opacity"));
    }
    Mark luminance =
        mask == null
            ? null
            : builder.follow(
                mask, () -> mask(builder.definition(place, mask), Geometry.objectBounds(bare)));
    return new Layer(mark, place.number("opacity"), luminance, blend);
  }

  /** Returns the region of a mask or filter, which by default reaches a tenth beyond the object. */
  static Rectangle2D region(Place effect, String unitsAttribute, Rectangle2D bounds) {
    boolean relative = !effect.attribute(unitsAttribute).equals("userSpaceOnUse");
    Place units = relative ? effect.within(new Size(1, 1)) : effect;
    double width = units.viewport().width();
    double height = units.viewport().height();
    var region =
        new Rectangle2D.Double(
            units.across("x", -0.1 * width),
            units.down("y", -0.1 * height),
            units.across("width", 1.2 * width),
            units.down("height", 1.2 * height));
    return relative ? Geometry.bounds(region, Geometry.onto(bounds)) : region;
  }

  private static Affine contentUnits(Place effect, String attribute, Supplier<Rectangle2D> bounds) {
    return effect.attribute(attribute).equals("objectBoundingBox")
        ? Geometry.onto(bounds.get())
        : Affine.IDENTITY;
  }

  private Mark mask(Place mask, Rectangle2D bounds) {
    if (mask.attribute("mask-type").equals("alpha")
        || mask.style().get("mask-type").equals("alpha")) {
      builder.surroundings.warn("mask-type: alpha is not supported: the mask's luminance is used");
    }
    Affine units = contentUnits(mask, "maskContentUnits", () -> bounds);
    return units.inverse() == null
        ? Group.NOTHING
        : new Clipped(
            builder.content(mask.under(units)).transformed(units),
            region(mask, "maskUnits", bounds));
  }

  private Mark clip(Place user, Mark mark, Mark bare) {
    String value = user.style().get("clip-path");
    if (!value.equals("none") && !value.startsWith("url(")) {
      builder.surroundings.warn(
          "clip-path: " + value + " is not supported, and is ignored: use a <clipPath>");
    }
    Element element = builder.links.find(user.style(), "clip-path", "clipPath");
    if (element == null) {
      return mark;
    }
    Place path = builder.definition(user, element);
    Affine units =
        Affine.parse(path.attribute("transform"))
            .times(contentUnits(path, "clipPathUnits", () -> Geometry.objectBounds(bare)));
    return builder.follow(
        element,
        () -> {
          builder.descend();
          List<Shape> shapes = new ArrayList<>();
          SceneBuilder.children(element)
              .forEach(child -> addClipShape(builder.child(path, child), units, shapes));
          Mark clipped =
              shapes.isEmpty() ? Group.NOTHING : clip(path, new Clipped(mark, union(shapes)), bare);
          builder.ascend();
          return clipped;
        });
  }

  private void addClipShape(Place child, Affine outer, List<Shape> shapes) {
    if (child.style().get("display").equals("none") || !SceneBuilder.isVisible(child)) {
      return;
    }
    Shape shape =
        child.tag().equals("text") ? TextMarks.outline(builder, child) : Contours.of(child);
    Rectangle2D reference =
        shape != null && Transforms.needsBounds(child.style())
            ? Geometry.tightBounds(shape)
            : new Rectangle2D.Double(0, 0, child.viewport().width(), child.viewport().height());
    Affine matrix = outer.times(child.transform(reference, builder.surroundings));
    if (!child.style().get("clip-path").equals("none")) {
      builder.surroundings.warn(
          "clip-path on a child of a <clipPath> is not supported, and is ignored");
    }
    if (child.tag().equals("use")) {
      Element target = builder.links.find(References.href(child.element()));
      if (target != null && !Elements.localName(target).equals("use")) {
        addClipShape(
            builder.child(child, target),
            matrix.times(Affine.translate(child.across("x", 0), child.down("y", 0))),
            shapes);
      }
      return;
    }
    if (shape instanceof Rectangle2D box && matrix.b() == 0 && matrix.c() == 0) {
      shapes.add(Geometry.bounds(box, matrix));
    } else if (shape != null) {
      shapes.add(
          Geometry.transform(Contours.withRule(shape, child.style().get("clip-rule")), matrix));
    }
  }

  /** Joins by halves: adding shapes to one area in turn takes quadratic time. */
  private static Shape union(List<Shape> shapes) {
    if (shapes.size() == 1) {
      return shapes.get(0);
    }
    var area = new Area(union(shapes.subList(0, shapes.size() / 2)));
    area.add(new Area(union(shapes.subList(shapes.size() / 2, shapes.size()))));
    return area;
  }
}
