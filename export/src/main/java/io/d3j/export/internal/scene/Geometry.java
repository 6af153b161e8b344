package io.d3j.export.internal.scene;

import io.d3j.export.internal.scene.Mark.Clipped;
import io.d3j.export.internal.scene.Mark.Figure;
import io.d3j.export.internal.scene.Mark.Filtered;
import io.d3j.export.internal.scene.Mark.Group;
import io.d3j.export.internal.scene.Mark.Label;
import io.d3j.export.internal.scene.Mark.Layer;
import io.d3j.export.internal.scene.Mark.Picture;
import io.d3j.path.Bounds;
import io.d3j.path.internal.Affine;
import io.d3j.path.internal.PathData;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Transforms and bounds of shapes and marks. */
public final class Geometry {
  private static final double STROKING_WIDTH = 8;

  private Geometry() {}

  /** Returns a matrix as Java2D's. */
  public static AffineTransform toAwt(Affine m) {
    return new AffineTransform(m.a(), m.b(), m.c(), m.d(), m.e(), m.f());
  }

  static Rectangle2D toAwt(Bounds box) {
    return new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height());
  }

  static Bounds fromAwt(Rectangle2D box) {
    return new Bounds(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }

  /** Returns the length of a shape's control polygon, which its outline's cannot exceed. */
  static double lengthBound(Shape shape) {
    double length = 0;
    double[] xy = new double[6];
    var start = new Point2D.Double();
    var at = new Point2D.Double();
    for (PathIterator it = shape.getPathIterator(null); !it.isDone(); it.next()) {
      int kind = it.currentSegment(xy);
      if (kind == PathIterator.SEG_MOVETO) {
        start.setLocation(xy[0], xy[1]);
        at.setLocation(start);
      } else if (kind == PathIterator.SEG_CLOSE) {
        length += at.distance(start);
        at.setLocation(start);
      }
      for (int i = 0; i < coordinateCount(kind); i += 2) {
        length += at.distance(xy[i], xy[i + 1]);
        at.setLocation(xy[i], xy[i + 1]);
      }
    }
    return length;
  }

  /** Returns a shape's image. */
  public static Shape transform(Shape shape, Affine matrix) {
    return matrix.equals(Affine.IDENTITY) ? shape : toAwt(matrix).createTransformedShape(shape);
  }

  /** Returns the area that a pen covers along a shape. */
  public static Shape stroked(Shape shape, BasicStroke pen) {
    // Java2D strokes curves well only at about the size of pixels.
    float k = (float) (STROKING_WIDTH / pen.getLineWidth());
    float[] dashes = pen.getDashArray();
    for (int i = 0; dashes != null && i < dashes.length; i++) {
      dashes[i] *= k;
    }
    var enlarged =
        new BasicStroke(
            k * pen.getLineWidth(),
            pen.getEndCap(),
            pen.getLineJoin(),
            pen.getMiterLimit(),
            dashes,
            k * pen.getDashPhase());
    return transform(
        enlarged.createStrokedShape(transform(shape, Affine.scale(k, k))),
        Affine.scale(1 / k, 1 / k));
  }

  /** Returns the box around a box's image. */
  public static Rectangle2D bounds(Rectangle2D box, Affine m) {
    double x = m.x(box.getCenterX(), box.getCenterY());
    double y = m.y(box.getCenterX(), box.getCenterY());
    double width = Math.abs(m.a() * box.getWidth()) + Math.abs(m.c() * box.getHeight());
    double height = Math.abs(m.b() * box.getWidth()) + Math.abs(m.d() * box.getHeight());
    return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
  }

  /** Returns about how much a matrix lengthens a line, at most. */
  public static double magnification(Affine m) {
    return Math.sqrt(Math.max(m.a() * m.a() + m.b() * m.b(), m.c() * m.c() + m.d() * m.d()));
  }

  /** Returns whether a shape is filled by the even-odd rule. */
  public static boolean isEvenOdd(Shape shape) {
    return shape instanceof Path2D path && path.getWindingRule() == Path2D.WIND_EVEN_ODD;
  }

  /** Returns how many coordinates a {@link PathIterator} gives for a kind of segment. */
  public static int coordinateCount(int segment) {
    return segment == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, segment);
  }

  /** Returns how many arguments a command of {@link PathData} is written with. */
  public static int argumentCount(char command) {
    return switch (command) {
      case 'A' -> 7;
      case 'C' -> 6;
      case 'Q' -> 4;
      case 'Z' -> 0;
      default -> 2;
    };
  }

  /** Returns the map from the unit square to a box. */
  public static Affine onto(Rectangle2D box) {
    return new Affine(box.getWidth(), 0, 0, box.getHeight(), box.getX(), box.getY());
  }

  /** Returns a box that holds all that a mark paints. */
  public static Rectangle2D paintedBounds(Mark mark) {
    return Objects.requireNonNullElseGet(bounds(mark, true), Rectangle2D.Double::new);
  }

  /** Returns SVG's object bounding box, which ignores strokes and effects. */
  static Rectangle2D objectBounds(Mark mark) {
    return Objects.requireNonNullElseGet(bounds(mark, false), Rectangle2D.Double::new);
  }

  private static @Nullable Rectangle2D bounds(Mark mark, boolean painted) {
    Rectangle2D all = null;
    if (mark instanceof Group group) {
      for (Mark child : group.children()) {
        all = union(all, bounds(child, painted));
      }
      return all == null ? null : bounds(all, group.transform());
    } else if (mark instanceof Figure figure) {
      return painted ? withPen(figure) : tightBounds(figure.shape());
    } else if (mark instanceof Label label) {
      for (Glyph glyph : label.glyphs()) {
        all = union(all, glyph.cell());
      }
      return painted ? union(all, withPen(label.outlined())) : all;
    } else if (mark instanceof Clipped clipped) {
      all = bounds(clipped.content(), painted);
      return all != null && painted ? overlap(all, clipped.clip().getBounds2D()) : all;
    } else if (mark instanceof Layer layer) {
      return bounds(layer.content(), painted);
    } else if (mark instanceof Filtered filtered) {
      return painted ? filtered.region() : bounds(filtered.content(), false);
    }
    return ((Picture) mark).box();
  }

  private static @Nullable Rectangle2D overlap(Rectangle2D a, Rectangle2D b) {
    return a.intersects(b) ? a.createIntersection(b) : null;
  }

  private static @Nullable Rectangle2D union(@Nullable Rectangle2D a, @Nullable Rectangle2D b) {
    return a == null ? b : b == null ? a : a.createUnion(b);
  }

  private static Rectangle2D withPen(Figure figure) {
    Rectangle2D box = figure.shape().getBounds2D();
    BasicStroke pen = figure.pen();
    double reach = pen == null ? 0 : pen.getLineWidth() / 2 * Math.max(pen.getMiterLimit(), 1.5);
    return new Rectangle2D.Double(
        box.getX() - reach,
        box.getY() - reach,
        box.getWidth() + 2 * reach,
        box.getHeight() + 2 * reach);
  }

  /** Java 17 counts control points in a path's bounds, so curves are flattened first. */
  static Rectangle2D tightBounds(Shape shape) {
    Rectangle2D loose = shape.getBounds2D();
    if (!(shape instanceof Path2D)) {
      return loose;
    }
    var flat = new Path2D.Double();
    flat.append(shape.getPathIterator(null, (loose.getWidth() + loose.getHeight()) / 1e4), false);
    return flat.getBounds2D();
  }
}
