package io.d3j.export.internal.raster;

import io.d3j.export.internal.scene.Geometry;
import io.d3j.export.internal.scene.Ink.Solid;
import io.d3j.export.internal.scene.Mark;
import io.d3j.export.internal.scene.Mark.Figure;
import io.d3j.export.internal.scene.Mark.Group;
import io.d3j.export.internal.scene.Mark.Label;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;

/**
 * Paints the few solid shapes of a small layer directly. A chart may have a layer for each of its
 * translucent dots, and starting JSVG for each costs far more than the painting.
 */
final class PlainMarks {
  private static final int FEW = 4;

  private PlainMarks() {}

  static boolean accepts(Mark mark) {
    if (mark instanceof Group group) {
      return group.children().size() <= FEW
          && group.children().stream().allMatch(PlainMarks::accepts);
    }
    return (mark instanceof Figure figure && figure.ink() instanceof Solid)
        || (mark instanceof Label label && label.ink() instanceof Solid);
  }

  static void paint(Mark mark, Graphics2D g) {
    if (mark instanceof Group group) {
      AffineTransform outer = g.getTransform();
      g.transform(Geometry.toAwt(group.transform()));
      group.children().forEach(child -> paint(child, g));
      g.setTransform(outer);
      return;
    }
    Figure figure = mark instanceof Label label ? label.outlined() : (Figure) mark;
    var color = (Solid) figure.ink();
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
