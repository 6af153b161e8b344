package io.d3j.export.internal.raster;

import io.d3j.export.internal.scene.Ink.Solid;
import io.d3j.export.internal.scene.Mark.Figure;
import io.d3j.path.internal.Affine;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;

/** Paints figures of one colour, which are nearly all of a chart, with Java2D. */
final class SolidFigures {
  /** In pixels, with smoothing. */
  private static final double FINEST_PEN = 1 / 8.0;

  private SolidFigures() {}

  /** Java2D widens a finer stroke to its finest, so a browser's lightness comes from opacity. */
  static Figure lightenHairline(Figure figure, Affine matrix, Graphics2D g) {
    BasicStroke pen = figure.pen();
    if (pen == null || figure.crisp()) {
      return figure;
    }
    double area =
        (matrix.a() * matrix.d() - matrix.b() * matrix.c()) * g.getTransform().getDeterminant();
    double share = pen.getLineWidth() * Math.sqrt(Math.abs(area)) / FINEST_PEN;
    return share < 1 ? new Figure(figure.shape(), figure.ink().faded(share), pen, false) : figure;
  }

  static void paint(Figure figure, Solid color, Graphics2D g) {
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
