package io.d3j.export.internal.scene;

import io.d3j.export.internal.font.Face;
import io.d3j.path.internal.Affine;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * A glyph in its place.
 *
 * @param transform takes ems, y down from the start of the baseline, to user space
 * @param thickened whether boldness must be imitated, because the face lacks it
 */
public record Glyph(Face face, int id, int codePoint, Affine transform, boolean thickened) {
  private static final BasicStroke THICKENING = new BasicStroke(1 / 28f);

  /** Returns the outlines of glyphs in user space. */
  public static Path2D outline(List<Glyph> glyphs) {
    var path = new Path2D.Double();
    for (Glyph glyph : glyphs) {
      Shape shape = glyph.face.outline(glyph.id);
      if (glyph.thickened) {
        var area = new Area(Geometry.stroked(shape, THICKENING));
        area.add(new Area(shape));
        shape = area;
      }
      path.append(shape.getPathIterator(Geometry.toAwt(glyph.transform)), false);
    }
    return path;
  }

  /** Returns the box that the glyph takes up in its line. */
  Rectangle2D cell() {
    var cell =
        new Rectangle2D.Double(0, -face.ascent(), face.advance(id), face.ascent() + face.descent());
    return Geometry.bounds(cell, transform);
  }
}
