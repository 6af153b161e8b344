package io.d3j.export.internal.scene;

import io.d3j.path.internal.Affine;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something to paint. Never changed once built. */
public sealed interface Mark {

  /** Marks in painting order, under one transform. */
  record Group(Affine transform, List<Mark> children) implements Mark {
    /** Paints nothing. */
    public static final Mark NOTHING = new Group(Affine.IDENTITY, List.of());
  }

  /** A shape, stroked if there is a pen and else filled. A crisp one has no smoothed edges. */
  record Figure(Shape shape, Ink ink, @Nullable BasicStroke pen, boolean crisp) implements Mark {}

  /** Filled text. */
  record Label(List<Glyph> glyphs, Ink ink) implements Mark {
    /** Returns the same picture as a shape. */
    public Figure outlined() {
      return new Figure(Glyph.outline(glyphs), ink, null, false);
    }
  }

  /** An image that fills a box. */
  record Picture(BufferedImage image, Rectangle2D box, boolean smooth) implements Mark {}

  /** A mark that changes how another looks. */
  sealed interface Effect extends Mark {
    /** Returns that other mark. */
    Mark content();
  }

  /** The part of a mark that is inside a shape. */
  record Clipped(Mark content, Shape clip) implements Effect {}

  /** A mark painted apart, then faded, masked by another's luminance and blended in. */
  record Layer(Mark content, double opacity, @Nullable Mark mask, Blend blend) implements Effect {}

  /**
   * A mark seen through filter primitives, given as markup, which move colour by at most the reach.
   */
  record Filtered(Mark content, String primitives, Rectangle2D region, double reach)
      implements Effect {}

  /** Returns marks as one, with no needless group. */
  static Mark of(Affine transform, List<Mark> marks) {
    if (marks.isEmpty()) {
      return Group.NOTHING;
    }
    boolean bare = marks.size() == 1 && transform.equals(Affine.IDENTITY);
    return bare ? marks.get(0) : new Group(transform, marks);
  }

  /** Returns this mark under a transform. */
  default Mark transformed(Affine transform) {
    return isNothing() ? this : of(transform, List.of(this));
  }

  /** Returns whether this is an empty group. */
  default boolean isNothing() {
    return this instanceof Group group && group.children.isEmpty();
  }

  /** Returns this mark at an opacity. One stroke of the brush needs no layer for it. */
  default Mark faded(double opacity) {
    if (opacity >= 1 || isNothing()) {
      return this;
    } else if (this instanceof Figure f) {
      return new Figure(f.shape, f.ink.faded(opacity), f.pen, f.crisp);
    } else if (this instanceof Label label) {
      return new Label(label.glyphs, label.ink.faded(opacity));
    } else if (this instanceof Group group && group.children.size() == 1) {
      return group.children.get(0).faded(opacity).transformed(group.transform);
    }
    return new Layer(this, opacity, null, Blend.NORMAL);
  }
}
