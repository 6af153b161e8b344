package io.d3j.export.internal.scene;

import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.export.internal.scene.Ink.Solid;
import io.d3j.export.internal.scene.Mark.Figure;
import io.d3j.export.internal.scene.Mark.Group;
import io.d3j.export.internal.scene.Mark.Label;
import io.d3j.path.internal.Affine;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.w3c.dom.Element;

/** The marks of a {@code text} element: a label for each span, with its stroke and decoration. */
final class TextMarks {
  private record Run(Place span, List<Glyph> glyphs) {}

  /** The thickness of a decoration, in ems. */
  private static final double RULE = 0.073;

  private TextMarks() {}

  static Mark of(SceneBuilder builder, Place text) {
    for (Element e = Elements.firstChild(text.element());
        e != null;
        e = Elements.following(e, text.element())) {
      if (!List.of("tspan", "textPath", "a").contains(Elements.localName(e))) {
        builder.warnOfElement(Elements.localName(e));
      }
    }
    List<Run> runs = runs(builder, text);
    Supplier<Rectangle2D> bounds =
        () -> Geometry.objectBounds(new Label(glyphs(runs), Solid.CLEAR));
    List<Mark> marks = new ArrayList<>();
    for (Run run : runs) {
      Place span = run.span;
      if (span.style().get("font-variant").contains("caps")) {
        builder.surroundings.warn(
            "Small capitals are not supported, and are drawn as ordinary letters");
      }
      var brush = new Brush(builder, span, bounds);
      Ink ink = brush.ink("fill");
      Mark stroke = brush.stroke(() -> Glyph.outline(run.glyphs));
      Mark mark = brush.inOrder(new Label(run.glyphs, ink), stroke, decoration(text, run, ink));
      marks.add(
          span.element().isSameNode(text.element()) ? mark : mark.faded(span.number("opacity")));
    }
    return Mark.of(Affine.IDENTITY, marks);
  }

  static Shape outline(SceneBuilder builder, Place text) {
    return Glyph.outline(glyphs(runs(builder, text)));
  }

  private static List<Glyph> glyphs(List<Run> runs) {
    return runs.stream().flatMap(run -> run.glyphs.stream()).toList();
  }

  private static List<Run> runs(SceneBuilder builder, Place text) {
    List<Run> runs = new ArrayList<>();
    Run run = null;
    for (GlyphLine.Slot slot : new GlyphLine(builder, text).slots) {
      Glyph glyph = slot.glyph();
      ComputedStyle style = slot.letter.style();
      if (glyph != null && style.fontSize() > 0 && style.get("visibility").equals("visible")) {
        if (run == null || !run.span.style().equals(style)) {
          run = new Run(text.moveTo(slot.letter.element(), style), new ArrayList<>());
          runs.add(run);
        }
        run.glyphs.add(glyph);
      }
    }
    return runs;
  }

  private static Mark decoration(Place text, Run run, Ink ink) {
    var lines = new StringBuilder();
    for (Place place : List.of(text, run.span)) {
      lines
          .append(place.style().get("text-decoration"))
          .append(place.style().get("text-decoration-line"));
    }
    if (lines.indexOf("line") < 0) {
      return Group.NOTHING;
    }
    var rules = new Path2D.Double();
    double size = run.span.style().fontSize();
    double spacing = run.span.pixels(run.span.style().get("letter-spacing"), size, 0) / size;
    for (Glyph glyph : run.glyphs) {
      double ascent = glyph.face().ascent();
      Map.of("underline", RULE, "line-through", -ascent * 3 / 8, "overline", -ascent)
          .forEach(
              (line, y) -> {
                if (lines.indexOf(line) >= 0) {
                  rules.append(
                      Geometry.transform(
                          new Rectangle2D.Double(
                              0, y, glyph.face().advance(glyph.id()) + spacing, RULE),
                          glyph.transform()),
                      false);
                }
              });
    }
    return new Figure(rules, ink, null, false);
  }
}
