package io.d3j.export.internal.raster;

import io.d3j.export.internal.scene.Ink.Solid;
import io.d3j.export.internal.scene.Mark;
import io.d3j.export.internal.scene.Mark.Figure;
import io.d3j.export.internal.scene.Mark.Label;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;

/** Paints shapes and labels of one colour, which are nearly all of a chart, with Java2D. */
final class PlainMarks {
  private PlainMarks() {}

  static boolean accepts(Mark mark) {
    return (mark instanceof Figure figure && figure.ink() instanceof Solid)
        || (mark instanceof Label label && label.ink() instanceof Solid);
  }

  static void paint(Mark mark, Graphics2D g) {
    Figure figure = mark instanceof Label label ? label.outlined() : (Figure) mark;
    var color = (Solid) figure.ink();
    if (color.isClear()) {
      return;
    }
    g.setColor(new Color(color.argb(), true));
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_ANTIALIASING,
        figure.crisp() ? RenderingHints.VALUE_ANTIALIAS_OFF : RenderingHints.VALUE_ANTIALIAS_ON);
    if (figure.pen() == null) {
      g.fill(figure.shape());
    } else {
      g.setStroke(figure.pen());
      g.draw(figure.shape());
    }
  }
}
