package io.d3j.export.internal.pdf;

import io.d3j.export.internal.scene.Geometry;
import io.d3j.format.internal.NumberText;
import io.d3j.path.internal.Affine;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;

/** The text of a content stream. PDFBox's own writers have no common type for pages and forms. */
final class Operators {
  /** Readers keep numbers in 32 bits. */
  private static final double LARGEST = 1e9;

  private final StringBuilder out = new StringBuilder();

  Operators add(String operator, double... operands) {
    for (double operand : operands) {
      number(operand, 1e3);
    }
    out.append(operator).append('\n');
    return this;
  }

  Operators matrix(String operator, Affine m) {
    for (double operand : new double[] {m.a(), m.b(), m.c(), m.d(), m.e(), m.f()}) {
      number(operand, 1e6);
    }
    return add(operator);
  }

  /** With at most six decimals and nine digits before them, JavaScript's text has no exponent. */
  private void number(double value, double steps) {
    double bounded = Double.isNaN(value) ? 0 : Math.max(-LARGEST, Math.min(value, LARGEST));
    NumberText.append(out, Math.rint(bounded * steps) / steps).append(' ');
  }

  Operators path(Shape shape, Affine matrix) {
    double[] p = new double[6];
    double x = 0;
    double y = 0;
    for (PathIterator it = shape.getPathIterator(Geometry.toAwt(matrix)); !it.isDone(); it.next()) {
      int kind = it.currentSegment(p);
      switch (kind) {
        case PathIterator.SEG_MOVETO -> add("m", p[0], p[1]);
        case PathIterator.SEG_LINETO -> add("l", p[0], p[1]);
        case PathIterator.SEG_QUADTO ->
            add(
                "c",
                (x + 2 * p[0]) / 3,
                (y + 2 * p[1]) / 3,
                (p[2] + 2 * p[0]) / 3,
                (p[3] + 2 * p[1]) / 3,
                p[2],
                p[3]);
        case PathIterator.SEG_CUBICTO -> add("c", p);
        default -> add("h");
      }
      int count = Geometry.coordinateCount(kind);
      x = count > 0 ? p[count - 2] : x;
      y = count > 0 ? p[count - 1] : y;
    }
    return this;
  }

  Operators clip(Shape shape, Affine matrix) {
    return path(shape.getPathIterator(null).isDone() ? new Rectangle2D.Double() : shape, matrix)
        .add(Geometry.isEvenOdd(shape) ? "W* n" : "W n");
  }

  Operators pen(BasicStroke pen, double scale) {
    add("w", pen.getLineWidth() * scale)
        .add("J", pen.getEndCap())
        .add("j", pen.getLineJoin())
        .add("M", pen.getMiterLimit());
    float[] dashes = pen.getDashArray();
    if (dashes != null) {
      out.append('[');
      for (float dash : dashes) {
        number(dash * scale, 1e6);
      }
      add("]").add("d", pen.getDashPhase() * scale);
    }
    return this;
  }

  byte[] toBytes() {
    return out.toString().getBytes(StandardCharsets.US_ASCII);
  }
}
